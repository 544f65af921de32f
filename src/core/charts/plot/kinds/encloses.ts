import { contains, cornersOf } from '../../../scene/boxes.js';
import type { Box } from '../../../scene/scene.js';

/** Whether all of a box lies inside a frame. */
export function encloses(frame: Box, box: Box): boolean {
  return cornersOf(box).every((corner) => contains(frame, corner));
}
