import { strToU8, zipSync } from 'fflate';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { assertRefused, columnsOf, read } from '../../../../test/tables.js';
import { sheetOf, workbookOf } from '../../../../test/workbooks.js';
import { MAX_BYTES } from '../limits.js';

const COUNTS = { Pet: ['Cat', 'Dog'], Count: [30, 10] };
const PETS = sheetOf([
  ['Pet', 'Count'],
  ['Cat', 30],
  ['Dog', 10],
]);

describe('gzip', () => {
  it('holds any text, in one part or several', () => {
    const parts = ['Pet,Count\nCat,30\n', 'Dog,10\n'];
    const files = [
      gzipSync(parts.join('')),
      gzipSync(JSON.stringify(COUNTS)),
      Buffer.concat(parts.map((part) => gzipSync(part))),
    ];
    for (const file of files) assert.deepEqual(columnsOf(file), COUNTS);
  });

  it('is refused if it is cut short', () => {
    const file = gzipSync(
      Array.from({ length: 5000 }, (_, at) => `a${at},${at}`).join('\n'),
    );
    for (const length of [5, 40, file.length >> 1])
      assertRefused(
        () => read(file.subarray(0, length)),
        'bad-data',
        /cut short/,
      );
  });

  it('is refused past the limit, whatever size it declares', () => {
    const part = gzipSync(Buffer.alloc(MAX_BYTES / 64, 'a'));
    const file = Buffer.concat(Array(65).fill(part));
    assertRefused(() => read(file), 'limit', /bytes when unpacked/);
  });
});

describe('a workbook', () => {
  it('gives values, shared strings and the results of formulas', () => {
    const strings = [
      '<t>Pet</t>',
      '<r><t>Co</t></r><r><t>unt</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r>',
      '<t>Cat</t><rPh><t>neko</t></rPh>',
    ];
    const sheet = `<x:sheetData>
      <x:row r="2"><x:c r="B2" t="s"><x:v>0</x:v></x:c><x:c r="D2" t="s"><x:v>1</x:v></x:c></x:row>
      <row r="3"><c r="B3" t="s"><v>2</v></c><c r="D3"><f>10*3</f><v>30.000000000000004</v></c></row>
      <row r="4"><c r="B4" t="str"><f>X1</f><v>R&amp;D &#128021;</v></c><c r="C4"/><c r="D4" t="e"><v>#N/A</v></c></row>
      <row r="5"><c r="D5"><v>1.125</v></c></row>
    </x:sheetData><mergeCells><mergeCell ref="B4:B5"/></mergeCells>`;
    const file = workbookOf({ One: sheet }, { strings });
    assert.deepEqual(columnsOf(file, { locale: 'de' }), {
      Pet: ['Cat', 'R&D 🐕', 'R&D 🐕'],
      Count: [30, null, 1.125],
    });
    assert.deepEqual(read(file).warnings, []);
  });

  // The dates are those that openpyxl reads from these numbers.
  it('reads a number as its format shows it', () => {
    const formats = [
      14,
      'dd/mm/yyyy\\ hh:mm',
      '[h]:mm',
      '0.0%',
      '[$€-407]#,##0.00',
      '00000',
      '0.0 "days"',
    ];
    const values = [45366, 45366.75, 1.5, 0.07, 12.5, 501, 3];
    const names = ['day', 'at', 'span', 'share', 'cost', 'zip', 'wait'];
    const file = workbookOf(
      { One: sheetOf([names, values.map((value, at) => [value, at + 1])]) },
      { formats },
    );
    assert.deepEqual(Object.values(columnsOf(file)).flat(), [
      '2024-03-15',
      '2024-03-15T18:00',
      36 * 3600,
      7,
      12.5,
      '00501',
      3,
    ]);
    const { table } = read(file);
    assert.deepEqual(
      ['share', 'cost'].map((name) => table.meaning(name).unit.text),
      ['%', '€'],
    );
  });

  it('counts days from 1904 where it says so', () => {
    const sheets = { One: sheetOf([['day'], [[43904, 1]]]) };
    assert.deepEqual(
      columnsOf(
        workbookOf(sheets, { formats: [14], settings: 'date1904="1"' }),
      ),
      { day: ['2024-03-15'] },
    );
  });

  it('reads the first sheet with a table, or the one that is asked for', () => {
    const other = sheetOf([['a'], [1]]);
    const sheets = {
      Secret: other,
      Cover: sheetOf([['A report']]),
      Pets: PETS,
      2024.5: other,
      Spare: '<sheetData/>',
    };
    const file = workbookOf(sheets, { hidden: ['Secret'] });
    assert.deepEqual(columnsOf(file), COUNTS);
    assert.deepEqual(read(file).warnings, [
      'The sheet "Pets" was read. For another, set sheet to "Cover", "2024.5".',
    ]);
    for (const sheet of ['pets', '2']) {
      assert.deepEqual(columnsOf(file, { sheet }), COUNTS);
      assert.deepEqual(read(file, { sheet }).warnings, []);
    }
    assertRefused(
      () => read(file, { sheet: 'Pest' }),
      'bad-keyword',
      /Did you mean "Pets"/,
    );
  });

  it('is refused if it is damaged, or another kind of archive', () => {
    assertRefused(
      () => read(workbookOf({ Pets: PETS }).subarray(0, 500)),
      'bad-data',
      /damaged/,
    );
    assertRefused(
      () => read(zipSync({ 'a.csv': strToU8('a,b') })),
      'bad-data',
      /zip archive/,
    );
  });

  it('is refused past a limit, and where it hides its size', () => {
    // Too short a file could not hold what it declares.
    const noise = `<!-- ${Array.from({ length: 40_000 }, (_, at) => Math.sin(at))} -->`;
    const declaring = (size) => {
      const file = Buffer.from(workbookOf({ Pets: PETS + noise }));
      file.writeUInt32LE(size, file.lastIndexOf('PK\x01\x02') + 24);
      return file;
    };
    assertRefused(
      () => read(declaring(MAX_BYTES + 1)),
      'limit',
      /bytes when unpacked/,
    );
    assertRefused(() => read(declaring(10)), 'bad-data', /larger than it says/);
    const far = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(700);
    assertRefused(() => read(workbookOf({ Far: far })), 'limit', /cells/);
  });
});
