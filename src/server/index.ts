export { ChartError, type ErrorCode } from '../core/chart-error.js';
export { defineKind, registerKind } from '../core/charts/plot/index.js';
export { registerIcons } from '../core/charts/waffle/index.js';
export type { Spec } from '../core/keywords/keyword.js';
export { registerTheme } from '../core/keywords/themes.js';
export type { Mark } from '../core/scene/scene.js';

export type { Tag } from './charts.js';
export {
  render,
  type Rendered,
  type RenderedFigure,
  type RenderOptions,
} from './render.js';
