// Whether rows that may be totals, by their label or their lack of one, are sums of other rows.
import { once } from '../once.js';
import { agreeingDigits, isRoughSum, stepOf } from './sums.js';
import { hasTotalWord, readsAsName } from './total-words.js';

/** How many lesser subtotals a subtotal may span. */
const MOST_SPANNED = 100;

/** The rows that have one label in one column. The label may be blank. */
export interface Level {
  readonly column: string;
  readonly label: string;
  readonly rows: readonly number[];
}

export interface TotalSearch {
  readonly length: number;
  readonly amounts: readonly Float64Array[];
  /** The rows found to be totals so far. */
  readonly isTotal: Uint8Array;
}

/** A level, with its rows that are not yet known as totals. */
interface Suspect {
  readonly level: Level;
  readonly rows: readonly number[];
  readonly isCalledTotal: boolean;
  readonly isName: boolean;
}

/** The rows of some suspects, and those that are left to be their parts. */
interface SumTrial {
  readonly length: number;
  /** 0 for a part, and 2 for a row that is suspect in several columns, as the corner of a cube is. */
  readonly marks: Uint8Array;
  /** The rows that are no parts, between -1 and the table's length. */
  readonly breaks: readonly number[];
  readonly placeOf: ReadonlyMap<number, number>;
  readonly partCounts: Float64Array;
}

/** One amount, with running figures of the parts. */
interface Tally {
  readonly values: Float64Array;
  readonly sums: Float64Array;
  /** Of the parts that are neither missing nor zero. */
  readonly filledCounts: Float64Array;
  step(): number;
}

/** The rows between two breaks. */
type RowBlock = readonly [after: number, before: number];

/** A level is the sum of all the parts, or each of its rows is that of a block beside it. */
type SumOf = 'table' | 'blocks';

/** The candidates whose rows are sums of rows that no candidate has. */
export function summingLevels(
  candidates: readonly Level[],
  search: TotalSearch,
): Level[] {
  const open = candidates
    .map((level) => ({
      level,
      rows: level.rows.filter((row) => !search.isTotal[row]),
      isCalledTotal: hasTotalWord(level.label),
      isName: readsAsName(level.label),
    }))
    .filter(({ rows }) => rows.length);
  // "All Saints" may be a part like any other, so the surer names are tried alone as well.
  const surer = open.filter(({ isCalledTotal }) => isCalledTotal);
  const found = new Set(
    (surer.length < open.length ? [open, surer] : [open]).flatMap((suspects) =>
      suspects.length ? confirmed(suspects, search) : [],
    ),
  );
  return candidates.filter((level) => found.has(level));
}

function confirmed(suspects: readonly Suspect[], search: TotalSearch): Level[] {
  const { length, amounts } = search;
  const marks = search.isTotal.slice();
  for (const { rows } of suspects)
    for (const row of rows) marks[row] = marks[row] ? 2 : 1;
  const breaks = [-1];
  for (let row = 0; row < length; row++) if (marks[row]) breaks.push(row);
  breaks.push(length);
  const trial: SumTrial = {
    length,
    marks,
    breaks,
    placeOf: new Map(breaks.map((row, place) => [row, place])),
    partCounts: runningSums(length, (row) => +!marks[row]),
  };

  const findings = suspects.map(() => [] as (SumOf | undefined)[]);
  for (const values of amounts) {
    const partAt = (row: number): number => (!marks[row] && values[row]) || 0;
    const tally: Tally = {
      values,
      sums: runningSums(length, partAt),
      filledCounts: runningSums(length, (row) => +(partAt(row) !== 0)),
      step: once(() => stepOf(values)),
    };
    suspects.forEach((suspect, at) => {
      const isSettled = suspect.isName && findings[at].includes('table');
      if (!isSettled && suspect.rows.some((row) => values[row]))
        findings[at].push(whatItSums(suspect, tally, trial));
    });
  }

  const verdicts = suspects.map((one, at) => verdictOf(one, findings[at]));
  // Subtotals come as a set. Among many song titles with "all" in them, a few fit by chance.
  const leads = new Map<string, number>();
  suspects.forEach(({ level: { column } }, at) =>
    leads.set(column, (leads.get(column) ?? 0) + (verdicts[at] ? 1 : -1)),
  );
  return suspects
    .filter(({ level, isCalledTotal }, at) =>
      verdicts[at] === 'blocks'
        ? isCalledTotal || leads.get(level.column)! > 0
        : verdicts[at],
    )
    .map(({ level }) => level);
}

/** One amount bears a name out, as the others may be averages. A blank or a sentence needs half of them. */
function verdictOf(
  { isName }: Suspect,
  findings: readonly (SumOf | undefined)[],
): SumOf | undefined {
  const sums = findings.filter(Boolean);
  if (!isName && sums.length * 2 < findings.length) return undefined;
  return sums.includes('table') ? 'table' : sums[0];
}

function whatItSums(
  { level: { label }, rows, isCalledTotal, isName }: Suspect,
  tally: Tally,
  trial: SumTrial,
): SumOf | undefined {
  const { values, sums, filledCounts } = tally;
  const { length, marks, partCounts } = trial;
  const filled = rows.filter((row) => values[row]);
  const isSlight = (): boolean =>
    filled.length < 2 && Math.abs(values[filled[0]]) < 10 * tally.step();
  if (!isName && !isCalledTotal && isSlight()) return undefined;

  // One part alone is equal by chance too often, unless the name is sure.
  const fewest = isName && /\S.*total|total.*\S|subtotal/i.test(label) ? 1 : 2;
  const isSum = (total: number, block: RowBlock): boolean => {
    const [parts, sum] = [within(partCounts, block), within(sums, block)];
    if (parts < fewest || !isRoughSum(total, sum)) return false;
    return isName || agreeingDigits(total, sum, tally.step(), parts) >= 0;
  };
  // A value that only repeats its one neighbour among blanks and zeros shows nothing.
  const isTelling = (block: RowBlock): boolean =>
    isCalledTotal || within(filledCounts, block) > 1;

  // In a long table, a total's rows together are the sum of all the others.
  const table: RowBlock = [-1, length];
  const own = filled.filter((row) => marks[row] < 2);
  const sumsTable = [filled, own]
    .map((some) => some.reduce((sum, row) => sum + values[row], 0))
    .some((total) => total && isSum(total, table));
  if (sumsTable && partCounts[length] >= 2 * own.length && isTelling(table))
    return 'table';

  if (!isCalledTotal && filled.length * 2 < rows.length) return undefined;
  const sumsBlock = (row: number): boolean =>
    hasBlock(row, trial, (block) => isSum(values[row], block));
  const sumsTellingBlock = (row: number): boolean =>
    hasBlock(
      row,
      trial,
      (block) => isTelling(block) && isSum(values[row], block),
    );
  return filled.every(sumsBlock) && filled.some(sumsTellingBlock)
    ? 'blocks'
    : undefined;
}

/** Whether the whole table passes, or a block that ends or starts at the row. */
function hasBlock(
  row: number,
  { length, breaks, placeOf }: SumTrial,
  passes: (block: RowBlock) => boolean,
): boolean {
  const place = placeOf.get(row)!;
  for (let span = 1; span <= MOST_SPANNED; span++) {
    const [after, before] = [breaks[place - span], breaks[place + span]];
    if (after !== undefined && passes([after, row])) return true;
    if (before !== undefined && passes([row, before])) return true;
  }
  return passes([-1, length]);
}

/** `sums[row]` is the sum of the rows before it. */
function runningSums(
  length: number,
  valueAt: (row: number) => number,
): Float64Array {
  const sums = new Float64Array(length + 1);
  for (let row = 0; row < length; row++)
    sums[row + 1] = sums[row] + valueAt(row);
  return sums;
}

function within(running: Float64Array, [after, before]: RowBlock): number {
  return running[before] - running[after + 1];
}
