import assert from 'node:assert/strict';
import { cellText } from '../src/core/input/columns/table.js';
import { readDataset } from '../src/core/input/dataset.js';
import { prepareReaders } from '../src/core/input/prepare-readers.js';
import { shapeData } from '../src/core/input/shaping.js';

// The readers of gzip, HTML and workbooks.
await prepareReaders(Uint8Array.of(0x1f, 0x8b));
await prepareReaders(Uint8Array.of(0x50, 0x4b, 3));

/** Any source as a table, with its warnings. */
export function read(source, options = {}) {
  const warnings = [];
  const warn = (text) => warnings.includes(text) || warnings.push(text);
  const reading = { ...options, warnOfColumn: warn };
  const dataset = readDataset(source, reading, warn);
  return { table: shapeData(dataset, options, reading).table(), warnings };
}

/** Each column by name: numbers as numbers, dates and labels as text, null where missing. */
export function columnsOf(source, options = {}) {
  const { table } = read(source, options);
  const cells = (column) =>
    Array.from({ length: table.length }, (_, row) => {
      const text = cellText(column, row);
      if (!text) return null;
      return column.type === 'number' ? column.values[row] : text;
    });
  return Object.fromEntries(
    table.names.map((name) => [name, cells(table.column(name))]),
  );
}

export function assertRefused(action, code, message) {
  assert.throws(action, { name: 'ChartError', code, message });
}
