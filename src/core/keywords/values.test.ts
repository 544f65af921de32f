import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plainPage } from '../drawing/plain-page.js';
import { LabelMap } from '../input/as-typed.js';
import { color, colorList, colorsByLabel } from './color-values.js';
import { fontSize, fontWeight, richText } from './text-values.js';
import {
  boolean,
  columns,
  integer,
  list,
  number,
  pixels,
  text,
} from './values.js';

const context = {
  ...plainPage({ fontSize: 20 }),
  palette: () => ['#111111', '#222222'],
};

function reads(name, type, cases) {
  test(`reads ${name}`, () => {
    for (const [raw, expected] of cases) {
      assert.deepEqual(type.parse(raw, context), expected, JSON.stringify(raw));
    }
  });
}

// prettier-ignore
{
  reads('booleans as attributes write them', boolean, [['', true], ['true', true], ['False', false], [false, false], ['maybe', undefined], [1, undefined]]);
  reads('numbers, and no other text', number(), [['1e-3', 0.001], [' -2 ', -2], ['0x10', undefined], ['3 apples', undefined], [NaN, undefined], ['1constructor', undefined]]);
  reads('whole numbers in their range', integer(1, 5), [['5', 5], [6, undefined], [2.5, undefined]]);
  reads('lengths in px, pt, em and rem', pixels, [['3px', 3], ['12pt', 16], ['0.5em', 10], ['2rem', 32], ['-1', undefined], ['50%', undefined]]);
  reads('lists as JSON, with commas, or with spaces', list(pixels, 2), [['[1, 2]', [1, 2]], ['1, 2', [1, 2]], ['1px 2px', [1, 2]], ['1', undefined]]);
  reads('text lists without splitting at spaces', list(text), [['New York, Oslo', ['New York', 'Oslo']], ['', []]]);
  reads('a column name with commas or brackets whole', columns, [['Mass, g', 'Mass, g'], ['[mm]', '[mm]'], ['["a","b"]', ['a', 'b']], [[], []]]);
  reads('CSS colours', color, [['#ABC', '#aabbcc'], ['#aabbccff', '#aabbcc'], ['#0000ff', '#0000ff'], ['RebeccaPurple', '#663399'], ['rgb(255 0 0 / 50%)', '#ff000080'], ['oklch(0.628 0.2577 29.23)', '#ff0000'], ['blurple', undefined], ['red" onload="x', undefined]]);
  reads("matplotlib's colours", color, [['C1', '#222222'], ['C2', '#111111'], ['tab:blue', '#1f77b4'], ['k', '#000000'], ['0.5', '#808080'], [[1, 0, 0, 0.5], '#ff000080'], ['[0, 1, 0]', '#00ff00'], [['red', 0.5], '#ff000080'], [[255, 0, 0], undefined]]);
  reads('lists of colours', colorList, [['red, rgb(0, 0, 255)', ['#ff0000', '#0000ff']], ['red blue', ['#ff0000', '#0000ff']], [[1, 0], ['#222222', '#111111']], [[0.2, 0.2, 0.2], ['#333333']]]);
  reads('colours by label', colorsByLabel, [['{"__proto__": "red"}', new LabelMap([['__proto__', '#ff0000']])]]);
  reads('font weights and sizes by name', fontWeight, [['semibold', 600], ['350', 350], ['fat', undefined]]);
  reads('relative font sizes', fontSize, [['medium', 14], ['large', 14 * 1.2]]);
  reads('rich text', richText, [['[Draft] Sales', [{ text: '[Draft] Sales', style: {} }]], ['[{"text": "a", "style": {"fontweight": "bold"}}]', [{ text: 'a', style: { weight: 700 } }]]]);
}
