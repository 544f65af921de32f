import { sourceOf } from '../../keywords/options.js';
import { boxPaintOf, isPainted, textStyleOf } from '../../layout/styles.js';
import { ellipsized, textLine } from '../../layout/text-line.js';
import { turned } from '../../scene/boxes.js';
import { inkOn, over } from '../../scene/color.js';
import type { Box, Font, SceneNode } from '../../scene/scene.js';
import { middleOf } from '../../scene/sector.js';
import type { SunburstFigure } from './figure.js';
import { boxNode, labelBox } from './label-box.js';
import {
  ambiguousCuts,
  cutLabel,
  LINE_HEIGHT,
  wholeLabel,
  type Fitted,
  type Fitting,
  type LabelCourse,
} from './label-fit.js';
import {
  bentSlot,
  radialSlot,
  straightSlot,
  tangentOf,
  type LabelSlot,
} from './label-slots.js';
import type { Rings } from './rings.js';
import { arcOf, keyOf } from './wedge-nodes.js';
import { labelText } from './wording.js';

/** How many pixels a label of the default size may shrink to fit. */
const SHRINKING = [0, 1, 2];
/** How many siblings a cut name is compared with. */
const MOST_COMPARED = 100;

export interface WedgeLabel {
  readonly nodes: readonly SceneNode[];
  readonly isCut?: boolean;
  /** Beyond the rim. */
  readonly isOutward?: boolean;
}

export interface WedgeLabels {
  /** One wedge's label, or nothing where none fits. */
  at(index: number): SceneNode[];
  /** By the index of the wedge. */
  all(): Map<number, WedgeLabel>;
}

export function wedgeLabels(
  rings: Rings,
  bounds: Box,
  figure: SunburstFigure,
): WedgeLabels {
  const { options, context, settings } = figure;
  const { dial, wedges, firstChild, parents, sectorAt } = rings;
  const { measure, ground } = context;
  const { interactive, label_on, label_minimal_angle, label_orientation } =
    options;
  const ways =
    label_orientation === 'auto'
      ? ['tangential', 'radial']
      : [label_orientation];
  const general = textStyleOf(options, 'label', context);
  const plain = (sourceOf(options, 'label_font_size') ? [0] : SHRINKING).map(
    (less) => ({
      ...general.font,
      size: general.font.size - less,
    }),
  );
  const strong = sourceOf(options, 'label_font_weight')
    ? plain
    : plain.map((font) => ({ ...font, weight: 600 }));
  const leastArc = plain.at(-1)!.size * LINE_HEIGHT;
  const hasBoxes =
    interactive ||
    settings.textbox_props ||
    options.base_textbox_props ||
    isPainted(boxPaintOf(options, 'label'));
  const commonBox = hasBoxes ? labelBox(figure) : undefined;
  const hasOwnInk = sourceOf(options, 'label_font_color');

  function fittingOf(index: number): Fitting {
    const sector = sectorAt(index);
    const isOutermost = firstChild[index] === firstChild[index + 1];
    const boxes = ways.map((way) => {
      const own = settings.textbox_props?.(wedges[index].branch, way);
      return own ? labelBox(figure, own) : commonBox;
    });
    const optionsFor: Fitting['optionsFor'] = (lines, size) =>
      ways.flatMap((way, place) => {
        const box = boxes[place];
        const padding = 2 * (box?.pad ?? 0);
        const height = lines * size * LINE_HEIGHT + padding;
        const option = (slot: LabelSlot, isOutward?: boolean): LabelCourse => ({
          slot,
          length: slot.length - padding,
          box,
          isOutward,
        });
        if (way === 'horizontal')
          return option(straightSlot(dial, sector, height, 0));
        if (way === 'tangential') {
          return option(
            box
              ? straightSlot(
                  dial,
                  sector,
                  height,
                  tangentOf(dial, sector).rotation,
                )
              : bentSlot(dial, sector, height),
          );
        }
        // Lines side by side need air, or they read as the labels of the wedges beyond.
        const air = (lines - 1) * size * (isOutermost ? 0.2 : 1.3);
        const inside = option(radialSlot(dial, sector, height + air));
        return isOutermost
          ? [
              inside,
              option(radialSlot(dial, sector, height + air, bounds), true),
            ]
          : inside;
      });
    return { fonts: parents[index] ? plain : strong, measure, optionsFor };
  }

  function fit(index: number): Fitted | undefined {
    const [whole, brief] = labelText(wedges[index].branch, figure);
    if (!whole.trim()) return undefined;
    const fitting = fittingOf(index);
    const fitted = wholeLabel(whole, fitting);
    if (fitted || interactive)
      return fitted ?? pinned(index, whole, fitting.fonts[0]);
    const siblings = wedges[index].branch
      .parent!.children!.slice(0, MOST_COMPARED)
      .map(({ name }) => name);
    return (
      (brief === whole ? undefined : wholeLabel(brief, fitting)) ??
      cutLabel(brief, siblings, fitting)
    );
  }

  /** A label that shows alone may cover other wedges. */
  function pinned(index: number, text: string, font: Font): Fitted {
    const box = labelBox(figure, {
      pad: 0.3,
      ...settings.textbox_props?.(wedges[index].branch, 'horizontal'),
    })!;
    const length = bounds.width - 2 * box.pad;
    const { x, y } = middleOf(dial, sectorAt(index));
    const centerFor: LabelSlot['centerFor'] = (width) => ({
      x: Math.max(
        bounds.x + width / 2,
        Math.min(x, bounds.x + bounds.width - width / 2),
      ),
      y,
    });
    return {
      font,
      lines: [ellipsized(text, font, length, measure)],
      option: { slot: { length, rotation: 0, centerFor }, length, box },
    };
  }

  function nodesOf(
    index: number,
    { option, lines, font }: Fitted,
  ): SceneNode[] {
    const { slot, box } = option;
    const { rotation, bend } = slot;
    const key = keyOf(wedges[index]);
    const lineHeight = font.size * LINE_HEIGHT;
    const width = Math.max(...lines.map((line) => measure(line, font)));
    const center = slot.centerFor(width + 2 * (box?.pad ?? 0));
    const wedge = option.isOutward
      ? ground
      : over(figure.fillOf(wedges[index]), ground);
    const behind = box?.paint.fill ? over(box.paint.fill, wedge) : wedge;
    const fill =
      hasOwnInk || behind === ground
        ? general.fill
        : inkOn(behind, context.textContrast);
    const texts = lines.map((line, row): SceneNode => {
      const drop = (row - (lines.length - 1) / 2) * lineHeight;
      const point = turned(
        { x: center.x, y: center.y + drop },
        center,
        rotation,
      );
      const node = textLine(line, point, { font, fill }, measure, {
        anchor: 'middle',
        at: 'middle',
        rotation,
      });
      return Object.assign(node, {
        key,
        part: 'label',
        bend: bend && bend - drop - 0.35 * font.size,
      });
    });
    const height = lines.length * lineHeight;
    return box
      ? [{ ...boxNode(box, center, width, height, rotation), key }, ...texts]
      : texts;
  }

  function fitted(index: number): Fitted | undefined {
    const sector = sectorAt(index);
    const isWide = (sector.end - sector.start) * 360 > label_minimal_angle;
    const hasRoom = interactive || arcOf(sector) >= leastArc;
    return label_on && isWide && hasRoom ? fit(index) : undefined;
  }

  function at(index: number): SceneNode[] {
    const label = fitted(index);
    return label ? nodesOf(index, label) : [];
  }

  function all(): Map<number, WedgeLabel> {
    // Most wedges are turned away by their value alone, before any text is made or measured.
    const leastValue =
      (wedges[0].value * leastArc) /
      (Math.PI * Math.min(bounds.width, bounds.height));
    const found = new Map<number, Fitted>();
    for (let index = 1; index < wedges.length; index++) {
      const label = wedges[index].value >= leastValue && fitted(index);
      if (label) found.set(index, label);
    }
    const ambiguous = ambiguousCuts(found.values());
    const labels = new Map<number, WedgeLabel>();
    for (const [index, label] of found) {
      if (label.cutFrom && ambiguous.has(label.lines[0])) continue;
      labels.set(index, {
        nodes: nodesOf(index, label),
        isCut: label.cutFrom !== undefined,
        isOutward: label.option.isOutward,
      });
    }
    return labels;
  }

  return { at, all };
}
