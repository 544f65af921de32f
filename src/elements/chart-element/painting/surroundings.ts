import type { Box } from '../../../core/scene/scene.js';
import type { Renderer } from '../../../core/scene/svg/layer-painters.js';
import type { Sheets } from './sheets.js';

/** The opacity of what is not highlighted. */
export const FADED = '0.3';

/** Shows or fades something on screen, given which keys are bright. */
export type Fader = (isBright: (key?: string) => boolean) => void;

/** What a node takes from the groups around it. */
export interface Surroundings {
  readonly clip: Box;
  readonly key?: string;
  readonly renderer: Renderer;
  readonly faders: Fader[];
  readonly sheets: Sheets;
  /** The canvases of the picture that is being replaced. */
  readonly spares?: HTMLCanvasElement[];
}
