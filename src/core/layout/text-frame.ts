import type { Box, PathNode, Point } from '../scene/scene.js';

/** The outline of a box about a centre, with round corners, turned clockwise by some degrees. */
export function textFrame(
  { x, y }: Point,
  { width, height }: Pick<Box, 'width' | 'height'>,
  r: number,
  rotation: number,
): Pick<PathNode, 'd' | 'transform'> {
  const [across, down] = [width - 2 * r, height - 2 * r];
  const arc = `a${r} ${r} 0 0 1 `;
  const angle = (rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    d: `M${-across / 2} ${-height / 2}h${across}${arc}${r} ${r}v${down}${arc}${-r} ${r}h${-across}${arc}${-r} ${-r}v${-down}${arc}${r} ${-r}z`,
    transform: [cos, sin, -sin, cos, x, y],
  };
}
