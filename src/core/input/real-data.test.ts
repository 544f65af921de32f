import { csvParse, tsvParse } from 'd3-dsv';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { read } from '../../../test/tables.js';
import { cellText } from './columns/table.js';

// Date.parse, the reference here, reads a date with no zone as local.
process.env.TZ = 'UTC';

const FOLDER = new URL(
  '../../../node_modules/vega-datasets/data/',
  import.meta.url,
);
const PARSERS = { csv: csvParse, tsv: tsvParse, json: JSON.parse };
const CHECKED_ROWS = 500;

function assertCell(column, row, written) {
  const text = String(written ?? '').trim();
  const place = `${column.name}, row ${row}: ${text}`;
  if (column.type === 'text') assert.equal(cellText(column, row), text, place);
  else if (column.type === 'time')
    assert.equal(column.values[row], Date.parse(text), place);
  else
    assert.equal(
      column.values[row],
      text ? Number(text.replaceAll(',', '')) : NaN,
      place,
    );
}

for (const file of readdirSync(FOLDER)) {
  const parse = PARSERS[file.split('.').pop()];
  if (!parse) continue;
  const bytes = readFileSync(new URL(file, FOLDER));
  if (parse === JSON.parse && !/^\s*\[/.test(bytes.toString('utf8', 0, 20)))
    continue;

  it(`reads ${file} as d3-dsv or JSON.parse does`, () => {
    const rows = parse(new TextDecoder().decode(bytes));
    const { table, warnings } = read(bytes, { keep_totals: true });
    assert.deepEqual(warnings, []);
    assert.equal(table.length, rows.length);
    const step = Math.ceil(rows.length / CHECKED_ROWS);
    for (const key of Object.keys(rows[0])) {
      // Its fields are columns of their own.
      if (rows[0][key]?.constructor === Object) continue;
      const column = table.column(key);
      for (let row = 0; row < rows.length; row += step) {
        const written = rows[row][key];
        if (!written || typeof written !== 'object')
          assertCell(column, row, written);
      }
    }
  });
}
