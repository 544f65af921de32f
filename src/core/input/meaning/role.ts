import type { LevelOrder, Meaning, Role } from '../types.js';
import { everyValue, isYear } from './grain.js';
import { wordsOf } from './name-words.js';

const ID =
  /(^| )(id|uuid|guid|identifier)$|^id |^(rowid|userid|unnamed \d+|(row|serial|sl|sr|s|order|invoice|account|ticket|case|phone) (no|num|number)|rownames)$/;
/** An id if its values count up. */
const COUNTER =
  /^(#|no|nr|n°|num|index|idx|row|line|rank|pos|position|place|obs|level 0)$/;
const CODE =
  /(^| )(zip|zipcode|postcode|plz|fips|code|sku|isbn|phone)$|^(sex|gender|cluster|class|pclass|group|type|category|status|region|zone|district|ward|department|store|team|lot|wafer|batch|site)$/;
const YEAR =
  /(^| )(year|yr|fy|jahr|año|ano|anno|année|annee|jaar|rok|år|season|年|年份)( |$)/;
const DECIMAL_YEAR = /^decimal (date|year)$|^(year|yr|date|time)( |$)/;
const PERIOD = /^(date|time|time period|period)$/;
/** Numbered periods, with the greatest number of each. */
// prettier-ignore
const NUMBERED: readonly (readonly [RegExp, number])[] = [
  [/^(quarter|qtr|quartal)$/, 4], [/^(month|mon|mo|monat|mois|mes)( (no|num|number))?$/, 600], [/^(weekday|day of week|dow)$/, 7],
  [/^(hour|hr|hour of day|stunde)$/, 24], [/^(nth )?(year|yr|month|week|wk|kw|day|tag|period|season)( (no|num|number|of year|of month))?$/, 4000],
];
/** A period if its values ascend. */
const STEP =
  /^(t|time|elapsed|step|epoch|iteration|iter|round|generation|frame|second|minute)( (time|s|sec|ms|min|h))?$/;

/** What a role is told from. */
export interface RoleEvidence {
  readonly name: string;
  readonly isFirst: boolean;
  /** Whether its place in the header is blank. */
  readonly isUnnamed: boolean;
  peek(): Float64Array | undefined;
}

export function roleOf(
  column: RoleEvidence,
  type: Meaning['type'],
  order: () => LevelOrder | undefined,
): Role {
  if (type === 'time') return 'period';
  if (type === 'duration') return 'amount';
  const words = wordsOf(column.name);
  if (ID.test(words)) return 'id';
  if (type === 'category') {
    const isPeriod =
      order()?.kind === 'calendar' || (YEAR.test(words) && !order());
    return isPeriod ? 'period' : 'name';
  }
  const values = column.peek();
  return values ? roleOfNumbers(column, words, values) : 'amount';
}

function roleOfNumbers(
  { name, isFirst, isUnnamed }: RoleEvidence,
  words: string,
  values: Float64Array,
): Role {
  const areYears = everyValue(values, isYear);
  if (areYears && (YEAR.test(words) || PERIOD.test(words))) return 'period';
  if (
    DECIMAL_YEAR.test(words) &&
    everyValue(values, (value) => isYear(Math.floor(value)))
  )
    return 'period';
  if (
    STEP.test(words) &&
    (isFirst || !/time/.test(words) || risesEvenly(values)) &&
    values[1] > values[0] &&
    mostlyRises(values)
  )
    return 'period';
  if (
    /^(year|yr)$/.test(words) &&
    everyValue(values, (value) => value >= 1000 && value < 3000)
  )
    return 'period';

  const [, greatest] = NUMBERED.find(([form]) => form.test(words)) ?? [];
  const isCode = CODE.test(words) && !/ of /.test(words);
  // Under a heading that is a year itself, or beside a name, 1900 may be an amount.
  const mayBeYears = areYears && values.length > 1 && !(+name > 0);
  const mayBeIndex = isFirst && isUnnamed && values.length > 1;
  const mayBeCounter = COUNTER.test(words) && (isFirst || words !== 'no');
  // The name settles most columns, with no pass over their rows.
  if (
    !(greatest || isCode || mayBeYears || mayBeIndex || mayBeCounter) ||
    !everyValue(values, (value) => Number.isInteger(value) && value >= 0)
  )
    return 'amount';

  if (greatest && everyValue(values, (value) => value <= greatest))
    return 'period';
  if (isCode) return 'name';
  if (mayBeYears && ((isFirst && runsOneWay(values)) || runsInSteps(values)))
    return 'period';
  if (mayBeIndex)
    return new Set(values).size === values.length || values[0] <= 1
      ? 'id'
      : 'amount';
  const countsUp =
    mayBeCounter &&
    values[0] <= 1 &&
    values.length > 1 &&
    everyValue(values, (value) => value <= values.length) &&
    mostlyRises(values);
  return countsUp ? 'id' : 'amount';
}

/** Rises, but for starting again with each run of an experiment. */
function mostlyRises(values: Float64Array): boolean {
  let falls = 0;
  for (let row = 1; row < values.length; row++)
    if (values[row] < values[row - 1]) falls++;
  return falls * 3 < values.length - 1;
}

/** Rises, falls, or repeats as the years of a long table do. */
function runsOneWay(values: Float64Array): boolean {
  const turned = values.map((value) => -value);
  return (
    mostlyRises(values) ||
    mostlyRises(turned) ||
    new Set(values).size < values.length
  );
}

function risesEvenly(values: Float64Array): boolean {
  const step = values[1] - values[0];
  return (
    values.length > 2 && Math.abs(values[2] - values[1] - step) < step * 1e-6
  );
}

/** Three or more years that follow each other, or come every five or ten. */
function runsInSteps(values: Float64Array): boolean {
  const years = [...new Set(values)]
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const step = years[1] - years[0];
  return (
    years.length > 2 &&
    [1, 5, 10].includes(step) &&
    years.every((year, at) => year === years[0] + at * step)
  );
}
