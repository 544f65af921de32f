import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadDataset } from '../../../../test/figures.js';
import { assertRefused, draw } from '../../../../test/waffles.js';

const pairsOf = ({ marks }) =>
  marks.map(({ label, value }) => `${label}=${value}`).join(' ');

describe('reading values', () => {
  const UNNAMED = 'Category 1=3 Category 2=1';
  const forms = [
    ['a list as text', { values: '3,1' }, UNNAMED],
    ['a typed array', { values: new Float32Array([3, 1]) }, UNNAMED],
    ['a list of numerals and big integers', { values: ['3', 1n] }, UNNAMED],
    ['one column of numbers', { values: 'n\n3\n1' }, UNNAMED],
    ['a list with labels', { values: [3, 1], labels: 'A,B' }, 'A=3 B=1'],
    [
      'a list with the same label twice',
      { values: [3, 1], labels: 'A,A' },
      'A=3 A=1',
    ],
    [
      'an object, in written order',
      { values: '{"2024":3,"2023":1}' },
      '2024=3 2023=1',
    ],
    [
      'an object with hostile keys',
      { values: '{"__proto__":3,"constructor":1}' },
      '__proto__=3 constructor=1',
    ],
    [
      'a Map',
      {
        values: new Map([
          ['A', 3],
          ['B', 1],
        ]),
      },
      'A=3 B=1',
    ],
    [
      'pairs',
      {
        values: [
          ['A', 3],
          ['B', 1],
        ],
      },
      'A=3 B=1',
    ],
    ['rows, adding up repeats', { values: 'n,k\n1,A\n1,B\n2,A' }, 'A=3 B=1'],
    [
      'rows with no numbers, by counting',
      { values: 'k\nA\nB\nA\nA' },
      'A=3 B=1',
    ],
    [
      'named columns',
      { values: 'a,b,x,y\np,A,9,3\nq,B,9,1', label: 'B', value: 'y' },
      'A=3 B=1',
    ],
    ['years as labels', { values: 'year,n\n2023,3\n2024,1' }, '2023=3 2024=1'],
    ['a single row of numbers', { values: [{ A: 3, B: 1 }] }, 'A=3 B=1'],
  ];
  for (const [name, spec, expected] of forms) {
    it(`takes ${name}`, async () =>
      assert.equal(pairsOf(await draw(spec)), expected));
  }

  it('counts the penguins as their survey does', async () => {
    const values = await loadDataset('penguins.json');
    assert.equal(
      pairsOf(await draw({ values, label: 'Species', count: true })),
      'Adelie=152 Gentoo=124 Chinstrap=68',
    );
  });

  it('counts the rows that it leaves out', async () => {
    const drawn = await draw({ values: 'k,n\nA,3\n,5\nB,\nB,1' });
    assert.equal(pairsOf(drawn), 'A=3 B=1');
    assert.match(drawn.warnings.join(), /Left out 2 of 4 rows/);
  });

  const refused = [
    [{ values: [] }, 'no-rows', /no data/],
    [{ values: 'k,n' }, 'no-rows', /no values/],
    [{ values: { A: 3, B: -1 } }, 'bad-data', /"B" is -1/],
    [{ values: 'k,n\nA,3\nA,-1' }, 'bad-data', /"A" is -1/],
    [{ values: [3, 'many'] }, 'bad-data', /"many"/],
    [{ values: '30,abc,4' }, 'bad-data', /"abc"/],
    [{ values: '30,x' }, 'bad-data', /"x"/],
    [{ values: 'y,30,4' }, 'bad-data', /"y"/],
    [{ values: '30,,4' }, 'bad-data', /is ""/],
    [{ values: 'k,n\nA,3\nB,lots' }, 'bad-data', /lots/],
    [{ values: [3, null] }, 'bad-data', /null/],
    [{ values: [3, Infinity] }, 'bad-data', /Infinity/],
    [{ values: { A: { B: 1 } } }, 'bad-data', /"A"/],
    [{ values: '[object Object]' }, 'bad-keyword', /object became.*property/],
    [{ values: 'kind,n\nA,3', label: 'knd' }, 'unknown-column', /kind/],
    [
      { values: 'k,n\nA,3', value: 'n', count: true },
      'bad-keyword',
      /not both/,
    ],
    [{ values: Array(2001).fill(1) }, 'limit', /2,000 categories/],
  ];
  for (const [spec, code, message] of refused) {
    it(`refuses with ${message}`, () => assertRefused(spec, code, message));
  }

  for (const name of [
    'labels',
    'legend_labels',
    'colors',
    'icons',
    'characters',
  ]) {
    it(`refuses ${name} of another length`, () =>
      assertRefused(
        { values: [1, 2, 3], [name]: ['r', 'g'] },
        'bad-keyword',
        new RegExp(`${name} is 2.*is 3`),
      ));
  }
});
