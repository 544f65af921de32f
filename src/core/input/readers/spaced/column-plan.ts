import { columnShapes, Row } from '../grid/rows.js';
import { commonest } from '../grid/text-grid.js';
import {
  atFirstSpace,
  atGaps,
  atGapsAndValues,
  atSpaces,
  countValues,
  isRule,
  uncommented,
  type CharacterSpan,
  type SpacedField,
  type Splitter,
} from './fields.js';

/** In order of preference. */
export const SPLITTERS = [atGapsAndValues, atSpaces, atGaps];
const TELLING_LINES = 100;
const HEADER_LINES = 3;

/** How the lines of a text that is lined up with spaces fall into columns. */
export interface ColumnPlan {
  readonly split: Splitter;
  /** Whether each column holds numbers or dates. */
  readonly holdsValues: readonly boolean[];
  /** Where each column lies in a line, if they line up. */
  readonly extents?: readonly CharacterSpan[];
  /** Whether no field has a space in it. */
  readonly isPlain: boolean;
}

interface Trial {
  readonly split: Splitter;
  readonly lines: readonly string[];
  /** The fields of `lines`, as many in each. */
  readonly rows: readonly SpacedField[][];
  /** The lines just above them, nearest last. */
  readonly above: readonly string[];
  readonly header?: SpacedField[];
  readonly score: number;
}

/** What `uniq -c` writes: a count that ends at one place, a space, and a line that may hold anything. */
export function planCounts(lines: readonly string[]): ColumnPlan | undefined {
  const ends = lines.map((line) => /^ *\d+(?= \S| ?$)/.exec(line)?.[0].length);
  const areCounts =
    ends.every((end) => end && end === ends[0]) &&
    lines.some((line) => line.startsWith('  ')) &&
    !lines.every((line) => /^( *[-\d.]+( |$)){3}/.test(line));
  return areCounts
    ? { split: atFirstSpace, holdsValues: [true, false], isPlain: false }
    : undefined;
}

/** `rival` is how many of the lines a delimiter would split alike. Undefined if spaces do not part columns. */
export function planColumns(
  sample: readonly string[],
  { isGiven, rival }: { isGiven: boolean; rival: number },
): ColumnPlan | undefined {
  const lines = sample.filter((line) => !isRule(line));
  const written = lines.filter((line) => !/^(#|% )/.test(line));
  const spaced = written.filter((line) => /\S +\S/.test(line));
  if (
    spaced.length < Math.max(1, rival, written.length / 2) &&
    !(isGiven && spaced.length)
  )
    return undefined;

  // Lines with numbers tell the columns best. A table of words has none.
  const withValues = spaced.filter((line) => /(^| )[-+<$]?\.?\d/.test(line));
  for (const all of withValues.length > 1 || spaced.length < 3
    ? [withValues, spaced]
    : [spaced]) {
    const body = all.slice(-TELLING_LINES);
    const trials = SPLITTERS.flatMap(
      (split) => attempt(split, body, lines) ?? [],
    );
    const [trial] = trials.sort((a, b) => b.score - a.score);
    if (!trial) continue;
    const plan = planOf(trial);
    const share = trial.rows.length / body.length;
    const isTable = isPadded(trial)
      ? trial.rows.length + +!!trial.header > 1 &&
        share > 1 / 3 &&
        (plan.holdsValues.includes(true) || !!plan.extents)
      : rival * 2 < lines.length &&
        share >= 0.8 &&
        all.length * 2 >= spaced.length &&
        partsAtOneSpace(trial, plan);
    if (isGiven || isTable) return plan;
  }
  return undefined;
}

function planOf({ split, lines, rows, header }: Trial): ColumnPlan {
  const count = rows[0].length;
  const shapes = columnShapes(
    rows.map((row) => new Row(row.map(({ text }) => text))),
  );
  return {
    split,
    holdsValues: shapes.map((shape) => shape !== 'word'),
    extents:
      (header?.length === count && extentsOf([header, ...rows])) ||
      extentsOf(rows),
    isPlain: lines.every((line) => atSpaces(line).length === count),
  };
}

function attempt(
  split: Splitter,
  body: readonly string[],
  all: readonly string[],
): Trial | undefined {
  const parsed = body.map((line) => ({ line, fields: split(line) }));
  const [count] = commonest(parsed.map(({ fields }) => fields.length));
  if (!count || count < 2) return undefined;
  const even = parsed.filter(({ fields }) => fields.length === count);
  const [values = 0] = commonest(even.map(({ fields }) => countValues(fields)));
  const isRow = (fields: SpacedField[]): boolean =>
    fields.length === count && countValues(fields) * 2 >= values;
  const regular = even.filter(({ fields }) => isRow(fields));

  const start = all.findIndex(
    (line) => !line.startsWith('#') && isRow(split(line)),
  );
  const above = all.slice(Math.max(0, start - HEADER_LINES), start);
  const header = above
    .flatMap((line) => SPLITTERS.map((one) => one(uncommented(line))))
    .findLast((fields) => !countValues(fields) && namesColumns(fields, count));
  const isSplitAlike =
    header?.length === count &&
    above.some((line) => split(uncommented(line)).length === count);
  return {
    split,
    lines: regular.map(({ line }) => line),
    rows: regular.map(({ fields }) => fields),
    above,
    header,
    score: regular.length * weightOf(header, count, isSplitAlike),
  };
}

/** A header that bears a split out counts for as much as half of its rows. */
function weightOf(
  header: readonly SpacedField[] | undefined,
  count: number,
  isSplitAlike: boolean,
): number {
  if (!header) return 1;
  return isSplitAlike ? 1.6 : header.length === count ? 1.5 : 1.4;
}

/** Data frames leave the first column with no name, and indent the header past it. */
function namesColumns(fields: readonly SpacedField[], count: number): boolean {
  return (
    fields.length === count ||
    (count > 2 && fields.length === count - 1 && fields[0].start > 2)
  );
}

function extentsOf(
  rows: readonly SpacedField[][],
): CharacterSpan[] | undefined {
  const extents = rows[0].map((_, at) => ({
    start: Math.min(...rows.map((row) => row[at].start)),
    end: Math.max(...rows.map((row) => row[at].end)),
  }));
  const areApart = extents.every(
    ({ start }, at) => !at || start >= extents[at - 1].end,
  );
  return areApart ? extents : undefined;
}

/** Whether spaces were added to line things up. */
function isPadded({ lines }: Trial): boolean {
  return (
    lines.filter((line) => /\S {2,}\S|^ +[\d.]+\w? /.test(line)).length * 2 >=
    lines.length
  );
}

/** With single spaces, a table must be told from one column of `Product 1`, `18 to 24` or `12 kg`. */
function partsAtOneSpace(
  { lines, rows, above, header }: Trial,
  plan: ColumnPlan,
): boolean {
  const { holdsValues, isPlain } = plan;
  const isSame = (at: number): boolean =>
    rows.every((row) => row[at].text === rows[0][at].text);
  if (rows.every((row) => row.some(({ text }) => text.startsWith('"'))))
    return true;
  const values = holdsValues.filter(Boolean).length;
  const hasFixedWord =
    rows.length > 1 && holdsValues.some((holds, at) => !holds && isSame(at));
  const areDates = lines.every((line) =>
    /^(\S+ \d\d?:\d\d\S*( [AP]M)?|(\d\d? )?\p{L}+ (\d\d?, )?(19|20)\d\d)$/u.test(
      line.trim(),
    ),
  );
  if (!values || areDates || (hasFixedWord && values < 3)) return false;
  if (header) return isPlain || values > 1;
  const isUnderOneName =
    above.length > 0 && !above[above.length - 1].startsWith('#');
  if (values > 2 || (!isUnderOneName && values > 1))
    return !lines.every(
      (line) =>
        /^\d{1,3}( \d{3})+([.,]\d+)?$/.test(line.trim()) && isUnderOneName,
    );
  return (
    !above.length &&
    rows.length > 1 &&
    holdsValues.length === 2 &&
    !lines.some((line) => /^\d+ (to|-|or|and) /.test(line))
  );
}
