import type { LayoutContext } from '../../layout/context.js';
import type { Color } from '../../scene/scene.js';
import type { RingWedge } from './angles.js';
import type { SunburstOptions } from './keywords.js';
import type { SummedTree } from './tree.js';
import type { WedgeSettings } from './wedge-settings.js';

/** What every part of one drawing works from, whatever the zoom. */
export interface SunburstFigure {
  readonly tree: SummedTree;
  readonly options: SunburstOptions;
  readonly context: LayoutContext;
  readonly settings: WedgeSettings;
  /** A wedge's fill, with its opacity. */
  fillOf(wedge: RingWedge): Color;
}
