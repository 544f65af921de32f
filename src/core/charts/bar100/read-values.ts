import { ChartError, type Warn } from '../../chart-error.js';
import { entriesOf, isRecord, tagOf } from '../../input/json.js';
import { parseNumber } from '../../input/numbers.js';
import { isList } from '../../input/records.js';
import type { Spec } from '../../keywords/keyword.js';
import { quoted } from '../../suggest.js';
import {
  badBar,
  checkCounts,
  checkValue,
  totalOf,
  type Bar,
  type Bars,
  type Segment,
  type Series,
} from './bars.js';
import type { BarOptions } from './keywords.js';

/** Whether a list is of bars or of values, rather than of a table's rows. */
export function isOwnList(list: readonly unknown[]): boolean {
  const isValue = (item: unknown): boolean =>
    isRecord(item)
      ? Object.keys(item).every((key) =>
          /^(value|label|style|label_?style)$/i.test(key),
        )
      : !isList(item);
  return isBar(list[0]) || list.some(isNumeric) || list.every(isValue);
}

/** Reads the chart's own shapes: one bar's values, a list of `{name, values}`, or values by the bar's name. */
export function readValues(
  data: unknown,
  options: BarOptions,
  warn: Warn,
): Bars {
  const written = writtenBars(data, options.name);
  const series = new Set<Series>();
  let count = 0;
  let blanks = 0;

  const bars = written.map(({ name: given, values, ...rest }, index): Bar => {
    const name = given === undefined ? given : String(given ?? '');
    if (!name?.trim() && (name !== undefined || written.length > 1)) {
      throw new ChartError(
        'bad-data',
        `Bar ${index + 1} has an empty name. Give it one.`,
      );
    }
    const items = itemsOf(values);
    const segments = items.flatMap(
      ([key, item], at) =>
        segmentOf(item, key ?? options.labels?.[at] ?? at, name) ?? [],
    );
    blanks += items.length - segments.length;
    for (const segment of segments) series.add(segment.series);
    checkCounts((count += segments.length), series.size);

    if (!segments.length) throw badBar(name, 'has no values. Give it some.');
    const total = totalOf(segments, name);
    if (!total) throw badBar(name, 'has only zeros. Give it a value above 0.');
    return { name, segments, total, style: styleOf(rest, name) };
  });
  if (blanks) warn(`Missing values are left out: ${blanks}.`);
  return { bars, series: [...series] };
}

function writtenBars(data: unknown, name: string | undefined): Spec[] {
  const list = Array.isArray(data) ? data : [data];
  if (isBar(list[0])) {
    return list.map((bar) => ({
      name: list.length > 1 ? undefined : name,
      ...(isRecord(bar) ? bar : { values: bar }),
    }));
  }
  const entries = isKeyed(data) ? entriesOf(data) : [];
  const holdsBars = entries.some(
    ([, item]) => isList(item) || (isKeyed(item) && !isValueObject(item)),
  );
  if (!holdsBars) return [{ name, values: data }];
  return entries.map(([key, values]) => ({
    name: key,
    ...(isBar(values) ? values : { values }),
  }));
}

function itemsOf(values: unknown): [string | undefined, unknown][] {
  if (isKeyed(values)) return entriesOf(values);
  const list = isList(values) ? values : [values];
  checkCounts(list.length, 0);
  return Array.from(list, (item) => [undefined, item]);
}

function segmentOf(
  item: unknown,
  fallback: Series,
  name: string | undefined,
): Segment | undefined {
  const isObject = isRecord(item);
  const { value: raw, label, ...rest }: Spec = isObject ? item : {};
  const written = isObject && 'value' in item ? raw : item;
  if ((written ?? '') === '') return undefined;
  const value =
    typeof written === 'string'
      ? parseNumber(written)
      : isNumeric(written)
        ? Number(written)
        : NaN;
  checkValue(value, name, written);
  return {
    series: String(label ?? '') || fallback,
    value,
    style: isObject ? styleOf(rest, name) : undefined,
  };
}

/** Style keywords may stand in `style` or beside it, as `label_style` does. */
function styleOf(
  { style, ...beside }: Spec,
  name: string | undefined,
): Spec | undefined {
  const own = style ?? {};
  if (!isRecord(own)) {
    throw badBar(
      name,
      `has the style ${quoted(style)}. Use an object such as {"color": "teal"}.`,
    );
  }
  const all = { ...beside, ...own };
  return Object.keys(all).length ? all : undefined;
}

function isNumeric(item: unknown): boolean {
  return typeof item === 'number' || typeof item === 'bigint';
}

function isKeyed(item: unknown): item is object {
  return isRecord(item) || tagOf(item) === 'Map';
}

function isBar(item: unknown): item is Spec {
  return isRecord(item) && (isList(item.values) || isKeyed(item.values));
}

function isValueObject(item: object): boolean {
  return Object.hasOwn(item, 'value');
}
