import type { HTMLAttributes } from 'svelte/elements';
import type {
  Attributes,
  Bar100,
  FiveCentPlot,
  SunBurst,
  WaffleChart,
} from './props.js';

export type ChartProps<Tag extends HTMLElement> = Attributes<
  Tag,
  HTMLAttributes<Tag>
>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'sun-burst': ChartProps<SunBurst>;
    'waffle-chart': ChartProps<WaffleChart>;
    'bar-100': ChartProps<Bar100>;
    'five-cent-plot': ChartProps<FiveCentPlot>;
  }
}
