import type {
  DetailedHTMLProps,
  ForwardRefExoticComponent,
  HTMLAttributes,
} from 'react';
import { bar100 } from '../core/charts/bar100/index.js';
import { sunburst } from '../core/charts/sunburst/index.js';
import { waffle } from '../core/charts/waffle/index.js';
import { plot } from '../core/kinds/index.js';
import { Bar100 as Bar100Element } from '../elements/bar-100/bar-100.js';
import { FiveCentPlot as FiveCentPlotElement } from '../elements/five-cent-plot/five-cent-plot.js';
import { SunBurst as SunBurstElement } from '../elements/sun-burst/sun-burst.js';
import { WaffleChart as WaffleChartElement } from '../elements/waffle-chart/waffle-chart.js';
import type { Attributes } from './props.js';
import { chartComponent } from './react-component.js';

export type ChartProps<Tag> = Attributes<
  Tag,
  DetailedHTMLProps<HTMLAttributes<Tag>, Tag>
>;

/** A tag's props, with `onChartSelect` in place of `onchart-select`. */
export type ComponentProps<Tag> = {
  [
    Name in keyof ChartProps<Tag> as Name extends `onchart-${infer What}`
      ? `onChart${Capitalize<What>}`
      : Name
  ]: ChartProps<Tag>[Name];
};

type Component<Tag> = ForwardRefExoticComponent<ComponentProps<Tag>>;

// As types, the names stand for the elements, which is what a ref holds.
export type SunBurst = SunBurstElement;
export type WaffleChart = WaffleChartElement;
export type Bar100 = Bar100Element;
export type FiveCentPlot = FiveCentPlotElement;

// Marked as pure, so that a bundle holds only the tags that it uses.
export const SunBurst: Component<SunBurst> = /* @__PURE__ */ chartComponent(
  sunburst,
  SunBurstElement,
);
export const WaffleChart: Component<WaffleChart> =
  /* @__PURE__ */ chartComponent(waffle, WaffleChartElement);
export const Bar100: Component<Bar100> = /* @__PURE__ */ chartComponent(
  bar100,
  Bar100Element,
);
export const FiveCentPlot: Component<FiveCentPlot> =
  /* @__PURE__ */ chartComponent(plot, FiveCentPlotElement);

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its tags in one
  namespace JSX {
    interface IntrinsicElements {
      'sun-burst': ChartProps<SunBurst>;
      'waffle-chart': ChartProps<WaffleChart>;
      'bar-100': ChartProps<Bar100>;
      'five-cent-plot': ChartProps<FiveCentPlot>;
    }
  }
}
