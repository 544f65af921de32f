import { columnShapes, Row } from '../grid/rows.js';
import { commonest } from '../grid/text-grid.js';
import {
  atGaps,
  atGapsAndValues,
  atSpaces,
  countValues,
  isRule,
  uncommented,
  type Extent,
  type Field,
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
  readonly extents?: readonly Extent[];
  /** Whether no field has a space in it. */
  readonly isPlain: boolean;
}

interface Trial {
  readonly split: Splitter;
  readonly lines: readonly string[];
  /** The fields of `lines`, as many in each. */
  readonly rows: readonly Field[][];
  /** The lines just above them, nearest last. */
  readonly above: readonly string[];
  readonly header?: Field[];
  readonly score: number;
}

/** `rival` is how many of the lines a delimiter would split alike. Undefined if spaces do not part columns. */
export function planColumns(
  sample: readonly string[],
  { isGiven, rival }: { isGiven: boolean; rival: number },
): ColumnPlan | undefined {
  const lines = sample.filter((line) => !isRule(line));
  if (lines.length < Math.max(1, rival)) return undefined;
  const spaced = lines.filter(
    (line) => /\S +\S/.test(line) && !/^(#|% )/.test(line),
  );
  const withValues = spaced.filter((line) => /(^| )[-+<$]?\.?\d/.test(line));
  const body = (
    withValues.length * 3 > spaced.length ? withValues : spaced
  ).slice(-TELLING_LINES);
  const [trial] = SPLITTERS.flatMap(
    (split) => attempt(split, body, lines) ?? [],
  ).sort((a, b) => b.score - a.score);
  if (!trial) return undefined;

  const { split, rows, header } = trial;
  const holdsValues = columnShapes(
    rows.map((row) => new Row(row.map(({ text }) => text))),
  ).map((shape) => shape !== 'word');
  const isPlain = trial.lines.every(
    (line) => atSpaces(line).length === rows[0].length,
  );
  const extents = (header && extentsOf([header, ...rows])) ?? extentsOf(rows);
  const plan = { split, holdsValues, extents, isPlain };
  if (isGiven) return plan;
  const isMost =
    spaced.length * 2 >= lines.filter((line) => !/^[#%]/.test(line)).length;
  const isTable = isPadded(trial)
    ? rows.length + +!!header > 1 &&
      rows.length * 3 > body.length &&
      (holdsValues.includes(true) || !!extents)
    : rival * 2 < lines.length &&
      rows.length >= body.length * 0.8 &&
      partsAtOneSpace(trial, plan);
  return isMost && isTable ? plan : undefined;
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
  const isRow = (fields: Field[]): boolean =>
    fields.length === count && countValues(fields) * 2 >= values;
  const regular = even.filter(({ fields }) => isRow(fields));

  const start = all.findIndex(
    (line) => !line.startsWith('#') && isRow(split(line)),
  );
  const above = all.slice(Math.max(0, start - HEADER_LINES), start);
  const header = above
    .flatMap((line) => SPLITTERS.map((one) => one(uncommented(line))))
    .findLast((fields) => fields.length === count && !countValues(fields));
  const isSplitAlike = above.some(
    (line) => split(uncommented(line)).length === count,
  );
  return {
    split,
    lines: regular.map(({ line }) => line),
    rows: regular.map(({ fields }) => fields),
    above,
    header,
    score: regular.length * (header ? (isSplitAlike ? 1.6 : 1.5) : 1),
  };
}

function extentsOf(rows: readonly Field[][]): Extent[] | undefined {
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
