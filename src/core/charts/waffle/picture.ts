import type { Box, Color, SceneNode } from '../../scene/scene.js';

/** An icon or a character, drawn in place of a block. */
export interface BlockPicture {
  /** The icon's path data, or the character. */
  readonly source: string;
  readonly character?: boolean;
  draw(box: Box, fill: Color): SceneNode;
}
