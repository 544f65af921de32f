// What the browser tests of the shared element need: each tag, with one small table that all four can draw.
import { fixtureSync } from '@open-wc/testing';
import { until } from './until.js';
export { Bar100 } from '../src/elements/bar-100/index.js';
export { FiveCentPlot } from '../src/elements/five-cent-plot/index.js';
export { SunBurst } from '../src/elements/sun-burst/index.js';
export { WaffleChart } from '../src/elements/waffle-chart/index.js';

export const ROWS = [
  { fruit: 'Apple', sold: 30 },
  { fruit: 'Pear', sold: 16 },
  { fruit: 'Plum', sold: 4 },
];
export const CSV = 'fruit,sold\nApple,30\nPear,16\nPlum,4';
export const OTHER_CSV = 'fruit,sold\nFig,1\nLime,3';

/** The attributes with which each tag shows the table, a colour for each fruit. */
export const TAGS = {
  'sun-burst': 'path="fruit" value="sold"',
  'waffle-chart': 'label="fruit" value="sold"',
  'bar-100': 'label="fruit" value="sold"',
  'five-cent-plot': 'x="fruit" y="sold" legend="fruit"',
};

export function markupOf(tag, attributes = '', children = '') {
  return `<${tag} ${TAGS[tag]} ${attributes}>${children}</${tag}>`;
}

/** The drawn chart, in a parent 600 px wide. */
export async function chart(tag, attributes = `data="${CSV}"`, children = '') {
  const parent = fixtureSync(
    `<div style="width: 600px">${markupOf(tag, attributes, children)}</div>`,
  );
  await parent.firstElementChild.updateComplete;
  return parent.firstElementChild;
}

export function forEachTag(title, tests) {
  for (const tag of Object.keys(TAGS))
    describe(`<${tag}> ${title}`, () => tests(tag));
}

export const svgOf = (element) =>
  element.shadowRoot.querySelector('.stage > svg');
export const titleOf = (element) =>
  element.shadowRoot.querySelector('[part=title] text');
export const tooltipOf = (element) =>
  element.shadowRoot.querySelector('[role=tooltip]');

/** The details of the events of a type, as they arrive. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

/** The screen reader's table, which is built some time after the picture, once it has a text. */
export async function spokenTable(element, text = '') {
  const tableOf = () => element.shadowRoot.querySelector('.unseen table');
  await until(() => tableOf()?.textContent.includes(text));
  return tableOf();
}
