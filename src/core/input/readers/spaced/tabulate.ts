import type { Warn } from '../../../chart-error.js';
import { quoted } from '../../../suggest.js';
import { shapeOf } from '../grid/cell-shapes.js';
import { SAMPLE_ROWS } from '../grid/rows.js';
import { planColumns, SPLITTERS, type ColumnPlan } from './column-plan.js';
import {
  atGaps,
  atSpaces,
  countValues,
  isRule,
  uncommented,
  type CharacterSpan,
  type SpacedField,
} from './fields.js';

const MOST_SECTIONS = 50;

/** Text that is lined up with spaces as tab-separated text, line for line. A line of prose is one cell. */
export function tabulate(text: string, plan: ColumnPlan, warn: Warn): string {
  const remarks: string[] = [];
  const sections = sectionsOf(text.split(/\r\n?|\n/));
  const tabulated = sections.flatMap((lines) => {
    const sample = lines.slice(0, SAMPLE_ROWS).filter((line) => line.trim());
    const own =
      sections.length > 1
        ? planColumns(sample, { isGiven: false, rival: 0 })
        : plan;
    return lines.map((_, at) => tabulateLine(lines, at, own ?? plan, remarks));
  });
  if (remarks.length) {
    warn(
      `Text after the last column, such as ${quoted(remarks[0])}, was left out of ${remarks.length} of the rows. If it is data, give it a column.`,
    );
  }
  return tabulated.join('\n');
}

/** Each table has columns of its own. Another may start where a new line of words stands apart from lines of numbers. */
function sectionsOf(lines: readonly string[]): (readonly string[])[] {
  const hasValues = (line = ''): boolean => countValues(atSpaces(line)) > 0;
  const starts = [0];
  const header = lines
    .slice(0, SAMPLE_ROWS)
    .find(
      (line, at) =>
        /\S/.test(line) && !hasValues(line) && hasValues(lines[at + 1]),
    );
  let last = -1;
  for (let at = 0; at < lines.length && starts.length < MOST_SECTIONS; at++) {
    if (!/\S/.test(lines[at])) continue;
    const isApart = last >= 0 && last < at - 1 && lines[at] !== header;
    if (isApart && hasValues(lines[last]) && !hasValues(lines[at]))
      starts.push(at);
    last = at;
  }
  return starts.map((start, at) => lines.slice(start, starts[at + 1]));
}

function tabulateLine(
  lines: readonly string[],
  at: number,
  plan: ColumnPlan,
  remarks: string[],
): string {
  const count = plan.holdsValues.length;
  const line = lines[at];
  const trimmed = line.trim();
  // Past the titles, a line with a word for each column needs no second look.
  const isQuick = plan.isPlain && at > SAMPLE_ROWS && !/^#|"/.test(trimmed);
  const words = isQuick ? trimmed.split(/\s+/) : [];
  if (words.length === count) return words.join('\t');
  if (!trimmed || isRule(line)) return '';
  const cells = /^(#|% )/.test(line)
    ? commentCells(line, lines.slice(at + 1, at + 3), count)
    : cellsOf(line, plan, remarks);
  return (cells ?? [trimmed]).map(asCell).join('\t');
}

function asCell(text: string): string {
  return /^"[^"]*"$/.test(text) || !/["\t]/.test(text)
    ? text
    : `"${text.replaceAll('"', '""')}"`;
}

/** One of the last two comments is a header if it has a name for each column. */
function commentCells(
  line: string,
  next: readonly string[],
  count: number,
): string[] | undefined {
  if (next.every((other) => /^[#%]/.test(other))) return undefined;
  const fields = evenFields(uncommented(line), count);
  if (!fields || countValues(fields) || fields[0].text.endsWith(':'))
    return undefined;
  return fields.map(({ text }) => text);
}

function evenFields(line: string, count: number): SpacedField[] | undefined {
  return SPLITTERS.map((split) => split(line)).find(
    ({ length }) => length === count,
  );
}

function cellsOf(
  line: string,
  plan: ColumnPlan,
  remarks: string[],
): string[] | undefined {
  const { split, holdsValues, extents } = plan;
  const count = holdsValues.length;
  const words = atSpaces(line);
  // In columns of a fixed width, a long negative number touches the one before it.
  const parted = line.trim().split(/\s+|(?<=\d)(?=-\d*\.\d)/);
  if (words.length < count && parted.length === count) return parted;

  const isData = countValues(words) * 2 >= holdsValues.filter(Boolean).length;
  const isSentence =
    words.length > 3 * atGaps(line).length && /[.:]$|: |, /.test(line.trim());
  if (!isData && isSentence) return undefined;
  const own = split(line);
  const even =
    own.length === count
      ? own
      : !(isData && extents) && evenFields(line, count);
  if (even) return even.map(({ text }) => text);
  const placed =
    extents &&
    (isData || words.length <= 2 * count) &&
    byPosition(words, extents, holdsValues, isData ? remarks : undefined);
  if (placed) return placed;
  if (!isData) return headerOfOtherLength(line, words, count);
  return extents && countValues(words) * 2 < words.length
    ? undefined
    : inTurn(words, holdsValues);
}

/** Each word goes to the column that it stands under. Undefined if the words run across the columns. */
function byPosition(
  words: readonly SpacedField[],
  extents: readonly CharacterSpan[],
  holdsValues: readonly boolean[],
  remarks?: string[],
): string[] | undefined {
  const cells = extents.map(() => '');
  const last = extents.length - 1;
  const after: string[] = [];
  let crowded = 0;
  let column = 0;
  let previous: SpacedField | undefined;
  for (const word of words) {
    const overlap = ({ start, end }: CharacterSpan): number =>
      Math.min(end, word.end) - Math.max(start, word.start);
    const runsOn = previous?.end === word.start - 1 && !holdsValues[column];
    const isPlaced =
      runsOn && (column === last || word.end <= extents[column + 1].start);
    while (
      !isPlaced &&
      column < last &&
      overlap(extents[column + 1]) > overlap(extents[column])
    )
      column++;
    previous = word;
    if (
      remarks &&
      holdsValues[last] &&
      cells[last] &&
      shapeOf(word.text) === 'word'
    ) {
      after.push(word.text);
      continue;
    }
    if (cells[column] && holdsValues[column]) crowded++;
    cells[column] = `${cells[column]} ${word.text}`.trim();
  }
  // Only a header has several words over one column of numbers, and it is set out with wider gaps.
  const isSetOut = words.some(
    (word, at) => word.start > (at ? words[at - 1].end + 1 : 0),
  );
  if (remarks ? crowded : !isSetOut || crowded > +!countValues(words))
    return undefined;
  if (after.length) remarks?.push(after.join(' '));
  return cells;
}

/** R leaves out the name of the first column, and `df` ends in `Mounted on`. */
function headerOfOtherLength(
  line: string,
  words: readonly SpacedField[],
  count: number,
): string[] | undefined {
  const names = words.map(({ text }) => text);
  if (names.length === count - 1 && (count > 2 || /^[ "]/.test(line)))
    return ['', ...names];
  if (names.length === count + 1 && /\S {2}/.test(line))
    return [...names.slice(0, count - 1), names.slice(count - 1).join(' ')];
  return undefined;
}

/** Left to right. The words that are too many belong to a column of text: the last, or else the first. */
function inTurn(
  words: readonly SpacedField[],
  holdsValues: readonly boolean[],
): string[] {
  const cells = words.map(({ text }) => text);
  const surplus = cells.length - holdsValues.length;
  const column = holdsValues.at(-1)
    ? holdsValues.indexOf(false)
    : holdsValues.length - 1;
  if (surplus > 0 && column >= 0)
    cells.splice(
      column,
      surplus + 1,
      cells.slice(column, column + surplus + 1).join(' '),
    );
  return cells;
}
