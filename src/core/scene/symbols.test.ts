import assert from 'node:assert/strict';
import { test } from 'node:test';
import { shapePath, symbolShape } from './symbols.js';

function symbolPath(name, size) {
  const shape = symbolShape(name);
  return shape && shapePath(shape, size);
}

function areaOf(corners) {
  const cross = ([x, y], index) => {
    const [nextX, nextY] = corners[(index + 1) % corners.length];
    return x * nextY - nextX * y;
  };
  return Math.abs(corners.map(cross).reduce((sum, part) => sum + part)) / 2;
}

test('solid symbols have about the ink of the circle', () => {
  for (const name of 'sDd^v<>*phH8PX') {
    const share = areaOf(symbolShape(name)) / (Math.PI / 4);
    assert.ok(share > 0.7 && share < 1.05, `${name}: ${share}`);
  }
});

test('every symbol is centred', () => {
  for (const name of ',sxX+PdD^v<>*phH8|_') {
    for (const axis of [0, 1]) {
      const sum = symbolShape(name).reduce(
        (total, corner) => total + corner[axis],
        0,
      );
      assert.ok(Math.abs(sum) < 1e-9, name);
    }
  }
});

test('triangles point the way their names do', () => {
  const tips = [...'^>v<'].map(
    (name) => /^M(.*?)L/.exec(symbolPath(name, 100))[1],
  );
  assert.deepEqual(tips, ['0 -68', '68 0', '0 68', '-68 0']);
});

test('words mean the same as the letters', () => {
  const words = {
    circle: 'o',
    square: 's',
    diamond: 'D',
    triangle: '^',
    cross: 'x',
    plus: '+',
    star: '*',
  };
  for (const [word, letter] of Object.entries(words))
    assert.equal(symbolPath(word, 9), symbolPath(letter, 9));
});

test('any other name is a character', () => {
  for (const name of ['A', '★', '', 'constructor'])
    assert.equal(symbolPath(name, 9), undefined);
});
