import type { LayoutContext } from '../../layout/context.js';
import type { Color } from '../../scene/scene.js';
import type { Branch } from './branch.js';
import type { SunburstOptions } from './keywords.js';
import type { DividedTree } from './tree.js';
import type { WedgeSettings } from './wedge-settings.js';

/** What every part of one drawing works from, whatever the zoom. */
export interface Figure {
  readonly tree: DividedTree;
  readonly options: SunburstOptions;
  readonly context: LayoutContext;
  readonly settings: WedgeSettings;
  /** A wedge's fill, with its opacity. */
  fillOf(branch: Branch): Color;
}
