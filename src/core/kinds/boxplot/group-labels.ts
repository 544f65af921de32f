import type { PlotArea } from '../../charts/plot/kind.js';
import { layoutLabel, type Label } from '../../layout/label.js';
import { textStyleOf } from '../../layout/styles.js';
import { grown } from '../../scene/boxes.js';
import type { SceneNode } from '../../scene/scene.js';
import { drawRow, layoutRow, LONGEST_TURNED, PADDING } from './label-row.js';
import { spansOf, type BoxPanel } from './slots.js';

/** The share of the container that the names of the columns may take. */
const TITLE_SHARE = 0.2;
/** In a narrower container, the names of the columns go under the labels, which leaves the width to the boxes. */
const NARROW = 520;

/** The rows of labels under the boxes, nearest the axis first. */
export interface GroupLabels {
  readonly height: number;
  /** The room that the titles take at the right. */
  readonly titleWidth: number;
  draw(area: PlotArea): SceneNode[];
}

/** `labels` has a list for each slot, outermost level first. */
export function layoutGroupLabels(
  panel: BoxPanel,
  labels: readonly (readonly string[])[],
  width: number,
  isRightmost: boolean,
): GroupLabels {
  const { options, context } = panel;
  const levels = options.box_group_label_on ? (labels[0] ?? []) : [];
  const names = panel.groups.slice(0, levels.length).map(panel.labelOf);
  const hasAxisAtRight = options.twin_x || options.y_axis_location === 'right';
  const isUnder = context.width < NARROW || hasAxisAtRight;
  const titleOf = (
    text: string | undefined,
    length: number,
    align: string,
  ): Label | undefined =>
    layoutLabel(
      text,
      options,
      'box_group_title',
      { length, maxLines: 2, align },
      context,
    );
  const footer = isUnder
    ? titleOf(names.join(' / '), width + 2 * PADDING, 'center')
    : undefined;
  const rows = levels
    .map((_, level) => {
      const title = isUnder
        ? undefined
        : titleOf(names[level], context.width * TITLE_SHARE, 'left');
      return layoutRow(
        panel,
        spansOf(labels, level),
        title,
        width / labels.length,
      );
    })
    .reverse();
  const widest = Math.max(0, ...rows.map(({ title }) => title?.width ?? 0));
  return {
    height: rows.reduce(
      (total, { height }) => total + height,
      footer ? footer.height + PADDING : 0,
    ),
    // Titles that are not shown still set the heights, so that the rows of all panels line up.
    titleWidth: isRightmost && widest ? widest + options.ws_ax_box_title : 0,
    draw(area) {
      let y = area.box.y + area.box.height;
      const nodes = rows.flatMap((row) => {
        // The spines lie just inside the plot area, and the cells' edges continue them.
        const strip = {
          ...grown(area.box, -0.5),
          y: y - 0.5,
          height: row.height,
        };
        y += row.height;
        const x = area.box.x + area.box.width + options.ws_ax_box_title;
        const title = row.title?.place({ ...strip, x, width: row.title.width });
        return [
          drawRow(panel, row, strip, area),
          ...(title && isRightmost ? [title] : []),
        ];
      });
      const under = footer?.place({
        ...area.box,
        y: y + PADDING,
        height: footer.height,
      });
      return under ? [...nodes, under] : nodes;
    },
  };
}

/** The width of a slot in which the innermost labels fit on one line. */
export function roomySlot(
  { options, context }: BoxPanel,
  labels: readonly (readonly string[])[],
): number {
  const { font } = textStyleOf(options, 'box_group_label', context);
  const widths = labels.map((own) => context.measure(own.at(-1) ?? '', font));
  return Math.min(LONGEST_TURNED, Math.max(40, ...widths)) + 4 * PADDING;
}
