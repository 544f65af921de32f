// Whatever a chart is given, it draws soundly or refuses with a message of its own.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { registryOf } from '../src/core/drawing/chart.js';
import { ChartError, drawChart, sunburst } from '../src/core/index.js';
import { EVERY_CHART, TABLE } from './every-chart.js';
import {
  acceptedValues,
  faultIn,
  keywordsOf,
  ODD_VALUES,
  oddTable,
} from './odd-input.js';

/** For a wider search: SEED=2 RUNS=500. */
const SEARCH = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 8),
};

async function assertDrawnOrRefused(chart, spec, page = {}) {
  try {
    assert.equal(faultIn(chart, await drawChart(chart, spec, page)), undefined);
  } catch (error) {
    if (!(error instanceof ChartError) || error.code === 'internal')
      throw error;
  }
}

// The type of cmap can only judge a name once the colour maps have loaded.
await drawChart(sunburst, { data: { a: 1 }, cmap: 'viridis' });

const oddSpecs = new Map();

/** A few keywords with odd values that their types accept. Finding those tries every value on every keyword. */
function oddSpecOf(chart) {
  if (!oddSpecs.has(chart)) {
    const byType = new Map();
    const entries = keywordsOf(chart).flatMap((name) => {
      const keyword = registryOf(chart).get(name);
      const key = keyword.expand ?? keyword.type;
      if (!byType.has(key)) byType.set(key, acceptedValues(keyword));
      const values = byType.get(key);
      return values.length
        ? [fc.tuple(fc.constant(name), fc.constantFrom(...values))]
        : [];
    });
    oddSpecs.set(
      chart,
      fc
        .array(fc.oneof(...entries), { minLength: 1, maxLength: 6 })
        .map(Object.fromEntries),
    );
  }
  return oddSpecs.get(chart);
}

for (const [index, { name, chart, spec }] of EVERY_CHART.entries()) {
  const check = (input, test) =>
    fc.assert(fc.asyncProperty(input, test), {
      ...SEARCH,
      seed: SEARCH.seed * 100 + index,
    });

  describe(name, () => {
    it('draws the usual table', async () =>
      assert.equal(faultIn(chart, await drawChart(chart, spec)), undefined));

    it('takes odd keywords, at any width', () =>
      check(
        fc.tuple(oddSpecOf(chart), fc.constantFrom(1, 320, 900)),
        ([odd, width]) =>
          assertDrawnOrRefused(chart, { ...spec, ...odd }, { width }),
      ));

    it('takes odd cells', () =>
      check(oddTable, (data) =>
        assertDrawnOrRefused(chart, { ...spec, data }),
      ));

    it('takes anything as data', () =>
      check(fc.oneof(fc.anything(), fc.constantFrom(...ODD_VALUES)), (data) =>
        assertDrawnOrRefused(chart, { kind: spec.kind, data }),
      ));
  });
}

describe('a value of the wrong type inside a keyword', () => {
  const { chart, spec } = EVERY_CHART.find(({ name }) => name === 'line');
  const odd = Object.create(null);
  // prettier-ignore
  const values = {
    text: [odd], xmin: [odd], color_data: [odd], ref_line: odd, legend_items: [{ label: odd }],
    legend_labels: { u: odd }, column_labels: { a: odd }, ax_hlines: [[1, 'red', '-', 1, 1, odd]],
  };
  for (const [name, value] of Object.entries(values)) {
    it(`is refused by name in ${name}`, () =>
      assert.rejects(drawChart(chart, { ...spec, [name]: value }), {
        code: 'bad-keyword',
        message: new RegExp(name),
      }));
  }
});

describe('an extreme', () => {
  const [first, ...rest] = TABLE;
  // prettier-ignore
  const extremes = [
    ['pca', 'cell', { data: [{ ...first, b: 1e308 }, ...rest] }],
    ['gantt', 'limit', { xmin: 1e308 }],
    ['line', 'place for a note', { text_position: [-1e308, -1e308] }],
    ['waffle panels', 'lack of labels', { data: [{ ...first, name: undefined }] }],
    ['waffle', 'lack of settings for a subplot', { plots: { 111: null } }],
  ] as const;
  for (const [name, what, odd] of extremes) {
    it(`${what} does ${name} no harm`, () => {
      const { chart, spec } = EVERY_CHART.find((one) => one.name === name);
      return assertDrawnOrRefused(chart, { ...spec, ...odd });
    });
  }
});
