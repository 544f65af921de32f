import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import {
  drawBars,
  marksOf,
  segmentBoxes,
} from '../../../../test/bar-charts.js';
import { checkCase, loadCases } from '../../../../test/figures.js';

const near = (actual, expected) =>
  assert.ok(Math.abs(actual - expected) < 1e-6, `${actual} is not ${expected}`);

const amounts = fc
  .array(fc.oneof(fc.nat(3), fc.double({ min: 1e-9, max: 1e9, noNaN: true })), {
    minLength: 1,
    maxLength: 150,
  })
  .filter((values) => values.some(Boolean));

describe('the shares of a bar', async () => {
  for (const figure of await loadCases('bar-100')) {
    it(`match the figure: ${figure.name}`, async () => {
      checkCase(figure, await marksOf(figure.spec));
    });
  }

  it('span 0 to 100 with no overlap, in percent and in pixels', async () => {
    const property = fc.asyncProperty(amounts, async (values) => {
      const { scene } = await drawBars({ values });
      const marks = scene.marks();
      const boxes = segmentBoxes(scene);
      near(marks[0].start, 0);
      near(marks.at(-1).start + marks.at(-1).width, 100);
      near(
        marks.reduce((sum, mark) => sum + mark.percent, 0),
        100,
      );
      marks.slice(1).forEach((mark, at) => {
        assert.ok(mark.width > 0);
        assert.ok(mark.start >= marks[at].start + marks[at].width);
        assert.ok(boxes[at + 1].x >= boxes[at].x + boxes[at].width);
      });
    });
    await fc.assert(property, { seed: 100, numRuns: 60 });
  });

  it('reach any minimum that fits, and keep the others in proportion', async () => {
    const part = fc.integer({ min: 0, max: 100 });
    const property = fc.asyncProperty(
      amounts,
      part,
      async (values, percent) => {
        const least = percent / values.length;
        const marks = await marksOf({ values, min_percentage: least, pad: 0 });
        const free = marks.filter((mark) => mark.width > least + 1e-3);
        for (const mark of marks) assert.ok(mark.width >= least - 1e-6);
        for (const mark of free) {
          near(mark.width / mark.percent, free[0].width / free[0].percent);
        }
      },
    );
    await fc.assert(property, { seed: 101, numRuns: 60 });
  });

  it('let the default minimum and padding give way to many segments', async () => {
    const marks = await marksOf({ values: [1000, ...Array(999).fill(1)] });
    assert.ok(marks[0].width > 49);
    assert.ok(marks.every((mark) => mark.width > 0));
  });

  it('take a minimum and a padding from one bar', async () => {
    const marks = await marksOf({
      values: [
        { name: 'a', values: [0, 1], min_percentage: 10, pad: 0 },
        { name: 'b', values: [0, 1] },
      ],
    });
    assert.deepEqual(
      marks.map((mark) => mark.width),
      [10, 90, 0.875, 98.875],
    );
  });
});

describe('a bar that cannot be drawn', () => {
  const q1 = (values, rest = {}) => ({ name: 'Q1', values, ...rest });
  const faults = [
    ['no values', { values: { Q1: [] } }, /"Q1" has no values/],
    ['no values in a list', { values: [q1([])] }, /"Q1" has no values/],
    ['only zeros', q1([0, 0]), /"Q1" has only zeros/],
    ['a negative value', q1('30,-10'), /"Q1" has a negative value, -10/],
    [
      'a negative cell',
      { data: 'q,a,b\nQ1,5,1\nQ1,-1,1' },
      /"Q1" has a negative/,
    ],
    ['an empty name', { name: '', values: [1] }, /Bar 1 has an empty name/],
    [
      'no name among several',
      { values: [q1([1]), { values: [1] }] },
      /Bar 2 has an empty name/,
    ],
    [
      'a minimum under 0',
      q1([1], { min_percentage: -1 }),
      /"Q1".*from 0 to 100/,
    ],
    [
      'a minimum over 100',
      q1([1], { min_percentage: 101 }),
      /"Q1".*from 0 to 100/,
    ],
    [
      'minimums over 100 in all',
      q1([1, 1, 1], { min_percentage: 34 }),
      /"Q1".*exceed 100%/,
    ],
    [
      'the default minimum set by hand',
      q1(Array(101).fill(1), { min_percentage: 1 }),
      /"Q1".*exceed 100%/,
    ],
    ['padding over a percentage', q1([1, 99], { pad: 2 }), /"Q1".*pad is 2/],
    ['negative padding', q1([1, 99], { pad: -1 }), /"Q1".*pad is -1/],
    ['a word', q1([1, 'many']), /"Q1" has a value that is no number, "many"/],
    ['infinity', q1([1, Infinity]), /"Q1" has a value that is no number/],
    ['an overflowing sum', q1([1e308, 1e308]), /"Q1" has values too large/],
    [
      'a bad colour',
      q1([{ value: 1, style: { color: 'bleu' } }]),
      /"Q1".*"bleu"/,
    ],
    [
      'a style that is text',
      q1([{ value: 1, style: 'red' }]),
      /"Q1" has the style "red"/,
    ],
    [
      'too many values',
      q1(new Float64Array(1_000_001)),
      /limit of 1,000,000 segments/,
    ],
  ];
  for (const [fault, spec, message] of faults) {
    it(`is refused for ${fault}`, async () => {
      await assert.rejects(drawBars(spec), { name: 'ChartError', message });
    });
  }
});
