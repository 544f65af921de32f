import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefused, columnsOf, read } from '../../../test/tables.js';
import { readDataset } from './dataset.js';
import { MAX_BYTES, MAX_COLUMNS } from './limits.js';
import { decodeText } from './readers/decode.js';
import { FetchedFile } from './sources.js';

const CSV = 'city,sales\nZürich,1234.5\nKöln,-12\nNice,7\n';
const EXPECTED = { city: ['Zürich', 'Köln', 'Nice'], sales: [1234.5, -12, 7] };
const LINES = [
  '{"city":"Zürich","sales":1234.5}',
  '{"city":"Köln","sales":-12}',
  '{"city":"Nice","sales":7}',
];
const JSON_TEXT = `[${LINES}]`;
const TABLE =
  '<table><tr><th>city<th>sales<tr><td>Z&uuml;rich<td><b>1,234.5</b><tr><td>K&#xf6;ln</td><td>&minus;12</td></tr><tr><td>Nice&nbsp;<td>7</table>';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const valueOf = (source, options = {}) =>
  readDataset(source, options, assert.fail)?.value;

describe('a file as people save it', () => {
  const forms = {
    'UTF-8 with a mark': Buffer.from(`\ufeff${CSV}`),
    'an ArrayBuffer': new TextEncoder().encode(CSV).buffer,
    'UTF-16 LE': utf16(`\ufeff${CSV}`),
    'UTF-16 BE': utf16(`\ufeff${CSV}`).swap16(),
    'UTF-16 LE with no mark': utf16(CSV),
    'UTF-16 BE with no mark': utf16(CSV).swap16(),
    'Windows-1252': Buffer.from(CSV, 'latin1'),
    'NUL padding': Buffer.from(CSV.replace('Nice', 'Nice\0')),
    'a terminal’s colours': CSV.replace('Nice', '\x1b[1;32mNice\x1b[0m'),
    'Ctrl-Z': `${CSV}\x1a`,
    CRLF: CSV.replaceAll('\n', '\r\n'),
    CR: CSV.replaceAll('\n', '\r'),
    'no last line break': CSV.trim(),
    tabs: CSV.replaceAll(',', '\t'),
    pipes: CSV.replaceAll(',', '|'),
    'semicolons and decimal commas':
      'city;sales\nZürich;1.234,5\nKöln;-12\nNice;7',
    'sep=': `sep=:\n${CSV.replaceAll(',', ':')}`,
    'every cell quoted': CSV.replace(/[^,\n]+/g, '"$&"'),
    'curly quotes': CSV.replace(/[^,\n]+/g, '“$&”'),
    'padding and indentation': CSV.replace(/[^,\n]+/g, '  $&\xa0'),
    'trailing delimiters': CSV.replaceAll('\n', ',,\n'),
    'empty rows': `\n${CSV.replaceAll('\n', '\n\n,\n')}`,
    'a title': `Sales report\n${CSV}`,
    'a padded title': `Sales report,\n,\n${CSV}`,
    'comment lines': `# exported today\n# by hand\n${CSV}`,
    'a repeated header': CSV.replace('Nice', 'city,sales\nNice'),
    'a Markdown fence': `\`\`\`csv\n${CSV}\`\`\`\n`,
    JSON: JSON_TEXT,
    'JSON lines': `${LINES.join('\r\n')}\r\n`,
    'JSON in a fence': `\`\`\`json\n${JSON_TEXT}\n\`\`\``,
    'JSON under a comment': `// exported today\n${JSON_TEXT}`,
    'an HTML table': TABLE,
    'a page with a table': `<!doctype html><script>"<table><tr><td>x</table>"</script><!-- <table> --><table><tr><td>${TABLE}</table>`,
  };
  for (const [form, source] of Object.entries(forms)) {
    it(`reads ${form}`, () => {
      assert.deepEqual(columnsOf(source), EXPECTED);
      assert.deepEqual(read(source).warnings, []);
    });
  }

  const extras = {
    'a title': `Sales, by city\n\n${CSV}`,
    'a footnote': `${CSV}\nFigures are provisional\n`,
    units: CSV.replace('\n', '\n,EUR\n'),
    'a total': `${CSV}Total,1229.5\n`,
  };
  for (const [extra, source] of Object.entries(extras)) {
    it(`leaves out ${extra} and says so`, () => {
      assert.deepEqual(columnsOf(source), EXPECTED);
      assert.match(read(source).warnings.join(), new RegExp(`as ${extra}`));
    });
  }

  it('leaves out a row of dashes for units', () => {
    assert.deepEqual(columnsOf(CSV.replace('\n', '\n,-\n')), EXPECTED);
  });

  it('keeps a company called Total', () => {
    assert.deepEqual(columnsOf('firm,n\nBP,3\nShell,4\nTotal,5').n, [3, 4, 5]);
  });

  it('loses one letter, not all accents, to a stray byte', () => {
    assert.equal(
      decodeText(Buffer.concat([Buffer.from('Zürich Köln'), Buffer.of(0xe9)])),
      'Zürich Köln\ufffd',
    );
  });

  it('warns of a letter that it could not read', () => {
    const bytes = Buffer.concat([
      Buffer.from('city\nZürich\nKöln'),
      Buffer.of(0xe9),
    ]);
    assert.match(read(bytes).warnings[0], /set encoding/);
  });

  it('warns when another code page is read as Windows-1252', () => {
    const warningsOf = (name, options) =>
      read(Buffer.from(`City,People\n${name},1\nOslo,2`, 'latin1'), options)
        .warnings;
    const moscow = '\xcc\xee\xf1\xea\xe2\xe0';
    assert.match(warningsOf(moscow)[0], /Windows-1252.*set encoding/);
    assert.match(warningsOf('\xb1\xb1\xbe\xa9')[0], /set encoding/);
    assert.deepEqual(warningsOf(moscow, { encoding: 'windows-1251' }), []);
    assert.deepEqual(warningsOf('Hämeenkyrö Päijänne'), []);
  });

  it('decodes the Windows extras, and a named encoding', () => {
    assert.equal(decodeText(Uint8Array.of(0x80, 0x31, 0x92, 0x9f)), '€1’Ÿ');
    assert.equal(decodeText(Uint8Array.of(0xc4, 0xe0), 'windows-1251'), 'Да');
    assertRefused(
      () => decodeText(Uint8Array.of(65), 'klingon'),
      'bad-keyword',
      /klingon/,
    );
  });

  it('follows a server’s charset, unless that is a usual default', () => {
    const sent = (text, encoding, charset, options) =>
      columnsOf(
        new FetchedFile(Buffer.from(`city\n${text}`, encoding), charset),
        options,
      ).city[0];
    assert.equal(sent('\xa3\xf3d\xbc', 'latin1', 'ISO-8859-2'), 'Łódź');
    assert.equal(
      sent('\xc4\xe0', 'latin1', 'iso-8859-2', { encoding: 'windows-1251' }),
      'Да',
    );
    assert.equal(sent('Köln', 'latin1', 'utf-8'), 'Köln');
    assert.equal(sent('Köln', 'utf8', 'iso-8859-1'), 'Köln');
    assert.equal(sent('Köln', 'utf8', 'binary'), 'Köln');
  });

  it('names a file that is no data', () => {
    const files = {
      'PK\x03\x04': /xlsx/,
      'PAR1\x15': /Parquet/,
      '%PDF-1.7': /PDF/,
      '\x89PNG': /PNG/,
      '<!DOCTYPE html><p>Sign in': /web page/,
      ['\x01\x02\x03\x04'.repeat(9)]: /binary/,
    };
    for (const [start, message] of Object.entries(files)) {
      assertRefused(
        () => read(Buffer.from(start, 'latin1')),
        'bad-data',
        message,
      );
    }
  });
});

describe('CSV', () => {
  it('keeps delimiters, quotes and line breaks inside quotes', () => {
    assert.deepEqual(columnsOf('a,b\n"x, ""y""\nz",5" disk\n="007",'), {
      a: ['x, "y"\nz', '007'],
      b: ['5" disk', null],
    });
  });

  it('reads one column, with or without decimal commas', () => {
    assert.deepEqual(columnsOf('v\n1,5\n2,25'), { v: [1.5, 2.25] });
    assert.deepEqual(columnsOf('1\n2\n3'), { 0: [1, 2, 3] });
  });

  it('tells a header from data', () => {
    assert.deepEqual(read('name,2023,2024\na,1,2').table.names, [
      'name',
      '2023',
      '2024',
    ]);
    assert.deepEqual(read('question,1,2,3\na,9,4,7').table.names, [
      'question',
      '1',
      '2',
      '3',
    ]);
    assert.deepEqual(columnsOf('Yes,48\nNo,46'), {
      0: ['Yes', 'No'],
      1: [48, 46],
    });
    assert.match(read('Yes,48\nNo,46').warnings[0], /header_row to 1/);
  });

  it('obeys header_row and delimiter', () => {
    assert.deepEqual(columnsOf('p,q\na,5\n1,2', { header_row: 2 }), {
      a: [1],
      5: [2],
    });
    assert.deepEqual(columnsOf('a,b', { header_row: 0 }), {
      0: ['a'],
      1: ['b'],
    });
    assert.deepEqual(columnsOf('a b\n1 2', { delimiter: ' ' }), {
      a: [1],
      b: [2],
    });
    assertRefused(
      () => read(CSV, { header_row: 99 }),
      'bad-keyword',
      /header_row/,
    );
    assertRefused(
      () => read(CSV, { delimiter: 'ab' }),
      'bad-keyword',
      /delimiter/,
    );
  });

  it('names blank and repeated columns apart', () => {
    assert.deepEqual(read(',a,a,__proto__\n1,2,3,4').table.names, [
      '0',
      'a',
      'a (2)',
      '__proto__',
    ]);
  });

  it('points at a row that is too long and a quote left open', () => {
    assertRefused(
      () => read('a,b\nx,1\ny,1,234\nz,2'),
      'bad-syntax',
      /Line 3 has 3 cells/,
    );
    assertRefused(
      () => read('a,b\nx,1,5\ny,2,5'),
      'bad-syntax',
      /Line 2 has 3 cells/,
    );
    assertRefused(
      () => read('a,b\n1,"x\n2,y'),
      'bad-syntax',
      /line 2, column 3/,
    );
    assertRefused(
      () => read('a,b\n1,"x\n2,"y"'),
      'bad-syntax',
      /line 2, column 3/,
    );
  });

  it('refuses what is over a limit', () => {
    assertRefused(() => read('a,'.repeat(MAX_COLUMNS + 1)), 'limit', /columns/);
    assertRefused(() => read(new Uint8Array(MAX_BYTES + 1)), 'limit', /bytes/);
  });
});

describe('short text', () => {
  it('is no data when blank, and an empty table when only a header', () => {
    for (const source of [
      null,
      undefined,
      '',
      ' \n',
      '[]',
      '{}',
      [],
      {},
      new Map(),
      new Uint8Array(),
    ]) {
      assert.equal(readDataset(source, {}, assert.fail), undefined);
    }
    assert.deepEqual(columnsOf('a,b\n'), { a: [], b: [] });
  });

  it('is a list when it is one line of numbers', () => {
    const lists = {
      '30,16,4': [30, 16, 4],
      '37': [37],
      '1, 2,3': [1, 2, 3],
      '1,5; 2,5': [1.5, 2.5],
      '1,200, 3,400': [1200, 3400],
      '30% 70%': [30, 70],
    };
    for (const [text, numbers] of Object.entries(lists))
      assert.deepEqual(valueOf(text), numbers);
    assert.deepEqual(valueOf('1,5', { decimal: ',' }), [1.5]);
    assertRefused(() => valueOf('1,000,2,000'), 'ambiguous-data', /thousands/);
  });

  it('says when an object became text', () => {
    assertRefused(
      () => valueOf('[object Object],[object Object]'),
      'bad-data',
      /object became.*property/,
    );
  });
});
