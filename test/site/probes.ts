// Runs in the site's pages, as the global `probes`. Each check gives a line for each fault.
import axe from 'axe-core';
import { textProblems } from '../text-boxes.js';

const TAGS = 'sun-burst, waffle-chart, bar-100, five-cent-plot';

export function charts() {
  return [...document.querySelectorAll(TAGS)].filter(
    (chart) => !chart.closest('[inert]'),
  );
}

const nameOf = (chart) => chart.closest('[id]')?.id ?? chart.localName;

export async function settle() {
  // A chart may draw again once it knows its size.
  for (let round = 0; round < 2; round++) {
    await Promise.all(charts().map((chart) => chart.updateComplete));
    await new Promise(requestAnimationFrame);
  }
}

export async function drawingFaults() {
  await settle();
  const faults = charts().flatMap((chart) =>
    faultsOf(chart).map((fault) => `${nameOf(chart)}: ${fault}`),
  );
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.push('the page scrolls sideways');
  return faults;
}

function faultsOf(chart) {
  if (chart.error) return [chart.error.message];
  if (!chart.marks.length) return ['nothing is drawn'];
  const drawn = chart.shadowRoot
    .querySelector('svg')
    .outerHTML.replace(/data:[^"]+/g, '');
  const [broken] =
    /.{0,40}(NaN|Infinity|undefined|\[object).{0,20}/.exec(drawn) ?? [];
  return [
    ...(broken ? [`it draws ${broken}`] : []),
    ...chart.warnings.filter((warning) => /Unknown keyword/.test(warning)),
    ...textProblems(chart),
  ];
}

/** Draws the markup that each block shows, and the example's spec if there is one, beside the page's own chart. */
export async function markupFaults(examples) {
  const faults = [];
  for (const block of document.querySelectorAll('.example')) {
    const place = block.querySelector('.drawing');
    const own = place.firstElementChild;
    const shown = document.createElement('template');
    shown.innerHTML = block.querySelector('pre').textContent;
    const copied = await drawnIn(
      place,
      document.importNode(shown.content.querySelector(TAGS), true),
    );

    const example = examples.find(({ name }) => name === block.id);
    const expected = example
      ? await drawnIn(place, elementOf(example))
      : resultOf(own);
    if (copied.marks !== expected.marks)
      faults.push(`${nameOf(own)}: the marks differ`);
    else if (copied.svg !== expected.svg)
      faults.push(`${nameOf(own)}: the looks differ`);
  }
  return faults;
}

function elementOf({ tag, src, spec }) {
  return Object.assign(document.createElement(tag), {
    options: { src, ...spec },
  });
}

async function drawnIn(place, chart) {
  place.append(chart);
  await chart.updateComplete;
  const result = resultOf(chart);
  chart.remove();
  return result;
}

function resultOf(chart) {
  if (chart.error) throw new Error(`${nameOf(chart)}: ${chart.error.message}`);
  const svg = chart
    .toSVG()
    .replace(/ id="[^"]*"|url\(#[^)]*\)|href="#[^"]*"/g, '');
  return { marks: JSON.stringify(chart.marks), svg };
}

/** All of axe's rules, or only those named. */
export async function accessibilityFaults(rules) {
  await settle();
  // The rows of a screen reader's table are all alike, and hundreds of them take axe most of its time.
  for (const chart of charts()) {
    for (const row of chart.shadowRoot.querySelectorAll('tr:nth-of-type(n+5)'))
      row.remove();
  }
  const { violations } = await axe.run({
    resultTypes: ['violations'],
    ...(rules && { runOnly: rules }),
  });
  return violations.map(
    ({ id, nodes }) =>
      `${id} (${nodes.length}): ${nodes[0].target.join(' ')}: ${nodes[0].failureSummary}`,
  );
}

/** The chart whose picture has the focus, and what it last said to a screen reader. */
export function focusedChart() {
  const chart = document.activeElement;
  if (!chart.shadowRoot?.activeElement?.querySelector('svg[role]'))
    return undefined;
  const spoken = chart.shadowRoot.querySelector('[aria-live]').textContent;
  return { name: nameOf(chart), spoken, marks: chart.marks.length };
}
