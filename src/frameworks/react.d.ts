import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type {
  Attributes,
  Bar100,
  FiveCentPlot,
  SunBurst,
  WaffleChart,
} from './props.js';

export type ChartProps<Tag> = Attributes<
  Tag,
  DetailedHTMLProps<HTMLAttributes<Tag>, Tag>
>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'sun-burst': ChartProps<SunBurst>;
      'waffle-chart': ChartProps<WaffleChart>;
      'bar-100': ChartProps<Bar100>;
      'five-cent-plot': ChartProps<FiveCentPlot>;
    }
  }
}
