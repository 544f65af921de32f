import type { HTMLAttributes, PublicProps } from 'vue';
import type {
  Bar100,
  ChartEventMap,
  FiveCentPlot,
  Listener,
  Props,
  SunBurst,
  WaffleChart,
} from './props.js';

type HandlerName<Type> = Type extends `chart-${infer What}`
  ? `onChart${Capitalize<What>}`
  : never;

type Handlers<Tag> = {
  [Type in keyof ChartEventMap as HandlerName<Type>]?: Listener<Tag, Type>;
};

/** Vue writes `false` for null over a boolean property, which would not bring back the default. */
type Bindable<Value> = [Value] extends [boolean | string | null | undefined]
  ? true extends Value
    ? Exclude<Value, null>
    : Value
  : Value;

type Bindings<Given> = { [Name in keyof Given]: Bindable<Given[Name]> };

export type ChartProps<Tag> = Omit<HTMLAttributes, keyof Props<Tag>> &
  Bindings<Props<Tag>> &
  Handlers<Tag> &
  PublicProps;

/** Vue's checker knows a custom element only as a component. */
type AsComponent<Tag> = new () => Tag & { $props: ChartProps<Tag> };

declare module 'vue' {
  interface GlobalComponents {
    'sun-burst': AsComponent<SunBurst>;
    'waffle-chart': AsComponent<WaffleChart>;
    'bar-100': AsComponent<Bar100>;
    'five-cent-plot': AsComponent<FiveCentPlot>;
  }
}
