import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import type { ReadOptions } from '../types.js';
import { readAffix, settleAffixes, type Affix } from './affixes.js';
import {
  firstDifference,
  readEach,
  type Cells,
  type RawCell,
  type CellReading,
} from './cells.js';
import {
  parseNumber,
  plainSigns,
  readDigits,
  readNumber,
  type DecimalMark,
} from './numbers.js';
import { plainNumber } from './plain-number.js';

const PARTS = /^(\D*?)([.,]?\d(?:[\d.,'’\s]*\d)?\.?(?:e[+-]?\d+)?)(.*)$/i;
const CODE = /^(0\d+|\d{16,})$/;
const DECADE = /^(1\d|20)\d0$/;
const LONGEST_CELL = 400;
const MOST_AFFIXES = 250;
const POINT_CURRENCY = /[$£¥₹]/;
const ROWS_SEARCHED = 200;

interface Attempt extends CellReading {
  readonly hasComma: boolean;
}

/** Whether a cell is a number, with whatever may stand around one. */
export function mayBeNumber(cell: RawCell): boolean {
  if (typeof cell !== 'string') return typeof cell === 'number';
  if (cell.length > LONGEST_CELL) return false;
  if (!Number.isNaN(plainNumber(cell, 0, cell.length))) return true;
  const [, before, digits, after] = PARTS.exec(plainSigns(cell)) ?? [];
  if (!digits) return /^[-+]?(inf|infinity|∞)$/i.test(cell);
  return !!readAffix(before, after) && !Number.isNaN(parseNumber(digits));
}

/** The cells as numbers, under the decimal mark that fits the most of them. */
export function readNumbers(cells: Cells, options: ReadOptions): CellReading {
  const { decimal, locale = 'en' } = options;
  if (decimal === '.' || decimal === ',') return attempt(cells, decimal)!;
  if (decimal) {
    throw new ChartError(
      'bad-keyword',
      `decimal is ${quoted(decimal)}. Use "." or ",".`,
    );
  }
  const point = attempt(cells, '.')!;
  const mayBeComma =
    point.hasComma ||
    point.odd.length > 0 ||
    cells.continental ||
    (!locale.startsWith('en') && typeof cells.at(0) === 'string') ||
    looksGrouped(cells);
  const comma = mayBeComma && attempt(cells, ',', point.odd.length);
  if (!comma || comma.odd.length > point.odd.length) return point;
  if (comma.odd.length < point.odd.length) return comma;

  const row = firstDifference(point.values, comma.values);
  if (row < 0 || POINT_CURRENCY.test(point.known.unit?.text ?? ''))
    return point;
  const mark = cells.decimal ?? decimalMarkOf(locale);
  const reading = mark === '.' ? point : comma;
  const isUsual =
    mark === '.' &&
    !point.hasComma &&
    !cells.continental &&
    !looksGrouped(cells);
  if (cells.decimal || cells.isPageTable || isUsual) return reading;
  const note = `${quoted(cells.at(row))} in column ${quoted(cells.name)} was read as ${reading.values[row]}, by the page's language. If that is wrong, set decimal to "${mark === '.' ? ',' : '.'}".`;
  return { ...reading, notes: [...reading.notes, note], noted: undefined };
}

const decimalMarks = new Map<string, DecimalMark>([['en', '.']]);

function decimalMarkOf(locale: string): DecimalMark {
  if (!decimalMarks.has(locale))
    decimalMarks.set(
      locale,
      (1.5).toLocaleString(locale).includes(',') ? ',' : '.',
    );
  return decimalMarks.get(locale)!;
}

/** 41.500 beside 980: a program that writes decimals would drop the zeros of one, or add them to the other. */
function looksGrouped({ length, at }: Cells): boolean {
  let isPadded = false;
  let isBare = false;
  for (let row = 0; row < Math.min(length, ROWS_SEARCHED); row++) {
    const cell = at(row);
    if (typeof cell !== 'string') return false;
    if (!cell.includes('.')) isBare ||= /^[1-9]\d{1,2}$/.test(cell);
    else if (/^[1-9]\d{0,2}\.\d{3}$/.test(cell))
      isPadded ||= cell.endsWith('0');
    else return false;
  }
  return isPadded && isBare;
}

function attempt(
  cells: Cells,
  mark: DecimalMark,
  mostOdd?: number,
): Attempt | undefined {
  const affixes: Affix[] = [];
  const counts: number[] = [];
  /** Each spelling's place in `affixes`, counted from 1; 0 if it is no affix. */
  const places = new Map<string, number>();
  let placeOfRow: Uint8Array | undefined;
  let hasComma = false;
  let hasCodes = false;

  function read(cell: RawCell, row: number): number {
    if (typeof cell !== 'string') return typeof cell === 'number' ? cell : NaN;
    if (mark === '.' || !cell.includes('.')) {
      const plain = plainNumber(cell, 0, cell.length);
      if (!Number.isNaN(plain)) return plain;
    }
    if (cell.length > LONGEST_CELL) return NaN;
    hasCodes ||=
      CODE.test(cell) && (cell[0] === '0' || !Number.isSafeInteger(+cell));
    const [, before, digits, after] = PARTS.exec(plainSigns(cell)) ?? [];
    if (!digits) return readNumber(cell, mark);
    if (after === 's' && DECADE.test(digits)) return NaN;
    hasComma ||= digits.includes(',');
    const value = readDigits(digits, mark);
    if (Number.isNaN(value) || !(before || after)) return value;

    const spelling = `${before}0${after}`;
    let place = places.get(spelling);
    if (place === undefined) {
      const affix = affixes.length < MOST_AFFIXES && readAffix(before, after);
      places.set(spelling, (place = affix ? affixes.push(affix) : 0));
    }
    if (!place) return NaN;
    counts[place - 1] = (counts[place - 1] ?? 0) + 1;
    (placeOfRow ??= new Uint8Array(cells.length))[row] = place;
    return value;
  }

  const bare = readEach(
    cells,
    read,
    mostOdd,
    mark === '.' ? cells.plain : undefined,
  );
  if (!bare) return undefined;
  const reading = placeOfRow
    ? withAffixes(cells, bare, placeOfRow, affixes, counts)
    : { ...bare, known: {}, notes: [] };
  return { ...reading, hasComma, hasCodes };
}

function withAffixes(
  cells: Cells,
  { values, odd }: Pick<CellReading, 'values' | 'odd'>,
  placeOfRow: Uint8Array,
  affixes: readonly Affix[],
  counts: readonly number[],
): CellReading {
  const total = values.reduce((sum, value) => sum + +!Number.isNaN(value), 0);
  const { effects, unit, clash } = settleAffixes(affixes, counts, total);
  const refused: number[] = [];
  const flagged: number[] = [];
  placeOfRow.forEach((place, row) => {
    if (!place) return;
    const effect = effects[place - 1];
    const value = values[row] * (effect?.factor ?? NaN);
    // 1.1K is 1100, not 1100.0000000000002.
    values[row] =
      Math.abs(effect?.factor ?? 1) === 1 ? value : +value.toPrecision(15);
    if (!effect) refused.push(row);
    else if (effect.isFlagged) flagged.push(row);
  });

  const notes: string[] = [];
  const column = quoted(cells.name);
  if (flagged.length) {
    const [row] = flagged;
    const others =
      flagged.length > 1
        ? `, and likewise ${flagged.length - 1} more with a flag or a bound`
        : '';
    notes.push(
      `${quoted(cells.at(row))} in row ${row + 1} of column ${column} was read as ${values[row]}${others}. To leave it out, list it in missing.`,
    );
  }
  if (clash) {
    notes.push(
      `Column ${column} mixes ${clash.join(' and ')}, and its numbers are drawn as they stand. Convert them, or choose one with filter.`,
    );
  }
  return {
    values,
    odd: [...odd, ...refused].sort((a, b) => a - b),
    known: { unit },
    noted: clash ? undefined : flagged,
    notes,
    keepsText: affixes.some(
      ({ word, symbol, isMarked }) => word || symbol || isMarked,
    ),
  };
}
