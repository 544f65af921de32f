import { ChartError, type Warn } from '../../chart-error.js';
import { parseNumber } from '../../input/cells/numbers.js';
import { entriesOf, isRecord, tagOf } from '../../input/json.js';
import { isList } from '../../input/lists.js';
import type { Spec } from '../../keywords/keyword.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';
import {
  badBar,
  checkCounts,
  checkValue,
  totalOf,
  type ShareBar,
  type ShareBars,
  type Segment,
  type SegmentKey,
} from './bars.js';
import type { BarOptions } from './keywords.js';

const BAR_KEYS = ['name', 'values', 'style'];
const VALUE_KEYS = ['label', 'value', 'style'];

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
): ShareBars {
  const written = writtenBars(data, options.name);
  const { labels } = options;
  const series = new Set<SegmentKey>();
  let count = 0;
  let blanks = 0;

  const bars = written.map((bar, index): ShareBar => {
    const { name: given, values } = bar;
    const name = given === undefined ? given : String(given ?? '');
    if (!name?.trim() && (name !== undefined || written.length > 1)) {
      throw new ChartError(
        'bad-data',
        `Bar ${index + 1} has an empty name. Give it one.`,
      );
    }
    const segments: Segment[] = [];
    const keyed = isKeyed(values) ? entriesOf(values) : undefined;
    const items = keyed ?? (isList(values) ? values : [values]);
    checkCounts(items.length, 0);
    for (let at = 0; at < items.length; at++) {
      const segment = keyed
        ? segmentOf(keyed[at][1], keyed[at][0], name)
        : segmentOf(items[at], labels?.[at] || at, name);
      if (segment) {
        segments.push(segment);
        series.add(segment.series);
      } else blanks++;
    }
    checkCounts((count += segments.length), series.size);

    if (!segments.length) throw badBar(name, 'has no values. Give it some.');
    const total = totalOf(segments, name);
    if (!total) throw badBar(name, 'has only zeros. Give it a value above 0.');
    return { name, segments, total, style: styleOf(bar, name, BAR_KEYS) };
  });
  warnOfLeftOut(warn, blanks, 'with no value', { noun: 'segment' });
  return { bars, series: [...series] };
}

function writtenBars(data: unknown, name: string | undefined): Spec[] {
  const list = Array.isArray(data) ? data : [data];
  if (isBar(list[0])) {
    if (list.length === 1) return [{ name, ...list[0] }];
    return list.map((bar) => (isRecord(bar) ? bar : { values: bar }));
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

function segmentOf(
  item: unknown,
  series: SegmentKey,
  name: string | undefined,
): Segment | undefined {
  if (typeof item !== 'object' || !isRecord(item) || !isValueObject(item)) {
    if ((item ?? '') === '') return undefined;
    return { series, value: amountOf(item, name), style: undefined };
  }
  const { value, label } = item;
  if ((value ?? '') === '') return undefined;
  return {
    series: String(label ?? '') || series,
    value: amountOf(value, name),
    style: styleOf(item, name, VALUE_KEYS),
  };
}

function amountOf(written: unknown, name: string | undefined): number {
  const amount = isNumeric(written) ? Number(written) : NaN;
  const value = typeof written === 'string' ? parseNumber(written) : amount;
  checkValue(value, name, written);
  return value;
}

/** Style keywords may stand in `style` or beside it, as `label_style` does. */
function styleOf(
  holder: Spec,
  name: string | undefined,
  taken: readonly string[],
): Spec | undefined {
  const { style } = holder;
  const own = style ?? {};
  if (!isRecord(own)) {
    throw badBar(
      name,
      `has the style ${quoted(style)}. Use an object such as {"color": "teal"}.`,
    );
  }
  const beside = Object.entries(holder).filter(([key]) => !taken.includes(key));
  if (!style && !beside.length) return undefined;
  return { ...Object.fromEntries(beside), ...own };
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
