// Importing a tag's module defines the tag.
export { SunBurst } from './elements/sun-burst/index.js';
export { registerIcons, WaffleChart } from './elements/waffle-chart/index.js';
export { Bar100 } from './elements/bar-100/index.js';
export { FiveCentPlot, registerKind } from './elements/five-cent-plot/index.js';

export { ChartError, type ErrorCode } from './core/chart-error.js';
export { registerWords } from './core/format/words.js';
export { registerTheme } from './core/keywords/themes.js';
export type { ChartView } from './core/drawing/view.js';
export type {
  Bar100Mark,
  PlotMark,
  PlotMarkFields,
  SunBurstMark,
  WaffleMark,
} from './elements/chart-element/mark-types.js';
export type {
  RegisteredKeywords,
  RegisteredKinds,
} from './elements/five-cent-plot/index.js';
export type { GivenOptions } from './elements/chart-element/inputs/keyword-types.js';
export type { Mark } from './core/scene/scene.js';
export type {
  ChartEventDetails,
  ChartEventMap,
} from './elements/chart-element/events.js';
