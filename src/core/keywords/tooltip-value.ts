import type { Mark } from '../scene/scene.js';
import type { ValueType } from './keyword.js';
import { columns, either, fromJson, hook } from './values.js';

/** Gives text, or a DOM node. `rows` are indices in the table as given. */
export type TooltipHook = (
  mark: Mark,
  rows: number[],
) => string | number | object | null | undefined;

export type Pairs = readonly (readonly [label: string, value: string])[];

/** Columns, a template, a template for each label, or a function. */
export type AskedTooltip = string | readonly string[] | Pairs | TooltipHook;

/** Labels and values as Bokeh writes them: `["Price", "@price"]`. */
const pairs: ValueType<Pairs> = {
  kind: 'any',
  expects: 'pairs of a label and "@column"',
  parse(raw) {
    const isJson = typeof raw === 'string' && /^\s*\[\s*\[/.test(raw);
    const items = isJson ? fromJson(raw) : raw;
    const isPair = (item: unknown): boolean =>
      Array.isArray(item) && item.length === 2;
    if (!Array.isArray(items) || !items.length || !items.every(isPair))
      return undefined;
    return (items as Pairs).map(([label, value]) => [
      `${label}`,
      templateOf(`${value}`),
    ]);
  },
};

/** `@price{$0,0.00}` is `${price:,.2f}`. A bare name is a column. */
function templateOf(value: string): string {
  if (!/[@{]/.test(value)) return `{${value}}`;
  return value.replace(
    /@(?:\{([^}]*)\}|(\w+))(?:\{([^}]*)\})?/g,
    (_, braced?: string, bare?: string, format: string = '') => {
      const name = braced ?? bare;
      if (/%[a-z]/i.test(format) && !/^%[\d.]*[dfeg]$/.test(format))
        return `{${name}:${format}}`;
      if (format.startsWith('%')) return `{${name}:${format.slice(1)}}`;
      if (!format.includes('0')) return `{${name}}`;
      const places = /\.(0*)/.exec(format)?.[1].length ?? 0;
      const spec = `${format.includes(',') ? ',' : ''}.${places}${format.includes('%') ? '%' : 'f'}`;
      return `${format.includes('$') ? '$' : ''}{${name}:${spec}}`;
    },
  );
}

export const tooltipValue = either(hook<TooltipHook>(), pairs, columns);
