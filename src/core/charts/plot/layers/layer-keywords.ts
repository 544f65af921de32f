import { ChartError, type Warn } from '../../../chart-error.js';
import { entriesOf, isRecord } from '../../../input/json.js';
import { isList } from '../../../input/lists.js';
import {
  option,
  type Spec,
  type ValueType,
} from '../../../keywords/keyword.js';
import type { Registry } from '../../../keywords/registry.js';
import { itemsOf } from '../../../keywords/values.js';
import { quoted } from '../../../suggest.js';

/** Objects, or their JSON; one alone is a list of one. */
export const records: ValueType<readonly Spec[], Spec | readonly Spec[]> = {
  kind: 'any',
  expects: 'a list of objects',
  parse(raw) {
    const items = itemsOf(raw);
    return items.every(isRecord) ? items : undefined;
  },
};

// prettier-ignore
export const layerKeywords = {
  layers: option(records, undefined, `Plots that share each panel, from the bottom up. Each is an object of keywords laid over the element's; its name is its text in the legend, and "axis": "y2" puts it on the twin axis.`),
};

/** One item of `layers`. */
export interface LayerSpec {
  /** Its text in the legend. */
  readonly name?: string;
  /** The twin axis that it is drawn against. */
  readonly twin?: 'x2' | 'y2';
  /** By their own names. */
  readonly keywords: Spec;
}

function isText(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

export function layerSpecOf(
  written: Spec,
  registry: Registry,
  warn: Warn,
): LayerSpec {
  const { name, axis = 'y', ...rest } = Object.fromEntries(entriesOf(written));
  const side =
    axis === null ? 'y' : isText(axis) ? `${axis}`.toLowerCase() : '';
  if (name !== undefined && name !== null && !isText(name))
    throw new ChartError(
      'bad-keyword',
      `name is ${quoted(name)}, but it must be text.`,
    );
  if (!/^[xy]2?$/.test(side)) {
    throw new ChartError(
      'bad-keyword',
      `axis is ${quoted(axis)}, but it must be one of y, y2, x, x2.`,
    );
  }
  const keywords = Object.fromEntries(
    registry.read(Object.entries(rest), warn),
  );
  if ('src' in keywords || 'layers' in keywords) {
    throw new ChartError(
      'bad-keyword',
      'src' in keywords
        ? 'A layer fetches no src. Give it data, or filter the rows of the element.'
        : 'A layer holds no layers. List them all side by side.',
    );
  }
  return {
    name: isText(name) ? `${name}` : undefined,
    twin: side === 'x2' || side === 'y2' ? side : undefined,
    keywords,
  };
}

/** Whether a layer, as written, can be drawn without the element's table. */
export function hasOwnData({ data, df, y }: Spec): boolean {
  const isValues = isList(y) && typeof y[0] !== 'string';
  return isValues || (data ?? df) !== undefined;
}

/** What a layer, as written, gives for some keywords and for its axis. */
export function valuesInLayer(
  written: Spec,
  names: readonly string[],
  registry: Registry,
): unknown[] {
  const settings = registry.read(entriesOf(written));
  return [written.axis, ...names.map((name) => settings.get(name))];
}

/** The keywords about the panels, axes and texts that all layers have in common. */
const OF_THE_FIGURE =
  /^((x|y|z|x2|y2)(min|max|_format|_scale)$|[xy]_(range|axis_location)$|(ax|ax2|ws|fig|title|subtitle|caption|grid|ticks|tick|spine|share|separate|sci|rc|wrap|lcl|ucl|control|text|annotation|toolbar|cbar)(_|$)|label_(?!points)|legend_(?!on$|labels$|order$|marker_|points$)|(row|col|ncol|spines|figsize|zoom|annotations|auto_scale|line_labels)$)/;

/** What a layer says of the whole figure. On a twin axis, what it says of y is meant for y2. */
export function figureKeywordsIn({ keywords, twin }: LayerSpec): Spec {
  const onOwnAxis = (name: string): string => {
    if (!twin) return name;
    const [letter] = twin;
    const lines = `ax_${letter === 'y' ? 'h' : 'v'}lines`;
    if (name === 'ax_scale' || name.startsWith(lines))
      return name.replace('ax', 'ax2');
    return name.replace(
      new RegExp(`(?<=^|_)${letter}(?=min$|max$|$|_(?!range|axis))`),
      twin,
    );
  };
  return Object.fromEntries(
    Object.entries(keywords)
      .filter(([name]) => OF_THE_FIGURE.test(name))
      .map(([name, value]) => [onOwnAxis(name), value]),
  );
}

/** What a layer says of itself. */
export function ownKeywordsIn({ keywords }: LayerSpec): Spec {
  return Object.fromEntries(
    Object.entries(keywords).filter(([name]) => !OF_THE_FIGURE.test(name)),
  );
}
