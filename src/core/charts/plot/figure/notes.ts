import { forItem, isGiven, readValue } from '../../../keywords/options.js';
import { itemsOf, list, text as plainText } from '../../../keywords/values.js';
import { layoutLabel } from '../../../layout/label.js';
import { textStyleOf } from '../../../layout/styles.js';
import type { Box, SceneNode } from '../../../scene/scene.js';
import { cycled } from '../data/series-styles.js';
import { position } from '../keywords/axis-keywords.js';
import type { Panel, PlotArea } from '../kind.js';
import type { PanelNeeds } from '../layers/merged-plan.js';
import { MAX_NOTES, refuseOver } from '../limits.js';
import { placeOn } from './data-places.js';

/** The texts of the keyword `text`, each with its bottom left corner at its position. */
export function notesOf(
  panel: Panel,
  plan: PanelNeeds,
  area: PlotArea,
  figure: Box,
): SceneNode[] {
  const { options, context, index: panelIndex } = panel;
  const {
    text: texts = [],
    text_coordinate: coordinate,
    text_units: units,
  } = options;
  if (!texts.length || (coordinate === 'figure' && panelIndex > 0)) return [];
  refuseOver(MAX_NOTES, texts.length, 'texts', 'Give text fewer.');
  const given = itemsOf(options.text_position ?? [0, 0], true);
  const positions = Array.isArray(given[0]) ? given : [given];
  const frame = coordinate === 'figure' ? figure : area.box;

  return texts.flatMap((text, index) => {
    const own = forItem(options, index);
    const style = textStyleOf(own, 'text', context);
    const fill =
      coordinate === 'figure' || isGiven(options, 'text_font_color')
        ? style.fill
        : area.ink;
    const pair = cycled(positions, index);
    // A number is a place on the axis, even where a category has it for a name.
    const isNamed = (item: unknown): boolean => Number.isNaN(Number(item));
    const placed =
      coordinate === 'data' && Array.isArray(pair)
        ? pair.map((item, at) =>
            isNamed(item)
              ? placeOn(plan[at ? 'y' : 'x'], item, panel, 'text_position')
              : item,
          )
        : pair;
    const [across = 0, up = 0] =
      readValue(options, list(position, 2), placed, 'text_position') ?? [];
    const [unitX, unitY] =
      units === 'relative'
        ? [frame.width, frame.height]
        : units === 'inches'
          ? [options.dpi, options.dpi]
          : [1, 1];
    const [x, y] =
      coordinate === 'data'
        ? [area.x.at(across), area.y.at(up)]
        : [frame.x + across * unitX, frame.y + frame.height - up * unitY];
    const isInView =
      x >= frame.x - 1 &&
      x <= frame.x + frame.width &&
      y >= frame.y &&
      y <= frame.y + frame.height + 1;
    if (coordinate === 'data' && !isInView) return [];
    const right = isInView ? frame.x + frame.width : figure.width;
    const layout = {
      length: Math.max(80, right - x),
      align: 'left',
      style: { ...style, fill },
    };
    const label = layoutLabel(
      readValue(options, plainText, text, 'text') ?? '',
      own,
      'text',
      layout,
      context,
    );
    if (!label) return [];
    const { width, height } = label;
    return [
      label.place({
        x: Math.max(figure.x, Math.min(x, figure.width - width)),
        y: Math.max(figure.y, Math.min(y, figure.y + figure.height) - height),
        width,
        height,
      }),
    ];
  });
}
