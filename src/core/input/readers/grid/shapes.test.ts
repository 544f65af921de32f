import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefused, columnsOf, read } from '../../../../../test/tables.js';
import { readDataset } from '../../dataset.js';
import { columnsByRole } from '../../meaning/roles.js';

const lines = (...rows) => rows.join('\n') + '\n';

/** Each case is a file, its columns, and what the reader's warnings say; with no pattern, there are none. */
function reads(cases) {
  for (const [name, [text, expected, warning, options = {}]] of Object.entries(
    cases,
  )) {
    it(name, () => {
      assert.deepEqual(columnsOf(text, options), expected);
      const warnings = [];
      readDataset(text, options, (message) => warnings.push(message));
      if (warning) assert.match(warnings.join('\n'), warning);
      else assert.deepEqual(warnings, []);
    });
  }
}

// prettier-ignore
describe('extra header rows', () => reads({
  'a survey’s row of Response': [
    lines('ID,Do you cycle?,Area', ',Response,Response', '901,Yes,Town', '902,No,Farm'),
    { ID: [901, 902], 'Do you cycle?': ['Yes', 'No'], Area: ['Town', 'Farm'] }, /Row 2.*skip_rows/],
  'the same with no column of numbers': [
    lines('Cycle,Area', 'Response,Open-Ended Response', 'Yes,Town', 'No,Farm'),
    { Cycle: ['Yes', 'No'], Area: ['Town', 'Farm'] }, /Row 2/],
  'the parts of a question': [
    lines('ID,Age,Rate,', ',Response,Taste,Price', '1,Old,Good,Bad', '2,Young,Bad,Bad'),
    { ID: [1, 2], Age: ['Old', 'Young'], 'Rate Taste': ['Good', 'Bad'], 'Rate Price': ['Bad', 'Bad'] }, /joined/],
  'questions and import ids': [
    lines('Start,Q1,Q2', 'Start Date,How old are you?,Do you cycle?', '"{""ImportId"":""start""}","{""ImportId"":""QID1""}","{""ImportId"":""QID2""}"', '2024-01-05,31,Yes', '2024-01-06,45,No'),
    { Start: ['2024-01-05', '2024-01-06'], Q1: [31, 45], Q2: ['Yes', 'No'] }, /Rows 2 to 3/],
  'a logger’s station, units and processing': [
    lines('TOA5,Hill,CR300,4410,OS7,prog,551,Hourly', 'TIME,REC,Air,Rain', 'TS,RN,Deg C,mm', ',,Avg,Tot', '2024-01-05,7,3.5,0', '2024-01-06,8,4.5,2'),
    { TIME: ['2024-01-05', '2024-01-06'], REC: [7, 8], Air: [3.5, 4.5], Rain: [0, 2] }, /above row 2[^]*Rows 3 to 4/],
  'units under two names': [lines('Time,Volt', 's,V', '0,1.5', '1,2.5'), { Time: [0, 1], Volt: [1.5, 2.5] }, /as units/],
  'keys and values under the names': [
    lines('Title,Trips', 'CDID,ZZ99', 'PreUnit,', 'Unit,%', 'Release date,12-08-2025', 'Important notes,', '2021,4.6', '2022,13.9'),
    { Title: [2021, 2022], Trips: [4.6, 13.9] }, /Rows 2 to 6/],
  'a data frame’s levels and index name': [
    lines('Price,Close,Close', 'Ticker,AA,BB', 'Date,,', '2024-01-05,1.5,7', '2024-01-06,2.5,8'),
    { Date: ['2024-01-05', '2024-01-06'], 'Close AA': [1.5, 2.5], 'Close BB': [7, 8] }, /joined/],
  'the same above names': [lines(',men,men', ',min,max', 'city,,', 'Lima,5,9', 'Oslo,2,3'), { city: ['Lima', 'Oslo'], min: [5, 2], max: [9, 3] }, /joined/],
  'names that span others': [
    lines(',2023,,2024,', 'Shop,Men,Women,Men,Women', 'North,1,2,5,9', 'South,3,8,7,4'),
    { Shop: ['North', 'South'], '2023 Men': [1, 3], '2023 Women': [2, 8], '2024 Men': [5, 7], '2024 Women': [9, 4] }, /joined/],
  'years under a heading': [
    lines('Shop,Sales,', ',2023,2024', 'North,1,2', 'South,3,8'), { Shop: ['North', 'South'], 2023: [1, 3], 2024: [2, 8] }, /above row 2/],
  'a first row that only lacks its numbers': [
    lines('Land,a,b', 'Chad,pending,pending', ...[1, 2, 3, 4, 5].map((n) => `L${n},${n},${n * n}`)),
    { Land: ['Chad', 'L1', 'L2', 'L3', 'L4', 'L5'], a: [null, 1, 2, 3, 4, 5], b: [null, 1, 4, 9, 16, 25] }],
  'the row that keywords name': [lines('Details,Values', 'Pet,Count', 'Cat,30', 'Dog,10'), { Pet: ['Cat', 'Dog'], Count: [30, 10] }, /above row 2/, { isNamedColumn: (names) => names.includes('Count') }],
  'a first row with a spreadsheet’s error': [lines('Pet,Count', 'Eel,#DIV/0!', 'Cat,30', 'Dog,10'), { Pet: ['Eel', 'Cat', 'Dog'], Count: [null, 30, 10] }],
  'numbered columns beside a named one': [lines('0,1,2,kind', '1.5,2.5,0.5,a', '4.5,7.5,2.5,b'), { 0: [1.5, 4.5], 1: [2.5, 7.5], 2: [0.5, 2.5], kind: ['a', 'b'] }],
  'widths and types': [lines('agency\tday\tflow', '5s\t20d\t14n', 'USGS\t2024-01-05\t53'), { agency: ['USGS'], day: ['2024-01-05'], flow: [53] }, /Row 2/],
  'a first row of withheld numbers': [lines('Pet,a,b', 'Eel,(D),(D)', 'Cat,3,8', 'Dog,1,4'), { Pet: ['Eel', 'Cat', 'Dog'], a: [null, 3, 1], b: [null, 8, 4] }],
  'a first row with no id': [lines('id,name', ',Bo', '2,Al', '3,Cy'), { id: [null, 2, 3], name: ['Bo', 'Al', 'Cy'] }],
}));

it('takes a unit from a row of units', () => {
  const { table } = read(lines('Time,Mass', '[s],[kg]', '0,1.5', '1,2.5'));
  assert.equal(table.meaning('Mass').unit.text, 'kg');
});

it('reads ISO’s short times', () => {
  const { Time } = columnsOf(
    lines('Category: All', '', 'Time,n', '2021-03-07T13,5', '2021-03-07T14,7'),
  );
  assert.deepEqual(Time, ['2021-03-07T13:00', '2021-03-07T14:00']);
  assert.deepEqual(
    columnsOf(lines('t', '20160101:0010', '20160101T013000')).t,
    ['2016-01-01T00:10', '2016-01-01T01:30'],
  );
});

it('parts the labels of Eurostat’s first column', () => {
  assert.deepEqual(
    columnsOf(
      lines('unit,geo\\time\t2019 \t2020 ', 'PC,AT\t5.5 \t: ', 'PC,BE\t7 \t8 '),
    ),
    {
      unit: ['PC', 'PC'],
      geo: ['AT', 'BE'],
      2019: [5.5, 7],
      2020: [null, 8],
    },
  );
});

it('does not take settings beside a table for the names of its rows', () => {
  const rows = Array.from(
    { length: 200 },
    (_, at) =>
      `${['Probe,Red', 'Model,X1'][at] ?? ','},${at / 8},${(at * 7) % 5}.5`,
  );
  const { names, amounts } = columnsByRole(read(lines(...rows)).table);
  assert.deepEqual(names, []);
  assert.ok(amounts.includes('3'));
});

const SERIES = { Time: [0, 1, 2], Volt: [1.5, 2.5, 9] };
const BODY = ['Time,Volt', '0,1.5', '1,2.5', '2,9'];

// prettier-ignore
describe('a preamble', () => reads({
  'of settings, then a gap': [lines('Model,X1', 'Points,3', 'Gain,2', '', ...BODY), SERIES, /above row 5/],
  'of settings, with no gap': [lines('Model,X1', 'Points,3', 'Probe,Red', 'Gain,2', ...BODY), SERIES, /above row 5/],
  'of words alone, with no gap': [lines('Maker,Acme', 'Probe,Red', ...BODY), SERIES, /above row 3/],
  'of keys with colons': [lines('Konto:;DE12', 'Von:;01.01.2024', 'Saldo:;12,50', '', 'Tag;Text;Betrag', '13.01.2024;Brot;-2,50', '14.01.2024;Lohn;900,00'),
    { Tag: ['2024-01-13', '2024-01-14'], Text: ['Brot', 'Lohn'], Betrag: [-2.5, 900] }, /above row 5/],
  'longer than the table': [lines(...Array.from({ length: 200 }, (_, at) => `Setting ${at},${at % 2 ? at : 'off'}`), '', ...BODY), SERIES, /above row 202/],
  'above columns of years': [lines('Data Source,Indicators,', '', 'Last Updated Date,2024-01-05,', '', 'Land,Code,2020,2021,', 'Peru,PE,5,7,', 'Chad,TD,,9,'),
    { Land: ['Peru', 'Chad'], Code: ['PE', 'TD'], 2020: [5, null], 2021: [7, 9] }, /above row 5/],
  'of one row of facts': [lines('lat,lon,zone', '52.5,13.4,GMT', '', ...BODY, '3,1', '4,1', '5,1'), { Time: [0, 1, 2, 3, 4, 5], Volt: [1.5, 2.5, 9, 1, 1, 1] }, /above row 4/],
  'of comments with commas and a quote': [lines('# Probe, 5" long', '# by Al, Bo, Cy', ...BODY), SERIES],
  'that declares a mark for a missing value': [lines('Missing: -999', 'Time,Volt', '0,-999', '1,2.5'), { Time: [0, 1], Volt: [null, 2.5] }],
  'of notes in many cells': [lines('Lots,,,', 'of,,stray,', ',words,,here', 'Pet,Age,Legs,Count', 'Cat,5,4,30', 'Hen,1,2,10', ',,more,'), { Pet: ['Cat', 'Hen'], Age: [5, 1], Legs: [4, 2], Count: [30, 10] }, /above row 4[^]*footnote/],
  'of a bank’s balances': [lines('Account for:,Al', 'Available,66.5', 'Ledger,70.5', '', ...BODY), SERIES, /above row 5/],
  'of prose above numbers with no header': [lines('Boulder CO, USA', 'LAST UPDATE:  7/94', 'The series starts in the year 1596, and is long.', 'DATA:', '1596  2.29  1.0', '1597-10.41  2.0', '1598 -8.47  3.0', '1599 -1.75  4.0', '1600  1.00  5.0'),
    { 0: [1596, 1597, 1598, 1599, 1600], 1: [2.29, -10.41, -8.47, -1.75, 1], 2: [1, 2, 3, 4, 5] }, /above row 5/],
  'whose last comment is the header': [lines('# run 4', '# Time,Volt', ...BODY.slice(1)), SERIES],
}));

it('finds a commented name with its mark too', () => {
  assert.equal(
    read(lines('# Time,Volt', ...BODY.slice(1))).table.find('# Time'),
    'Time',
  );
});

const PETS = ['Pet,Count', 'Cat,30', 'Dog,10'];
const COUNTS = { Pet: ['Cat', 'Dog'], Count: [30, 10] };

// prettier-ignore
describe('what follows a table', () => reads({
  'a rule and a credit': [lines(...PETS, '__________', '© An Office, 2020'), COUNTS, /Row 5.*footnote/],
  'numbered notes': [lines(...PETS, '1) Provisional', '2) Revised, twice'), COUNTS, /Rows 4 to 5/],
  'notes with their numbers apart': [lines(...PETS, '', 'Footnotes:', '1,"Counted at the end of June."', '2,"Strays are left out."'), COUNTS, /Rows 5 to 7/],
  'notes under years': [lines('Year,n', '2020,5', '2021,7', '1,Counted at the end of June'), { Year: [2020, 2021], n: [5, 7] }, /Row 4/],
  'a source with a year': [lines(...PETS, 'Source: census, 2021'), COUNTS, /footnote/],
  'a key to symbols': [lines(...PETS, '', 'Symbols:', 'x,withheld', 'E,use with care'), COUNTS, /footnote/],
  'last rows with no number, which stay': [lines(...PETS, 'Eel,', 'Yak,n/a'), { Pet: ['Cat', 'Dog', 'Eel', 'Yak'], Count: [30, 10, null, null] }],
  'a wider table': [lines('# Start: 20240101', ...PETS, '', '# Start: 20240101', 'Land,Views,New', 'Peru,700,20'), COUNTS, /first table.*row 7.*sheet/],
  'a table as wide': [lines(...PETS, '', 'Land,Views', 'Peru,700', 'Chad,300'), COUNTS, /first table/],
  'a table under a title, with the same header': [lines('2023', ...PETS, '', 'Next year', 'Pet,Count', 'Cat,5', 'Dog,6'), COUNTS, /first table/],
  'a table of years': [lines(...PETS, '', 'Land,2020,2021', 'Peru,7,9'), COUNTS, /first table/],
  'the second table, by its number': [lines(...PETS, '', 'Land,Views', 'Peru,700', 'Chad,300'), { Land: ['Peru', 'Chad'], Views: [700, 300] }, undefined, { sheet: '2' }],
  'more rows after a gap': [lines(...PETS, '', 'Eel,7'), { Pet: ['Cat', 'Dog', 'Eel'], Count: [30, 10, 7] }],
}));

// prettier-ignore
describe('a first row that may be data', () => {
  reads({
    'an amount like a year': [lines('Rent,1900', 'Food,650', 'Car,300'), { 0: ['Rent', 'Food', 'Car'], 1: [1900, 650, 300] }, /header_row to 1/],
    'the same among small amounts': [lines('Rent,1900', 'Tea,6', 'Bus,3'), { Rent: ['Tea', 'Bus'], 1900: [6, 3] }, /header_row to 0/],
    'a year beside the name of a column': [lines('Country,2020', 'Peru,1650', 'Chad,3000'), { Country: ['Peru', 'Chad'], 2020: [1650, 3000] }],
    'a year that a keyword names': [lines('Isle,2020', 'Skye,1650', 'Mull,3000'), { Isle: ['Skye', 'Mull'], 2020: [1650, 3000] }, undefined, { isNamedColumn: (names) => names.includes('2020') }],
    'a date above dates': [lines('2024-01-05,Rome', '2024-01-06,Oslo'), { 0: ['2024-01-05', '2024-01-06'], 1: ['Rome', 'Oslo'] }],
    'an answer that comes again': [lines('Yes', 'No', 'Yes'), { 0: ['Yes', 'No', 'Yes'] }, /read as data/],
    'a path above paths': [lines('app/lib/a.js', 'app/lib/b.js', 'app/d.js'), { 0: ['app/lib/a.js', 'app/lib/b.js', 'app/d.js'] }],
    'a name above paths': [lines('path', 'app/lib/b.js', 'app/d.js'), { path: ['app/lib/b.js', 'app/d.js'] }],
    'terms above rates': [lines('Date,1 Mo,2 Yr', '2024-01-05,5.5,4.1', '2024-01-06,5.4,4.2'), { Date: ['2024-01-05', '2024-01-06'], '1 Mo': [5.5, 5.4], '2 Yr': [4.1, 4.2] }],
    'years with no place for the names': [lines('1990,1991', 'CO2,9.4,9.5', 'Other,6.7,6.6'), { 0: ['CO2', 'Other'], 1990: [9.4, 6.7], 1991: [9.5, 6.6] }],
  'R’s names of rows': [lines('"a","b"', '"x",1,5', '"y",2,7'), { 0: ['x', 'y'], a: [1, 2], b: [5, 7] }],
  });
});

// prettier-ignore
describe('columns lined up with spaces', () => reads({
  'under a header': [lines('  year   tmax', '  1990    8.9', '  1991   14.2'), { year: [1990, 1991], tmax: [8.9, 14.2] }],
  'uniq -c': [lines('      6 GET', '      3 Not Found, again', '     11 Cape Town'), { 0: [6, 3, 11], 1: ['GET', 'Not Found, again', 'Cape Town'] }],
  'uniq -c of any lines': [lines('    120 404 a;b;c', '     30 200 d;e;f'), { 0: [120, 30], 1: ['404 a;b;c', '200 d;e;f'] }],
  'uniq -c with no indent': [lines('6 GET', '3 POST', '1 PUT'), { 0: [6, 3, 1], 1: ['GET', 'POST', 'PUT'] }],
  wc: [lines('  10   40  300 a.txt', ' 200  900 5000 my notes.txt'), { 0: [10, 200], 1: [40, 900], 2: [300, 5000], 3: ['a.txt', 'my notes.txt'] }],
  savetxt: [lines('# t v', '1.0e+00 -2.5e-01', '2.0e+00 3.5e+00'), { t: [1, 2], v: [-0.25, 3.5] }],
  'savetxt with no header': [lines('1.0e+00 -2.5e-01', '2.0e+00 3.5e+00'), { 0: [1, 2], 1: [-0.25, 3.5] }],
  'single spaces': [lines('name n', 'Ash 5', 'Elm 7'), { name: ['Ash', 'Elm'], n: [5, 7] }],
  'R’s write.table': [lines('"len" "kind"', '"a" 5.1 "big one"', '"b" 4.9 "small"'), { 0: ['a', 'b'], len: [5.1, 4.9], kind: ['big one', 'small'] }],
  'a printed data frame': [lines('        city  visits', 'a   New York      50', 'b       Oslo   1,300', '', '[2 rows x 2 columns]'), { 0: ['a', 'b'], city: ['New York', 'Oslo'], visits: [50, 1300] }, /footnote/],
  'names of several words, and a blank cell': [lines('Town name     Men  Women', '----------  -----  -----', 'Cape Town      50     70', 'Oslo                  30', 'Rome           10     90'), { 'Town name': ['Cape Town', 'Oslo', 'Rome'], Men: [50, null, 10], Women: [70, 30, 90] }],
  df: [lines('Filesystem   Blocks  Used Avail Mounted on', '/dev/sda1      9000   700  8300 /', 'tmpfs           400    10   390 /run'), { Filesystem: ['/dev/sda1', 'tmpfs'], Blocks: [9000, 400], Used: [700, 10], Avail: [8300, 390], 'Mounted on': ['/', '/run'] }],
  'a station’s record': [
    lines('Hilltop', 'Location 4509E 2072N, Lat 51.7 Lon -1.2, 63 metres amsl', 'Missing data (more than 2 days in a month) is marked by  ---.', '   yyyy  mm   tmax     sun', '              degC   hours', '   1990   1    8.9     ---', '   1990   2   10.2    55.5', '   1990   3   12.0    99.5  Provisional'),
    { yyyy: [1990, 1990, 1990], mm: [1, 2, 3], tmax: [8.9, 10.2, 12], sun: [null, 55.5, 99.5] }, /Provisional[^]*units/],
  'a date and its time': [lines('time                 v', '2024-01-05 10:00:00  5', '2024-01-05 11:00:00  7'), { time: ['2024-01-05T10:00', '2024-01-05T11:00'], v: [5, 7] }],
  free: [lines('         total    used   shared', 'Mem:      2017     242       11', 'Swap:     2097      26'), { 0: ['Mem:', 'Swap:'], total: [2017, 2097], used: [242, 26], shared: [11, null] }],
  'a title and a header that come again': [lines(...[0, 1].flatMap((r) => ['procs ---memory---', ' r  b  swpd  free', ` ${r}  9   524   763`])), { r: [0, 1], b: [9, 9], swpd: [524, 524], free: [763, 763] }],
  'two tables': [lines('Pet   Count', 'Cat      30', 'Dog      10', '', 'Day   Low   High  Rain', 'Mon   1.5    7.0     0', 'Tue   2.5    9.0     4', 'Wed   0.5    3.0     1'), COUNTS, /first table/],
  'but not padded CSV': [lines('a,   b', 'x y,   1', 'z w,   2'), { a: ['x y', 'z w'], b: [1, 2] }],
}));

it('keeps one column whose cells have spaces', () => {
  const lists = [
    ['Product name', 'Product 1', 'Product 2'],
    ['Age group', '18 to 24', '25 to 34', '65+'],
    ['Address', '12 Main St', '7 High St'],
    ['City', 'New York', 'Cape Town'],
    ['Start time', '2024-01-05 10:00', '2024-01-06 11:00'],
    ['Sale month', 'Jan 2024', 'Feb 2024'],
    ['Net weight', '12 kg', '15 kg'],
    ['People', '1 200', '15 300'],
    ['Name', 'Al', 'Doe, Jo', 'Roe, Bo', 'Cy'],
  ];
  for (const list of lists) {
    const { table } = read(lines(...list));
    assert.deepEqual([table.names, table.length], [[list[0]], list.length - 1]);
  }
});

// prettier-ignore
describe('tables drawn with bars', () => reads({
  Markdown: [lines('| Pet | Count |', '|:--|--:|', '| **Cat** | 30[^1] |', '| [Dog](d.html) | `10` |'), COUNTS],
  'Markdown with no outer bars, in a document': [lines('# Pets, by kind', '', 'We counted, twice.', '', 'Pet | Count', '--- | ---', 'Cat | 30', 'Dog | 10', '', 'That is all.'), COUNTS],
  'an escaped bar, and a header of numbers': [lines('| a\\|b | 1900 |', '|-|-|', '| x_1_y | 650 |', '| - | - |'), { 'a|b': ['x_1_y', '-'], 1900: [650, null] }],
  psql: [lines(' Pet | Count', '-----+-------', ' Cat |    30', ' Dog |    10', '(2 rows)'), COUNTS],
  MySQL: [lines('+-----+-------+', '| Pet | Count |', '+-----+-------+', '| Cat |    30 |', '| Dog |    10 |', '+-----+-------+'), COUNTS],
  'two of them': [lines('|Pet|Count|', '|-|-|', '|Cat|30|', '|Dog|10|', '', '|a|b|', '|-|-|', '|x|1|'), COUNTS, /Of 2 tables.*sheet/],
}));

describe('skip_rows', () => {
  const text = lines(
    'junk;1;2',
    'more;3;4',
    'Pet,Count',
    'Emu,99',
    'Cat,30',
    'Dog,10',
    'Yak,1',
  );

  it('takes rows, ranges and rows from the end', () => {
    assert.deepEqual(
      columnsOf(text, { skip_rows: ['1-2', '4', '-1'] }),
      COUNTS,
    );
    assert.deepEqual(
      columnsOf(text, { header_row: 3, skip_rows: ['4', '7'] }),
      COUNTS,
    );
    assertRefused(
      () => read(text, { skip_rows: ['x'] }),
      'bad-keyword',
      /skip_rows has "x"/,
    );
  });

  it('confirms a guess, or overrules it', () => {
    const noted = lines(...PETS, '1) Provisional');
    assert.deepEqual(read(noted, { skip_rows: ['4'] }).warnings, []);
    assert.equal(read(noted, { skip_rows: ['0'] }).table.length, 3);
  });

  it('counts the rows of JSON too', () => {
    const options = { skip_rows: ['1'] };
    assert.deepEqual(columnsOf([{ a: 'x' }, { a: 2 }], options), { a: [2] });
    assert.deepEqual(columnsOf({ a: Float64Array.of(1, 2) }, options), {
      a: [2],
    });
    assert.deepEqual(columnsOf([['junk'], ['a'], [2]], options), { a: [2] });
  });
});

it('keeps every row of a clean table, whatever stands around it', () => {
  const word = fc.constantFrom(
    'Ash',
    'Elm',
    'Oak tree',
    'Fir',
    'Yew',
    'Box',
    'Bay',
    'Red pine',
  );
  const number = fc.oneof(
    fc.integer({ min: -50, max: 3000 }),
    fc.integer({ min: 1, max: 9999 }).map((n) => n / 100),
  );
  const date = fc
    .integer({ min: 1, max: 28 })
    .map((day) => `2024-03-${String(day).padStart(2, '0')}`);
  const tables = fc
    .tuple(
      fc.constantFrom(word, date, number),
      fc.array(
        fc.constantFrom(
          word,
          number,
          fc.oneof(number, number, fc.constant('')),
        ),
        { maxLength: 3 },
      ),
    )
    .chain(([first, others]) =>
      fc.array(fc.tuple(first, ...others, number), {
        minLength: 2,
        maxLength: 12,
      }),
    );
  const above = fc.constantFrom(
    [],
    ['A report'],
    ['# made today', ''],
    ['Site:,Hill', 'Date:,2024-01-05', ''],
  );
  const below = fc.constantFrom(
    [],
    ['', 'Figures are rounded'],
    ['_____', 'Source: us'],
    ['1) Revised'],
  );
  fc.assert(
    fc.property(tables, above, below, (rows, before, after) => {
      const names = ['Kind', 'Size', 'Cost', 'Load', 'Gain'].slice(
        0,
        rows[0].length,
      );
      const warnings = [];
      const text = lines(...before, names, ...rows, ...after);
      const table = readDataset(text, {}, (message) =>
        warnings.push(message),
      ).table();
      assert.deepEqual([table.names, table.length], [names, rows.length]);
      if (!before.length && !after.length) assert.deepEqual(warnings, []);
    }),
    { seed: 14, numRuns: 1000 },
  );
});
