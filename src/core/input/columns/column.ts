import { isoText } from '../cells/iso-text.js';
import { checkLimit, MAX_LABELS } from '../limits.js';
import type { Column, Report, TextColumn } from '../types.js';

/** A cell as plain text in no locale: ISO for dates, empty if missing. */
export function cellText(column: Column, row: number): string {
  if (column.type === 'text') return column.labels[column.codes[row]] ?? '';
  const value = column.values[row];
  if (Number.isNaN(value)) return '';
  return column.type === 'time' ? isoText(value) : String(value);
}

/** Numbers the distinct keys in order of first appearance. `undefined` is missing. `twins` is as in `Cells`. */
export function textColumn<Key>(
  name: string,
  length: number,
  keyAt: (row: number) => Key | undefined,
  labelAt: (row: number, key: Key) => string,
  twins?: Int32Array,
): TextColumn {
  const codes = new Int32Array(length);
  const labels: string[] = [];
  const known = new Map<Key | undefined, number>([[undefined, -1]]);
  let last: Key | undefined;
  let code: number | undefined = -1;
  for (let row = 0; row < length; row++) {
    if (twins && twins[row] < row) row = copyTwins(codes, twins, row);
    if (row === length) break;
    const key = keyAt(row);
    // Sorted data repeats a key, which then needs no looking up.
    if (key !== last) code = known.get((last = key));
    if (code === undefined) {
      code = labels.push(labelAt(row, key as Key)) - 1;
      checkLimit(labels.length, MAX_LABELS, 'labels in a column');
      known.set(key, code);
    }
    codes[row] = code;
  }
  return { type: 'text', name, codes, labels };
}

/** Gives the first row from `from` on that has no twin. Engines make a loop fast sooner in a small function. */
function copyTwins(codes: Int32Array, twins: Int32Array, from: number): number {
  let row = from;
  for (; row < codes.length && twins[row] < row; row++)
    codes[row] = codes[twins[row]];
  return row;
}

export function asCategories(column: Column): TextColumn {
  if (column.type === 'text') return column;
  const { name, values } = column;
  return textColumn(
    name,
    values.length,
    (row) => (Number.isNaN(values[row]) ? undefined : values[row]),
    (row) => cellText(column, row),
  );
}

/** The given rows of a column, with only the labels that they use. */
export function takeCells<Kind extends Column>(
  column: Kind,
  rows: Int32Array,
): Kind {
  if (column.type === 'text') return { ...column, ...takeCodes(column, rows) };
  // The series of a long table mostly follow each other, and then need no copy.
  const values = isRun(rows)
    ? column.values.subarray(rows[0], rows[0] + rows.length)
    : valuesAt(column.values, rows);
  return column.report
    ? { ...column, values, report: reportOn(column.report, rows) }
    : { ...column, values };
}

function isRun(rows: Int32Array): boolean {
  let at = 1;
  while (at < rows.length && rows[at] === rows[0] + at) at++;
  return at === rows.length && rows[0] >= 0;
}

export function valuesAt(
  values: Float64Array,
  rows: ArrayLike<number>,
): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) taken[at] = values[rows[at]];
  return taken;
}

/** The value in the last row that has each label. */
export function valuesByCode(
  { codes, labels }: TextColumn,
  values: Float64Array,
): Float64Array {
  const byCode = new Float64Array(labels.length).fill(NaN);
  const isFound = new Uint8Array(labels.length);
  let left = labels.length;
  for (let row = codes.length - 1; row >= 0 && left > 0; row--) {
    const code = codes[row];
    if (code < 0 || isFound[code]) continue;
    byCode[code] = values[row];
    isFound[code] = 1;
    left--;
  }
  return byCode;
}

function takeCodes(
  { codes: from, labels: all }: TextColumn,
  rows: Int32Array,
): Pick<TextColumn, 'codes' | 'labels'> {
  const codes = new Int32Array(rows.length);
  const labels: string[] = [];
  const newCodes = new Int32Array(all.length).fill(-1);
  for (let at = 0; at < rows.length; at++) {
    const code = from[rows[at]];
    if (code >= 0 && newCodes[code] < 0)
      newCodes[code] = labels.push(all[code]) - 1;
    codes[at] = code < 0 ? -1 : newCodes[code];
  }
  return { codes, labels };
}

export function allRows(length: number): Int32Array {
  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}

/** A warning about cells goes when their rows do. */
function reportOn(report: Report, rows: Int32Array): Report | undefined {
  if (!report.rows) return report;
  const left = new Set<number>();
  rows.forEach((row, at) => report.rows!.has(row) && left.add(at));
  return left.size ? Object.assign(() => report(), { rows: left }) : undefined;
}
