export { ChartError, type ErrorCode } from '../core/chart-error.js';
export { defineKind } from '../core/charts/plot/kind.js';
export { registerKind } from '../core/charts/plot/register-kind.js';
export { registerIcons } from '../core/charts/waffle/index.js';
export type { Spec } from '../core/keywords/keyword.js';
export { registerWords } from '../core/format/words.js';
export { registerTheme } from '../core/keywords/themes.js';
export type { Mark } from '../core/scene/scene.js';

export type { Tag } from './charts.js';
export {
  render,
  type Rendered,
  type RenderedFigure,
  type RenderOptions,
} from './render.js';
