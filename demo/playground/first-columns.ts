// Columns to start with, so that new data or a new kind shows a chart and not an error.
import type { Table } from '../../src/core/input/types.js';
import type { Spec } from '../../src/core/keywords/keyword.js';

/** A column with more labels than this makes a poor legend or ring. */
const MOST_GROUPS = 12;

export function firstColumns(tag: string, kind: string, table: Table): Spec {
  const ofType = (type: string): string[] =>
    table.names.filter((name) => table.typeOf(name) === type);
  const [numbers, times, texts] = ['number', 'time', 'text'].map(ofType);
  const groups = texts.filter(
    (name) => table.categories(name).labels.length <= MOST_GROUPS,
  );
  const labels = [...new Set([...groups, ...times, ...texts, table.names[0]])];
  const amounts = numbers.filter((name) => !/^(year|id)$/i.test(name));
  const [amount, second, third] = amounts.length ? amounts : numbers;

  if (tag === 'sun-burst') {
    const isTree = table.find('parent') !== undefined;
    return isTree
      ? {}
      : { path: groups.length ? groups.slice(0, 3) : labels[0], value: amount };
  }
  if (tag === 'waffle-chart') return { label: labels[0], value: amount };
  if (tag === 'bar-100') {
    const [label, bar] = labels.filter((name) => !numbers.includes(name));
    if (bar) return { bar, label, value: amount };
    return amounts.length > 1
      ? { bar: labels[0], value: amounts }
      : { label, value: amount };
  }

  switch (kind) {
    case 'plot':
    case 'line':
    case 'scatter': {
      const year = numbers.find((name) => /^year$/i.test(name));
      const time =
        kind === 'scatter' && second ? undefined : (times[0] ?? year);
      if (time) return { x: time, y: amount, legend: groups[0] };
      return second
        ? { x: amount, y: second, legend: groups[0] }
        : { x: labels[0], y: amount };
    }
    case 'boxplot':
      return { y: amount, groups: groups[0] };
    case 'hist':
    case 'nq':
      return { x: amount };
    case 'bar':
    case 'barh':
    case 'pie':
      return { x: labels[0], y: amount };
    case 'heatmap':
      return { x: labels[0], y: labels[1], z: amount };
    case 'contour':
    case 'imshow':
      return { x: amount, y: second, z: third };
    case 'gantt':
      return {
        x: (times.length > 1 ? times : numbers).slice(0, 2),
        y: texts[0],
      };
    default:
      return {};
  }
}
