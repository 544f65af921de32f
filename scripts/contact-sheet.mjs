// Runs in the page of screenshot.mjs: draws the examples and reports on them.
import { textProblems } from '../test/text-boxes.js';

const PAGES = {
  light: 'background: #fff; color: #1a1a1a; color-scheme: light',
  dark: 'background: #16181d; color: #e8e8e8; color-scheme: dark',
};

/** Adds an example to the sheet, once for each scheme and width. */
export async function addExample(example, { widths, schemes, tags }) {
  const section = append(document.body, 'section', 'display: flex');
  section.style.flexDirection = widths.length > 1 ? 'column' : 'row';
  const cells = [];
  for (const scheme of schemes) {
    const row = append(section, 'div', `display: flex; ${PAGES[scheme]}`);
    for (const width of widths) {
      const cell = append(row, 'div', `width: ${width}px; padding: 6px 12px`);
      const name = `${example.name} ${width} ${scheme}`;
      append(cell, 'div', 'font: 10px monospace; opacity: 0.5').append(name);
      cell.append(markupOf(example));
      cells.push({ name, charts: [...cell.querySelectorAll(tags.join())] });
    }
  }
  await settle(cells.flatMap((cell) => cell.charts));
  return cells.flatMap(({ name, charts }) =>
    charts.flatMap(problemsOf).map((problem) => `${name}: ${problem}`),
  );
}

export async function settle(charts) {
  // A chart may draw again once it knows its size or its font.
  for (let round = 0; round < 2; round++) {
    await Promise.all(charts.map((chart) => chart.updateComplete));
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  }
}

function append(parent, tag, style) {
  const element = document.createElement(tag);
  element.style.cssText = style;
  return parent.appendChild(element);
}

function markupOf({ html, tag, spec, src }) {
  // Unlike innerHTML, this runs the fragment's scripts.
  if (html) return document.createRange().createContextualFragment(html);
  const chart = document.createElement(tag);
  if (src) chart.setAttribute('src', src);
  const script = document.createElement('script');
  script.type = 'application/json';
  script.textContent = JSON.stringify(spec ?? {});
  chart.append(script);
  return chart;
}

function problemsOf(chart) {
  const { error, warnings = [] } = chart;
  return [
    ...(error ? [`error (${error.code}): ${error.message}`] : []),
    ...warnings.map((warning) => `warning: ${warning}`),
    ...textProblems(chart),
  ];
}
