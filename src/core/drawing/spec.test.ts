import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bar100, plot } from '../index.js';
import { isSpec } from './spec.js';

it('takes x and y as values where another keyword stands beside them', () => {
  assert.ok(isSpec({ kind: 'scatter', x: [1, 2], y: [3, 4] }, plot));
  assert.ok(isSpec({ x: ['a', 'b'], y: [[3, 4]], title: 'Sets' }, plot));
});

it('takes lists alone as the columns of a table', () => {
  assert.ok(!isSpec({ x: [1, 2], y: [3, 4], kind: ['a', 'b'] }, plot));
  assert.ok(!isSpec({ x: 'a', y: 'b', title: 'Columns' }, plot));
  assert.ok(!isSpec({ x: [1, 2], title: 3 }, bar100));
});
