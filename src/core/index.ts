export { ChartError, type ErrorCode } from './chart-error.js';

export { bar100 } from './charts/bar100/index.js';
export { sunburst } from './charts/sunburst/index.js';
export { registerIcons, waffle } from './charts/waffle/index.js';
export type { Chart } from './drawing/chart.js';
export { drawChart, type DrawnChart } from './drawing/draw-chart.js';
export type { Page } from './drawing/page.js';
export { plainPage } from './drawing/plain-page.js';
export type { Spec } from './keywords/keyword.js';
export { registerWords } from './format/words.js';
export { registerTheme } from './keywords/themes.js';
export { plot } from './kinds/index.js';

export type * from './scene/scene.js';
export { svgDocument, type SvgOptions } from './scene/svg/document.js';

export {
  alignNodes,
  movedNode,
  type NodeAlignment,
} from './layout/align-nodes.js';
export {
  alignItems,
  lineAlignment,
  type LineAlignment,
} from './layout/align.js';
export {
  aspectOf,
  toData,
  toPixels,
  type DataPanel,
} from './layout/data-space.js';
export { boxOf, markerBox, nodesOverlap } from './layout/node-boxes.js';
export { boxesOverlap } from './scene/boxes.js';

export { readTextStyle, readTokens } from './drawing/read-text.js';
export type { Alignment, Token, TokenStyle } from './keywords/text-values.js';
export { drawToken, type TokenPlacement } from './layout/draw-token.js';
export type { TextStyle } from './layout/styles.js';
export { flowText, type Flow, type FlowedText } from './layout/text-flow.js';
export { ellipsized, lineSpacing, wordSpacing } from './layout/text-line.js';

export {
  defineKind,
  type Kind,
  type Panel,
  type PanelPlan,
  type PlotArea,
} from './charts/plot/kind.js';
export { registerKind } from './charts/plot/register-kind.js';
export { color } from './keywords/color-values.js';
export { look, option } from './keywords/keyword.js';
export {
  boolean,
  choice,
  column,
  list,
  number,
  pixels,
  text,
} from './keywords/values.js';
