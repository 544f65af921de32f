import type { Painted, Panel, PlotArea } from '../../../charts/plot/kind.js';
import { isGiven } from '../../../keywords/options.js';
import { textStyleOf } from '../../../layout/styles.js';
import { textLine } from '../../../layout/text-line.js';
import {
  centerOf,
  contains,
  encloses,
  grown,
  outlineOf,
  textBox,
} from '../../../scene/boxes.js';
import { inkOn, over } from '../../../scene/color.js';
import type { Box, Mark, SceneNode, Targets } from '../../../scene/scene.js';
import type { Matrix } from './matrix.js';

export interface MatrixCell {
  readonly across: number;
  readonly down: number;
  readonly value: number;
  readonly shade: number;
  readonly title: string;
  readonly mark: Mark;
  readonly rows?: () => ArrayLike<number>;
}

function boxOf({ across, down }: MatrixCell, { x, y }: PlotArea): Box {
  const [left, right] = [x.at(across - 0.5), x.at(across + 0.5)]
    .map(Math.round)
    .sort((a, b) => a - b);
  const [top, bottom] = [y.at(down - 0.5), y.at(down + 0.5)]
    .map(Math.round)
    .sort((a, b) => a - b);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function drawCells(
  panel: Panel,
  area: PlotArea,
  matrix: Matrix,
  cells: readonly MatrixCell[],
  width: number,
): Painted {
  const { options, context } = panel;
  const style = textStyleOf(options, 'text', context);
  const { data_labels } = options as { data_labels?: unknown };
  const hasTexts = isGiven(options, 'data_labels' as never)
    ? data_labels
    : options.text_on;
  const tiles: SceneNode[] = [];
  const texts: SceneNode[] = [];
  for (const cell of cells) {
    if (!Number.isFinite(cell.value)) continue;
    const box = boxOf(cell, area);
    const fill = area.z.color(cell.shade);
    const gap = Math.min(box.width, box.height) > 8 ? 0.5 : 0;
    tiles.push({
      type: 'rect',
      part: 'cell',
      ...box,
      width: box.width - 2 * gap,
      height: box.height - 2 * gap,
      fill,
    });
    if (!hasTexts || box.height < style.font.size) continue;

    const ink = isGiven(options, 'text_font_color')
      ? style.fill
      : inkOn(over(fill, area.ground), context.textContrast);
    const text = textLine(
      matrix.format(cell.value),
      centerOf(box),
      { ...style, fill: ink },
      context.measure,
      { anchor: 'middle', at: 'middle' },
    );
    const isInView = encloses(area.box, textBox(text));
    if (
      isInView &&
      text.width <= grown(box, -1).width &&
      textBox(text).height <= box.height
    )
      texts.push(text);
  }
  return {
    nodes: [...tiles, ...texts],
    targets: [cellTargets(panel, area, matrix, cells, width)],
    marks: () => cells.map(({ mark }) => mark),
  };
}

function cellTargets(
  { context: { say } }: Panel,
  area: PlotArea,
  matrix: Matrix,
  cells: readonly MatrixCell[],
  width: number,
): Targets {
  return {
    count: cells.length,
    find(point) {
      const across = Math.round(area.x.invert(point.x));
      const index = Math.round(area.y.invert(point.y)) * width + across;
      const isHit =
        contains(area.box, point) && cells[index]?.across === across;
      return isHit ? { index, distance: 0 } : undefined;
    },
    get(index) {
      const cell = cells[index];
      const box = boxOf(cell, area);
      const isBlank = !Number.isFinite(cell.value);
      return {
        box,
        outline: outlineOf(box),
        mark: cell.mark,
        rows: cell.rows,
        tooltip: {
          title: cell.title,
          color: isBlank ? undefined : area.z.color(cell.shade),
          rows: [
            [
              matrix.measure,
              isBlank ? say('No value') : matrix.format(cell.value),
            ],
          ],
        },
      };
    },
    step(index, direction) {
      const next =
        index + { left: -1, right: 1, up: -width, down: width }[direction];
      return cells[next] ? next : undefined;
    },
  };
}
