import type { ChartView, RangeEnd } from '../core/drawing/view.js';
import type { ChartElement } from '../elements/chart-element/chart-element.js';
import type { ChartEventMap } from '../elements/chart-element/events.js';
import type {
  KebabProperties,
  GivenOptions,
} from '../elements/chart-element/inputs/keyword-types.js';
import type { Bar100, FiveCentPlot, SunBurst, WaffleChart } from '../index.js';

export type { Bar100, ChartEventMap, FiveCentPlot, SunBurst, WaffleChart };

type Settable<Tag> = Exclude<keyof Tag, keyof ChartElement>;

/** What a template may set on a tag: `options`, `view`, `selection`, and each keyword in camel case. */
export type Props<Tag> = {
  [Name in keyof Tag as Name & Settable<Tag>]?: Tag[Name];
} & {
  options?: GivenOptions<Tag['options' & keyof Tag]>;
  view?: ChartView<RangeEnd> | null;
  selection?: ArrayLike<number> | null;
  title?: string | null;
  width?: number | string;
  height?: number | string;
};

type MarkOf<Tag> = Tag extends { marks: (infer Drawn)[] } ? Drawn : never;

export type Listener<Tag, Type extends keyof ChartEventMap> = (
  event: ChartEventMap<MarkOf<Tag>>[Type],
) => void;

/** `onchart-select` and the rest. */
export type Listeners<Tag> = {
  [Type in keyof ChartEventMap as `on${Type}`]?: Listener<Tag, Type>;
};

/** A tag's own props, over those that a framework gives every HTML element. */
export type Attributes<Tag, Common> = Omit<Common, keyof Props<Tag>> &
  Props<Tag> &
  KebabProperties<NonNullable<Tag['options' & keyof Tag]>> &
  Listeners<Tag>;
