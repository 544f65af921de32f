import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefused, columnsOf, read } from '../../../test/tables.js';
import { rolesIn } from './meaning/roles.js';

const csv = (...lines) => lines.join('\n');
const keptRows = (source, options = {}) => [
  ...read(source, options).table.sourceRows(),
];

describe('fold', () => {
  const WIDE = csv('Land,2020,2021', 'Peru,1,2', 'Chad,3,5');

  it('makes a key and a value of some columns', () => {
    assert.deepEqual(columnsOf(WIDE, { fold: '2020,2021' }), {
      Land: ['Peru', 'Chad', 'Peru', 'Chad'],
      key: [2020, 2020, 2021, 2021],
      value: [1, 3, 2, 5],
    });
    const { table } = read(WIDE, { fold: '2020,2021' });
    assert.equal(table.meaning('key').role, 'period');
  });

  it('comes before filter, and keeps each row’s place in the file', () => {
    const options = { fold: '2020,2021', filter: 'value > 2' };
    assert.deepEqual(columnsOf(WIDE, options).value, [3, 5]);
    assert.deepEqual(keptRows(WIDE, options), [1, 1]);
  });

  it('keeps answers as text, and a column that has one of its names', () => {
    const answers = csv('value,Q1,Q2', '7,Yes,No', '9,No,');
    assert.deepEqual(columnsOf(answers, { fold: ['Q1', 'Q2'] }), {
      'value (2)': [7, 9, 7, 9],
      key: ['Q1', 'Q1', 'Q2', 'Q2'],
      value: ['Yes', 'No', 'No', null],
    });
  });

  it('names a column that is not there', () =>
    assertRefused(
      () => read(WIDE, { fold: '2019' }),
      'unknown-column',
      /fold.*2019/,
    ));
});

describe('a row that is the sum of others', () => {
  // prettier-ignore
  const leftOut = {
    'at the top': [['k,n', 'Total,1000', 'Own,620', 'Rent,300', 'Else,80'], [1, 2, 3]],
    'in the middle': [['k,n', 'a,5', 'All,12', 'b,7'], [0, 2]],
    'of rounded shares': [['k,n', 'a,33.3', 'b,33.3', 'c,33.3', 'Total,100'], [0, 1, 2]],
    'in German': [['k,n', 'a,5', 'b,7', 'Insgesamt,12'], [0, 1]],
    'beside an average': [['k,price,n', 'a,2,5', 'b,4,7', 'Total,3,12'], [0, 1]],
    'under years': [['Year,n', '2020,5', '2021,7', '2022,1', 'Total,13'], [0, 1, 2]],
    'with no label': [['k,n', 'a,5', 'b,7', ',12'], [0, 1]],
    'with a name of its own': [['k,n', 'Isles,67081', 'a,56550', 'b,5466', 'c,3170', 'd,1895'], [1, 2, 3, 4]],
    'in each year': [['k,Year,n', 'a,2020,1', 'a,2021,2', 'World,2020,4', 'World,2021,7', 'b,2020,3', 'b,2021,5'], [0, 1, 4, 5]],
    'as a pivot table’s subtotals': [['r,p,n', 'N,x,1', 'N,y,2', 'N Total,,3', 'S,x,9', 'S Total,,9', 'Grand Total,,12'], [0, 1, 3]],
    'as a rollup': [['r,p,n', 'N,x,1', 'N,y,2', 'N,,3', 'S,x,9', 'S,y,4', 'S,,13', ',,16'], [0, 1, 3, 4]],
    'under long names': [['r,p,price,mark,n', 'Food and drink for the home,x,2,4,1', 'Food and drink for the home Total,,2,4,1', 'S,x,3,1,9', 'S,y,5,2,4', 'S Total,,4,1.5,13'], [0, 2, 3]],
    'as subtotals that say "all"': [['k,n', 'a,11', 'b,12', 'North (all),23', 'c,40', 'd,7', 'South (all),47'], [0, 1, 3, 4]],
    'where a part is zero': [['k,n', 'a,5', 'b,0', 'Total,5'], [0, 1]],
    'in a cube': [['s,a,n', 'm,y,1', 'm,o,2', 'm,All,3', 'f,y,4', 'f,o,7', 'f,All,11', 'Total,y,5', 'Total,o,9', 'Total,All,14'], [0, 1, 3, 4]],
  };
  for (const [name, [lines, rows]] of Object.entries(leftOut)) {
    it(`is left out ${name}, with one warning`, () => {
      assert.deepEqual(keptRows(csv(...lines)), rows);
      const { warnings } = read(csv(...lines));
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], /left out as (a total|totals).*keep_totals/);
    });
  }

  // prettier-ignore
  const kept = {
    'an accident': ['k,n', 'a,50', 'b,30', 'c,20'],
    'an accident among round shares': ['k,n', 'a,50', 'b,20', 'c,10', 'd,10', 'e,5', 'f,5'],
    'half of shares in percent': ['k,n', 'a,50.0', 'b,23.7', 'c,14.2', 'd,7.3', 'e,3.1', 'f,1.7'],
    'a name that is no sum': ['k,n', 'All Saints,4', 'b,30', 'c,20'],
    'a title among flags': ['k,n', 'a,0', 'b,1', 'All at Sea,1', 'c,1', 'd,1', 'e,0'],
    'a title whose year is near its neighbour’s': ['k,n', 'a,', 'b,1976', 'All at Sea,1979', 'c,1981', 'd,1990'],
    'the one of several titles that fits': ['k,n', 'a,31', 'b,44', 'All at Sea,75', 'c,9', 'My World,16', 'd,52', 'Both Sides,23', 'e,87'],
    'an answer on a scale': ['k,n', 'a bit,1', 'very,0', 'not at all,1', 'very,0', 'a bit,1', 'not at all,1', 'very,1'],
    'a long name that is nearly half': ['k,n', 'The war that spread across the world,5020', 'b,3000', 'c,1500', 'd,560'],
    'an unlabelled row that fits in one amount of three': ['k,age,score,n', 'a,31,7,20', 'b,45,3,15', ',38,6,35', 'c,52,9,11'],
    'a ledger that balances': ['k,n', 'a,1234', 'b,-1001', 'c,-200', 'd,-33'],
  };
  for (const [name, lines] of Object.entries(kept)) {
    it(`is kept if it is ${name}`, () => {
      const { table, warnings } = read(csv(...lines));
      assert.equal(table.length, lines.length - 1);
      assert.deepEqual(warnings, []);
    });
  }

  const PETS = csv('k,n', 'Cat,5', 'Dog,7', 'Eel,1', 'Total,13');

  it('stays out when a filter leaves only some of its parts', () =>
    assert.deepEqual(keptRows(PETS, { filter: 'k != "Dog"' }), [0, 2]));

  it('is drawn when keep_totals or the filter asks for it', () => {
    assert.deepEqual(keptRows(PETS, { keep_totals: true }), [0, 1, 2, 3]);
    assert.deepEqual(
      keptRows(PETS, { filter: 'k in ["Cat","Total"]' }),
      [0, 3],
    );
    assert.deepEqual(keptRows(PETS, { filter: 'n > 10' }), [3]);
  });

  it('is pointed out if it is called a total and exceeds the others', () => {
    const { table, warnings } = read(csv('k,n', 'a,5', 'b,7', 'Total,40'));
    assert.equal(table.length, 3);
    assert.match(warnings[0], /"Total".*filter/);
  });

  it('is pointed out if it is called a total and its groups overlap', () => {
    const ages = csv(
      'k,n',
      '0-17,30',
      '0-4,10',
      '5-17,20',
      '18+,70',
      'Total,100',
    );
    assert.match(read(ages).warnings[0], /"Total".*not the sum.*filter/);
    assert.deepEqual(
      read(csv('k,n', 'Shell,90', 'Total,60', 'BP,75')).warnings,
      [],
    );
  });

  it('is found at the end of a long file', () => {
    const rows = Array.from({ length: 15_000 }, (_, at) => `r${at},2`);
    assert.equal(read(csv('k,n', ...rows, 'Total,30000')).table.length, 15_000);
  });
});

describe('a column that is the sum of others', () => {
  const totalsIn = (...lines) =>
    [...rolesIn(read(csv(...lines)).table)]
      .filter(([, role]) => role === 'total')
      .map(([name]) => name);

  it('is a total, wherever it stands', () => {
    assert.deepEqual(totalsIn('k,Total,a,b', 'x,3,1,2', 'y,9,4,5'), ['Total']);
    assert.deepEqual(
      totalsIn('k,a,b,H1 total,c,d,H2 total,Total', 'x,1,2,3,4,6,10,13'),
      ['H1 total', 'H2 total', 'Total'],
    );
    assert.deepEqual(
      totalsIn('k,Men,Women,People', 'x,1201,1333,2534', 'y,877,912,1789'),
      ['People'],
    );
  });

  it('is an amount if it is another plus the difference', () => {
    const rows = ['x,1201,1333,132', 'y,877,912,35', 'z,4410,5127,717'];
    assert.deepEqual(totalsIn('k,Women,Men,Gap', ...rows), []);
    assert.deepEqual(totalsIn('k,a,b,c', ...rows, 'w,530,488,-42'), []);
    assert.deepEqual(totalsIn('k,a,b,c', ...rows), ['b']);
  });

  it('is an amount where the sum may be an accident', () =>
    assert.deepEqual(totalsIn('k,a,b,c', 'x,10,20,30', 'y,20,25,45'), []));
});
