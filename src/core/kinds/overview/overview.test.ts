import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  cars,
  explore,
  penguins,
  total,
} from '../../../../test/analysis-kinds.js';
import { loadDataset } from '../../../../test/figures.js';
import { sceneTextProblems } from '../../../../test/scene-text.js';

const overview = (data, more = {}, width = 900) =>
  explore({ kind: 'overview', data, ...more }, width);
const labelsOf = ({ panels }) => panels.map(({ label }) => label);
const countsOf = ({ marks }) =>
  marks.map(({ value, count }) => `${value} ${count}`);
const sequence = (length, valueAt) =>
  Array.from({ length }, (_, at) => valueAt(at));

/** Each file, with the number of its columns that are neither identifiers nor constant. */
const TABLES = {
  'airports.csv': 6,
  'birdstrikes.csv': 14,
  'countries.json': 9,
  'disasters.csv': 3,
  'flights-2k.json': 5,
  'football.json': 6,
  'gapminder-health-income.csv': 4,
  'la-riots.csv': 10,
  'monarchs.json': 3,
  'movies.json': 16,
  'political-contributions.json': 20,
  'seattle-weather.csv': 6,
};

describe('an overview', () => {
  for (const [file, panels] of Object.entries(TABLES)) {
    it(`of ${file} has a clean panel for each telling column`, async () => {
      const data = await loadDataset(file);
      for (const width of [900, 360]) {
        const drawn = await overview(data, { keep_totals: true }, width);
        assert.equal(drawn.panels.length, panels);
        assert.deepEqual(
          [...drawn.warnings, ...sceneTextProblems(drawn.scene)],
          [],
        );
        assert.ok(drawn.scene.width <= width);
      }
    });
  }

  it('names the columns that it does not draw', async () => {
    const data = sequence(12, (at) => ({
      id: at,
      name: `n${at}`,
      unit: 'kg',
      none: null,
      v: at % 5,
    }));
    const drawn = await overview(data);
    assert.deepEqual(labelsOf(drawn), ['V']);
    assert.match(
      drawn.texts.join(' '),
      /Id, Name \(different in every row\); Unit \(always kg\); None \(empty\)/,
    );
  });

  it('counts booleans, and says how many are missing', async () => {
    const drawn = await overview({ paid: [true, false, true, null] });
    assert.deepEqual(countsOf(drawn), ['true 2', 'false 1']);
    assert.match(drawn.texts.join(' '), /1 missing \(25%\)/);
  });

  it('puts every value in the bin that covers it', async () => {
    const value = fc.oneof(
      fc.integer({ min: -50, max: 50 }),
      fc.integer({ min: 1, max: 1e9 }),
      fc.double({ min: -1e6, max: 1e6, noNaN: true }),
    );
    const holds = async (v) => {
      const { marks, texts } = await overview({ v });
      const drawn = /log scale(?! both)/.test(texts.join(' '))
        ? v.filter((one) => one > 0)
        : v;
      assert.equal(total(marks), drawn.length);
      for (const { x0, x1, count } of marks) {
        const noise = (x1 - x0) * 1e-9;
        const covers = (one) => one >= x0 - noise && one <= x1 + noise;
        assert.ok(count <= drawn.filter(covers).length);
      }
    };
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(value, { minLength: 3, maxLength: 150, size: 'max' }),
        holds,
      ),
      { seed: 1, numRuns: 60, endOnFailure: true },
    );
  });

  it('spreads a skewed column over a log scale, and counts its zeros', async () => {
    const v = [0, 0, ...sequence(98, (at) => 10 ** (at / 16))];
    const { marks, texts } = await overview({ v });
    assert.ok(Math.max(...marks.map(({ count }) => count)) < 10);
    assert.match(texts.join(' '), /log scale; omits 2 \(2%\) at 0/);
  });

  it('spreads a skewed column of both signs over powers of ten', async () => {
    const v = sequence(80, (at) => (at % 4 ? 1 : -1) * 2 * 10 ** (at / 10));
    const { marks } = await overview({ v });
    assert.equal(total(marks), 80);
    assert.ok(marks.every(({ count }) => count <= 10));
  });

  it('keeps a far outlier from squeezing the rest', async () => {
    const { marks, panels } = await overview({
      v: [...sequence(300, (at) => at / 3 - 50), 1e6],
    });
    assert.ok(panels[0].xDomain[1] <= 50);
    assert.equal(marks.at(-1).x1, 1e6);
    assert.equal(total(marks), 301);
  });

  it('gives evenly spaced years a bar each, and dates one for each period', async () => {
    const years = await overview({ year: sequence(10, (at) => 1950 + 5 * at) });
    assert.deepEqual(
      years.marks.map(({ x0, x1 }) => x1 - x0),
      sequence(10, () => 5),
    );
    assert.ok(!years.texts.some((text) => text.includes('1,9')));
    const { marks } = await overview(cars, { columns_to_plot: 'Year' });
    assert.deepEqual(
      [marks[0].x0, marks[0].x1, marks[0].count],
      [Date.UTC(1970, 0), Date.UTC(1971, 0), 35],
    );
  });

  it('counts an ambiguous column as written, with a warning', async () => {
    const drawn = await overview(
      'day,v\n03/04/2024,1\n05/06/2024,2\n03/04/2024,7',
    );
    assert.deepEqual(labelsOf(drawn), ['Day', 'V']);
    assert.match(drawn.warnings[0], /date_format/);
  });

  it('shows the commonest or the rarest values', async () => {
    const cylinders = async (more) =>
      countsOf(
        await overview(cars, {
          columns_to_plot: 'Cylinders',
          counts: true,
          ...more,
        }),
      );
    assert.deepEqual(await cylinders({ top_counts: 2 }), ['4 207', '8 108']);
    assert.deepEqual(await cylinders({ min_counts: 2, ascending: true }), [
      '5 3',
      '3 4',
    ]);
  });

  it('orders values by sort_by', async () => {
    const data = { g: ['a', 'b', 'c', 'a'], v: [1, 9, 5, 2] };
    const sorted = async (ascending) =>
      countsOf(
        await overview(data, { columns_to_plot: 'g', sort_by: 'v', ascending }),
      );
    assert.deepEqual(await sorted(false), ['b 1', 'c 1', 'a 2']);
    assert.deepEqual(await sorted(true), ['a 2', 'c 1', 'b 1']);
  });

  it('mixes columns and pairs, with their own titles and limits and one legend', async () => {
    const { panels, texts } = await overview(penguins, {
      columns_to_plot:
        '["Body Mass (g)", ["Beak Length (mm)", "Beak Depth (mm)"], ["Island", "Body Mass (g)"]]',
      titles: 'Mass,Beaks',
      xlim: [
        [2000, 7000],
        [30, 70],
        [null, null],
      ],
      layout: [2, 2],
      color_by: 'Species',
    });
    assert.deepEqual(labelsOf({ panels }), [
      'Mass',
      'Beaks',
      'Body Mass (g) by Island',
    ]);
    assert.deepEqual(
      panels.slice(0, 2).map(({ xDomain }) => xDomain),
      [
        [2000, 7000],
        [30, 70],
      ],
    );
    assert.equal(panels[2].x, panels[0].x);
    assert.equal(texts.filter((text) => text === 'Gentoo').length, 1);
  });

  it('refuses lists that do not match its panels', async () => {
    await assert.rejects(
      overview(penguins, { kinds: 'hist,bar' }),
      /2 kinds for 7 panels/,
    );
    await assert.rejects(
      overview(penguins, { layout: [2, 2] }),
      /2 × 2 places for 7 panels/,
    );
    await assert.rejects(
      overview(penguins, { columns_to_plot: [['Sex', 'Sex', 'Sex']] }),
      /\[x, y\] pair/,
    );
    await assert.rejects(
      overview(penguins, { columns_to_plot: ['Sax'] }),
      /Did you mean "Sex"/,
    );
  });
});
