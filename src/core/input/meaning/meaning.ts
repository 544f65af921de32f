import { once } from '../once.js';
import type { Column, Grain, Meaning, TextColumn } from '../types.js';
import { grainOfNumbers, grainOfTimes } from './grain.js';
import { orderOfLabels } from './level-order.js';
import { roleOf, type RoleEvidence } from './role.js';

/** What a column's meaning is worked out from. */
export interface Evidence extends RoleEvidence {
  readonly type: Column['type'];
  readonly locale?: string;
  categories(): TextColumn;
}

/** Each field is the one in `known` if it has that field, and is otherwise worked out when it is first read. */
export function meaningOf(
  column: Evidence,
  known: Partial<Meaning> = {},
): Meaning {
  const { type: stored, locale } = column;
  const type = known.type ?? (stored === 'text' ? 'category' : stored);
  const role = once(() =>
    'role' in known ? known.role! : roleOf(column, type, () => order()),
  );
  const order = once(() => {
    if ('order' in known || stored !== 'text') return known.order;
    const { labels, codes } = column.categories();
    return orderOfLabels(labels, locale, codes.length > labels.length);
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
    parse: known.parse,
    get zone() {
      return known.zone;
    },
  };
}
