import { once } from '../once.js';
import type { Column, Grain, Meaning, TextColumn } from '../types.js';
import { grainOfNumbers, grainOfTimes } from './grain.js';
import { orderOfLabels } from './level-order.js';
import { roleOf } from './role.js';

/** What a column's meaning is worked out from. */
export interface Evidence {
  readonly name: string;
  readonly type: Column['type'];
  readonly locale?: string;
  peek(): Float64Array | undefined;
  categories(): TextColumn;
}

/** Each field is the one in `known` if it has that field, and is otherwise worked out when it is first read. */
export function meaningOf(
  column: Evidence,
  known: Partial<Meaning> = {},
): Meaning {
  const { name, type: stored, locale } = column;
  const type = known.type ?? (stored === 'text' ? 'category' : stored);
  const role = once(() =>
    'role' in known
      ? known.role!
      : roleOf(name, type, column.peek, column.categories, () => order()),
  );
  const order = once(() => {
    if ('order' in known || stored !== 'text') return known.order;
    return orderOfLabels(column.categories().labels, locale);
  });
  const grain = once((): Grain | undefined => {
    const values = 'grain' in known ? undefined : column.peek();
    if (!values) return known.grain;
    if (type === 'time') return grainOfTimes(values);
    if (type === 'duration')
      return grainOfTimes(
        values.map((seconds) => seconds * 1000),
        'hour',
      );
    return grainOfNumbers(values, role() === 'period');
  });
  return {
    type,
    get role() {
      return role();
    },
    get unit() {
      return known.unit;
    },
    get grain() {
      return grain();
    },
    get order() {
      return order();
    },
    get zone() {
      return known.zone;
    },
  };
}
