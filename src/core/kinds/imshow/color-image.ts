import type { Warn } from '../../chart-error.js';
import type { Panel, PanelPlan } from '../../charts/plot/kind.js';
import { tagOf } from '../../input/json.js';
import { colorOf } from '../../scene/color.js';
import type { Color, Mark } from '../../scene/scene.js';
import { withAspect } from '../grid/aspect.js';
import { rasterOf, ringOf } from '../grid/cell-painting.js';
import { cellBox, cellTargets, evenTrack, latticeOf } from '../grid/lattice.js';
import { MATRIX } from '../grid/matrix-table.js';
import type { GridPicture } from '../grid/picture.js';
import type { imshowKeywords } from './keywords.js';

export function layoutColorImage(
  panel: Panel<typeof imshowKeywords>,
  picture: GridPicture,
): PanelPlan {
  const { width, height } = picture;
  const pixels = panel.remember(
    'rgba',
    () => bytesOf(picture, panel.context.warn),
    [picture],
  );
  const placeOf = (cell: number): [string, string] => [
    `${cell % width}`,
    `${Math.floor(cell / width)}`,
  ];
  const colorAt = (cell: number): Color => {
    const [red, green, blue, alpha] = pixels.subarray(cell * 4, cell * 4 + 4);
    return colorOf(red, green, blue, alpha / 255);
  };
  const markOf = (cell: number): Mark => {
    const [x, y] = placeOf(cell);
    return { type: 'cell', x, y, value: colorAt(cell), color: colorAt(cell) };
  };

  return {
    x: { domain: [-0.5, width - 0.5], whole: true, label: '' },
    y: { domain: [-0.5, height - 0.5], whole: true, label: '', reversed: true },
    size: (offered) => withAspect(offered, width, height),
    draw(area) {
      const lattice = latticeOf(
        area,
        evenTrack(area.x, width),
        evenTrack(area.y, height),
      );
      const targets = cellTargets(
        lattice,
        () => true,
        (column, row) => {
          const cell = row * width + column;
          const rows = [
            [MATRIX.x, `${column}`],
            [MATRIX.y, `${row}`],
          ] as const;
          return {
            ...ringOf(cellBox(lattice, column, row), area.box, colorAt(cell)),
            mark: markOf(cell),
            tooltip: { title: colorAt(cell), color: colorAt(cell), rows },
          };
        },
      );
      return {
        nodes: [rasterOf(lattice, pixels, panel.options.interp !== 'nearest')],
        targets: [targets],
        marks: () =>
          Array.from({ length: width * height }, (_, cell) => markOf(cell)),
        table: () => ({
          columns: [MATRIX.x, MATRIX.y, 'Colour'],
          length: width * height,
          row: (cell) => [...placeOf(cell), colorAt(cell)],
        }),
      };
    },
  };
}

/** Channels run from 0 to 255, or from 0 to 1 if none is greater. Alpha is judged by itself. */
function bytesOf(
  { width, height, channels, values }: GridPicture,
  warn: Warn,
): Uint8ClampedArray {
  let [color, alpha, outside] = [0, 0, 0];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (!(value >= 0 && value <= 255)) outside++;
    else if (at % channels === 3) alpha = Math.max(alpha, value);
    else color = Math.max(color, value);
  }
  if (outside) {
    warn(
      `${outside} of the image's values are missing or outside 0 to 255, and are drawn at the nearest end.`,
    );
  }
  const isBytes = /^Uint8/.test(tagOf(values));
  const scaleOf = (most: number): number => (most > 1 || isBytes ? 1 : 255);
  const scales = [color, color, color, alpha].map(scaleOf);
  const bytes = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let cell = 0, at = 0; cell < width * height; cell++) {
    for (let channel = 0; channel < channels; channel++) {
      bytes[cell * 4 + channel] = values[at++] * scales[channel];
    }
  }
  return bytes;
}
