import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { categoryColors } from './category-colors.js';

/** Colours one drawing after another. Labels and colours are single letters. */
function painter() {
  const context = { memory: new Map() };
  return (labels, colors) =>
    categoryColors([...labels], { palette: [...'rgb'], colors }, context).join(
      '',
    );
}

describe('the colours of categories', () => {
  it('cycle through the palette, or through a list', () => {
    assert.equal(painter()('ABCD'), 'rgbr');
    assert.equal(painter()('ABC', ['x', 'y']), 'xyx');
  });

  it('stay with their labels, and a new label takes a free one', () => {
    const paint = painter();
    assert.deepEqual(
      [paint('ABC'), paint('CB'), paint('BDC')],
      ['rgb', 'bg', 'grb'],
    );
  });

  it('start afresh with a new list', () => {
    const paint = painter();
    paint('AB');
    assert.equal(paint('B', ['x', 'y']), 'x');
  });

  it('never repeat one that a map gave to another label', () => {
    const paint = painter();
    assert.equal(paint('AB', new Map([['B', 'x']])), 'rx');
    assert.equal(paint('AB', new Map([['B', 'r']])), 'br');
  });
});
