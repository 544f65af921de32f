import { withLocalDigits } from '../../../format/number-format.js';
import { formatTime } from '../../../format/date-format.js';
import {
  formatDuration,
  measureFormat,
  tellingNumber,
  withTrueMinus,
  type Measure,
} from '../../../format/measure.js';
import {
  needsExponent,
  shortTickFormat,
  tickFormat,
} from '../../../format/tick-format.js';
import { withUnit } from '../../../format/unit.js';
import { formatterOf } from '../../../format/value-format.js';
import { isYears } from '../../../guides/ticks/number-ticks.js';
import { parseDate } from '../../../input/cells/dates.js';
import { isGiven } from '../../../keywords/options.js';
import { plainText } from '../../../keywords/text-values.js';
import { columnsOn } from '../data/columns.js';
import type { AxisName, AxisPlan, Range, Scale } from '../kind.js';
import type { PanelPart } from '../layers/panel-layer.js';

type Writer = (value: number) => string;

/** How an axis writes its values. */
export interface AxisFormat extends Pick<Scale, 'format'> {
  /** The columns that its values come from. */
  readonly columns: readonly string[];
  /** What they all measure. Empty where `number_style` is plain. */
  readonly measure: Measure;
  /** Whether its values read as years, which take no separator. */
  readonly years: boolean;
  /** The format that a keyword gives. */
  readonly given?: Writer;
  /** Writes some number ticks. `even` ones have the same decimals. */
  tickWriter(ticks: readonly number[], even: boolean): Writer;
}

/** `extent` is that of the data. */
export function axisFormat(
  name: AxisName,
  part: PanelPart,
  plan: AxisPlan,
  extent: Range,
): AxisFormat {
  const { options, context, labelOf } = part.panel;
  const { locale } = context;
  const isPlain = options.number_style === 'plain';
  const columns = columnsOf(name, part, plan);
  const measure = isPlain ? {} : measureOf(columns, part, plan);
  const isDated =
    !isPlain &&
    /year|date|\byr\b/i.test(columns.join()) &&
    extent[1] - extent[0] > 3;
  const ends: Range = isDated
    ? [Math.floor(extent[0]), Math.ceil(extent[1])]
    : extent;
  const years =
    !plan.time &&
    (measure.grain === 'year' ||
      (!measure.unit &&
        measure.type !== 'duration' &&
        isYears(columns.join(), ends)));
  const given = givenFormat(name, part, plan, columns);
  const span = extent[1] - extent[0];

  const write = (value: number, short: boolean): string => {
    if (years && Number.isInteger(value)) return String(value);
    if (!isPlain) return measureFormat(measure, locale, { span, short })(value);
    return plan.time
      ? formatTime(value, locale)
      : tellingNumber(value, locale, { span, short, rounded: true });
  };
  const heading = options[`label_${name}`];
  const words = (
    heading ? plainText(heading) : columns.map(labelOf).join(' ')
  ).split(/[\s()[\],]+/);
  const { unit } = measure;
  const isUnitSaid =
    unit && /\p{L}/u.test(unit.text) && words.includes(unit.text);

  return {
    columns,
    measure,
    years,
    given,
    format(value, length) {
      if (!plan.categories) return given?.(value) ?? write(value, !!length);
      const at = Math.round(value);
      return given?.(at) ?? plan.format?.(at) ?? plan.categories[at] ?? '';
    },
    tickWriter(ticks, even) {
      const sci = options[`sci_${name}`];
      if (name === 'z' && options.cbar_format)
        return formatterOf(options.cbar_format, {
          locale,
          keyword: 'cbar_format',
          isTime: plan.time,
        });
      const own = given ?? (sci === 'best' ? plan.format : undefined);
      if (own) return (value) => withLocalDigits(own(value), locale);
      if (measure.type === 'duration') return clockWriter(ticks, locale);
      const isAsked = sci !== 'best' || isGiven(options, 'auto_tick_threshold');
      const threshold = options.auto_tick_threshold;
      const exponent =
        sci !== 'best'
          ? sci
          : isPlain || isAsked
            ? needsExponent(ticks, threshold)
            : ticks.some((tick) => needsExponent([tick], threshold));
      // 22,800 reads better than 22.8K.
      const gains =
        ticks.every((tick) => !even || tick % 1e3 === 0) ||
        ticks.some((tick) => Math.abs(tick) >= 1e6);
      const isShort = (plan.short || (!isPlain && gains)) && !isAsked && !years;
      const number =
        (isShort && shortTickFormat(ticks, locale)) ||
        tickFormat(ticks, locale, { exponent, even, years });
      if (isPlain) return (value) => withLocalDigits(number(value), locale);
      return (value) => {
        const text = isAsked
          ? number(value)
          : number(value).replace(/e\+?(-?)0*(?=\d)/, 'e$1');
        return withUnit(
          withLocalDigits(withTrueMinus(text), locale),
          isUnitSaid ? undefined : unit,
          locale,
        );
      };
    },
  };
}

/** The columns that the keywords put on an axis. */
export function axisColumns(
  { facet, plot }: PanelPart,
  name: AxisName,
): readonly string[] {
  return columnsOn(name, { ...facet, z: plot.split.columns.z }, plot.options);
}

/** An axis with a label of its kind's own shows only the columns that the label names. */
function columnsOf(
  name: AxisName,
  part: PanelPart,
  plan: AxisPlan,
): readonly string[] {
  if (plan.columns) return plan.columns;
  if (plan.label === undefined) return axisColumns(part, name);
  const { x, y, z, colorBy } = part.plot.split.columns;
  const labels = [plan.label, ...plan.label.split(' & ')];
  return [...new Set([...x, ...y, ...z, ...(colorBy ? [colorBy] : [])])].filter(
    (column) => labels.includes(part.panel.labelOf(column)),
  );
}

function measureOf(
  columns: readonly string[],
  { panel }: PanelPart,
  plan: AxisPlan,
): Measure {
  if (plan.categories) return {};
  const meanings = columns.flatMap((column) =>
    panel.table.find(column) ? panel.table.meaning(column) : [],
  );
  const shared = <Field extends keyof Measure>(
    field: Field,
  ): Measure[Field] => {
    const values = meanings.map((meaning) => meaning[field]);
    const isSame =
      new Set(values.map((value) => JSON.stringify(value))).size === 1;
    return isSame ? values[0] : undefined;
  };
  if (plan.time) return { type: 'time', grain: shared('grain') };
  const type = shared('type');
  if (type !== 'number' && type !== 'duration') return {};
  // Of numbers, only years are written by their grain, which takes a pass over the rows to find.
  const grain = meanings.every(({ role }) => role === 'period')
    ? shared('grain')
    : undefined;
  return { type, unit: shared('unit'), grain };
}

/** Bars on their side have their y column along x, so a format may go by the column as well as by the axis. */
function givenFormat(
  name: AxisName,
  part: PanelPart,
  plan: AxisPlan,
  columns: readonly string[],
): Writer | undefined {
  const { options, context } = part.panel;
  const other = ({ x: 'y', y: 'x', x2: 'y2', y2: 'x2', z: 'z' } as const)[name];
  const isTurned =
    columns.length > 0 && axisColumns(part, other).includes(columns[0]);
  const axis = isTurned && !options[`${name}_format`] ? other : name;
  const keyword = `${axis}_format` as const;
  const format = options[keyword];
  if (!format) return undefined;
  const use = { locale: context.locale, keyword };
  if (!plan.categories) {
    const write = formatterOf(format, { ...use, isTime: plan.time });
    // A template such as ${:,.0f} puts its currency before the sign.
    return (value) => write(value).replace(/^(\p{Sc})-/u, '−$1');
  }

  const { categories } = plan;
  const isDateFormat =
    typeof format === 'string' ? /%-?[YyBbm]/.test(format) : 'year' in format;
  const areNumbers =
    !isDateFormat && categories.every((text) => Number.isFinite(+text));
  const values = categories.map((text) =>
    areNumbers
      ? +text
      : parseDate(/^\d{4}$/.test(text) ? `${text}-01-01` : text),
  );
  if (axis !== name && areNumbers) return undefined;
  if (values.some(Number.isNaN)) return undefined;
  const write = formatterOf(format, { ...use, isTime: !areNumbers });
  return (at) => (at in values ? write(values[at]) : '');
}

/** Ticks on whole hours leave out their seconds. */
function clockWriter(ticks: readonly number[], locale: string): Writer {
  const hasHours = ticks.some((tick) => Math.abs(tick) >= 3600);
  const isCoarse = hasHours && ticks.every((tick) => tick % 3600 === 0);
  return (seconds) => {
    const text = formatDuration(seconds, locale, { places: 6, hasHours });
    return isCoarse ? text.replace(/:[^:]*$/, '') : text;
  };
}
