import 'nickel-charts';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const TAGS = ['sun-burst', 'waffle-chart', 'bar-100', 'five-cent-plot'];

test('draws the votes', async () => {
  const chart = document.createElement('waffle-chart');
  chart.values = { Yes: 12, No: 8 };
  document.body.append(chart);
  await chart.updateComplete;
  expect(chart.marks.map((mark) => mark.blocks)).toEqual([60, 40]);
});

async function mount(html) {
  document.body.innerHTML = html;
  await new Promise((resolve) => setTimeout(resolve));
  const chart = document.querySelector(TAGS.join());
  await chart.updateComplete;
  expect([chart.error, chart.warnings]).toEqual([null, []]);
  return chart;
}

const TABLE =
  '<table><tr><th>Pet</th><th>Count</th></tr><tr><td>Cats</td><td>3</td></tr><tr><td>Dogs</td><td>1</td></tr></table>';
const COLUMNS = { 'five-cent-plot': 'kind="bar" x="Pet" y="Count"' };

test.each(TAGS)('<%s> reads a table, and answers the keyboard', async (tag) => {
  const chart = await mount(`<${tag} ${COLUMNS[tag] ?? ''}>${TABLE}</${tag}>`);
  expect(chart.toCSV()).toMatch(/Cats.*3/);
  expect(chart.toSVG()).toMatch(/Dogs/);

  const selected = vi.fn();
  chart.addEventListener('chart-select', selected);
  const stage = chart.shadowRoot.querySelector('[tabindex]');
  for (const key of ['Home', 'Enter']) {
    const init = { key, bubbles: true, composed: true };
    stage.dispatchEvent(new KeyboardEvent('keydown', init));
  }
  expect(selected).toHaveBeenCalledOnce();
});

test('reads colours, and the div form', async () => {
  const options = JSON.stringify({ colors: ['teal', 'rgb(1, 2, 3)'] });
  const chart = await mount(
    `<div data-nickel="waffle-chart" data-options='${options}'>${TABLE}</div>`,
  );
  expect(chart.marks.map((mark) => mark.color)).toEqual(['#008080', '#010203']);
});

test('draws a plot that a browser would paint on a canvas', async () => {
  const chart = await mount(
    '<five-cent-plot x="x" y="y" toolbar></five-cent-plot>',
  );
  const x = Array.from({ length: 20_000 }, (_, at) => at);
  chart.data = { x, y: x.map(Math.sin) };
  await chart.updateComplete;
  expect(chart.error).toBe(null);
  expect(chart.marks.find((mark) => mark.type === 'series').y).toHaveLength(
    20_000,
  );
});

beforeEach(() => void vi.spyOn(console, 'error').mockClear());
afterEach(() => {
  document.body.replaceChildren();
  expect(console.error).not.toHaveBeenCalled();
});
