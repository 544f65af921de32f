import type { ChartElement } from '../elements/chart-element/chart-element.js';
import type { ChartEventMap } from '../elements/chart-element/events.js';
import type { Bar100, FiveCentPlot, SunBurst, WaffleChart } from '../index.js';

export type { Bar100, ChartEventMap, FiveCentPlot, SunBurst, WaffleChart };

type Settable<Tag> = Exclude<keyof Tag, keyof ChartElement> | 'options';

/** What a template may set on a tag: `options`, and each keyword in camel case. */
export type Props<Tag> = {
  [Name in keyof Tag as Name & Settable<Tag>]?: Tag[Name];
} & {
  title?: string | null;
  width?: number | string;
  height?: number | string;
};

type KebabCase<Name> = Name extends `${infer First}_${infer Rest}`
  ? `${First}-${KebabCase<Rest>}`
  : Name;

/** The keywords of several words as attributes spell them, for frameworks that pass a name on as it is written. */
type KebabProps<Spec> = {
  [
    Name in keyof Spec as Name extends `${string}_${string}`
      ? KebabCase<Name>
      : never
  ]?: Spec[Name];
};

export type Listener<Type extends keyof ChartEventMap> = (
  event: ChartEventMap[Type],
) => void;

/** `onchart-select` and the rest. */
export type Listeners = {
  [Type in keyof ChartEventMap as `on${Type}`]?: Listener<Type>;
};

/** A tag's own props, over those that a framework gives every HTML element. */
export type Attributes<Tag, Common> = Omit<Common, keyof Props<Tag>> &
  Props<Tag> &
  KebabProps<NonNullable<Tag['options' & keyof Tag]>> &
  Listeners;
