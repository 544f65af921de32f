import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertRefused, columnsOf, read } from '../../../../../test/tables.js';

const COUNTS = { Pet: ['Cat', 'Dog'], Count: [30, 10] };
const HEAD = '<tr><th>Pet<th>Count';
const BODY = '<tr><td>Cat<td>30<tr><td>Dog<td>10';
const withCell = (cell) =>
  `<table>${HEAD}<tr><td>Cat<td>${cell}<tr><td>Dog<td>10</table>`;

it('reads only what a person sees as the value', () => {
  const cells = [
    '30<sup>1</sup>',
    '30<sup class="reference"><a href="#n">[2]</a></sup>',
    '30<a href="#n">3</a>',
    '30 [4]',
    '<span style="color: red; display : none">0030</span>30',
    '<span hidden>7</span>3<!-- 5 -->0',
    '30<span class="a sr-only">5</span>',
    '<style>.key { display: none } @media print { .n { display: none } }</style><i class="key">1</i><i class="n">30</i>',
    '3 &times; 10<sup>1</sup>',
    '<input value="30">',
    '30<tr hidden><td>Emu<td>99',
  ];
  for (const cell of cells)
    assert.deepEqual(columnsOf(withCell(cell)), COUNTS, cell);
});

it('decodes entities, and keeps powers and ordinals', () => {
  const html =
    '<table><tr><th>Make<th>km<sup>2</sup><tr><td>&Scaron;koda 4&times;4<td>1<tr><td>1<sup>st</sup><br>&ge; 5<td>3</table>';
  assert.deepEqual(columnsOf(html), {
    Make: ['Škoda 4×4', '1st ≥ 5'],
    'km²': [1, 3],
  });
});

it('takes thead and th as the header, whatever they hold', () => {
  const rows = '<tr><td>Food<td>650<tr><td>Car<td>300';
  for (const head of [
    '<thead><tr><td>Rent<td>1900<tbody>',
    '<tr><th>Rent<th>1900',
  ]) {
    assert.deepEqual(read(`<table>${head}${rows}</table>`).table.names, [
      'Rent',
      '1900',
    ]);
    assert.deepEqual(read(`<table>${head}${rows}</table>`).warnings, []);
  }
  assert.equal(
    read(`<table><tr><th>Rent<td>1900${rows}</table>`).table.length,
    3,
  );
});

it('repeats spanning cells, and joins the rows of a header', () => {
  const html =
    '<table><tr><td rowspan=2>Area<td colspan=2>2024<tr><td>Q1<td>Q2<tr><td rowspan=2>North<td>1<td>2<tr><td colspan=2>3</table>';
  assert.deepEqual(columnsOf(html), {
    Area: ['North', 'North'],
    '2024 Q1': [1, 3],
    '2024 Q2': [2, 3],
  });
  const years =
    '<table><thead><tr><th><th colspan=2>Sales<tr><th>Shop<th>2023<th>2024<tbody><tr><td>North<td>1<td>2</table>';
  assert.deepEqual(columnsOf(years), { Shop: ['North'], 2023: [1], 2024: [2] });
  assert.deepEqual(
    columnsOf(`<table><tr><td colspan=2>Poll${HEAD}${BODY}</table>`),
    COUNTS,
  );
});

it('leaves out tfoot, wherever it is written', () => {
  const html = `<table><thead>${HEAD}<tfoot><tr><td>Mean<td>20<tbody>${BODY}</table>`;
  assert.deepEqual(columnsOf(html), COUNTS);
  assert.match(read(html).warnings[0], /"Mean, 20".*footer/);
});

it('passes over a menu, and counts tables for sheet', () => {
  const html = `<table><tr><td>Home<td>About</table><table>${HEAD}${BODY}</table><table><tr><th>a<th>b<tr><td>x<td>1</table>`;
  assert.deepEqual(columnsOf(html), COUNTS);
  assert.match(read(html).warnings[0], /Of 3 tables, number 2/);
  assert.deepEqual(columnsOf(html, { sheet: '3' }), { a: ['x'], b: [1] });
  assertRefused(() => read(html, { sheet: '4' }), 'bad-keyword', /3 tables/);
});

it('refuses a sign-in form, an error page and a warning', () => {
  const pages = {
    '<form><table><tr><td>Name<td><input><tr><td>Word<td><input type=password></table></form>':
      /sign in/,
    '<title>503 Service Unavailable</title><table><tr><td>Node<td>7<tr><td>Id<td>9</table>':
      /503/,
    '<br />\n<b>Warning</b>: no database': /Warning: no database/,
  };
  for (const [html, message] of Object.entries(pages))
    assertRefused(() => read(html), 'bad-data', message);
  assert.deepEqual(read('<B>,<CLOSE>\nx,1').table.names, ['<B>', '<CLOSE>']);
});

it('has limits', () => {
  assertRefused(
    () => read('<table><tr><td colspan=999999999>a<td>b'),
    'limit',
    /cells/,
  );
  assertRefused(() => read('<div>'.repeat(100_000)), 'limit', /nesting/);
});
