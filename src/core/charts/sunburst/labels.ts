import { sourceOf } from '../../keywords/options.js';
import { PHONE_WIDTH } from '../../layout/frame.js';
import { textStyleOf } from '../../layout/styles.js';
import { ellipsized, textLine } from '../../layout/text-line.js';
import { ASCENT, DESCENT, turned } from '../../scene/boxes.js';
import { contrast, NEAR_BLACK, over, WHITE } from '../../scene/color.js';
import type { Box, Color, Font, SceneNode } from '../../scene/scene.js';
import type { Figure } from './figure.js';
import { boxNode, labelBox, type LabelBox } from './label-box.js';
import {
  bentSlot,
  radialSlot,
  straightSlot,
  tangentOf,
  type Slot,
} from './label-slots.js';
import type { Rings } from './rings.js';
import { middleOf } from './sector.js';
import { arcOf } from './wedge-nodes.js';
import { labelText } from './wording.js';

/** `outward` is radial, beyond an outermost wedge. */
type Way = 'tangential' | 'radial' | 'horizontal' | 'outward';

const WAYS: Record<string, Way[]> = {
  auto: ['tangential', 'radial', 'outward'],
  tangential: ['tangential'],
  radial: ['radial', 'outward'],
  horizontal: ['horizontal'],
};

/** The shortest cut text that still says something, in font sizes. */
const LEAST_CUT = 3;

interface Placing {
  readonly way: Way;
  readonly slot: Slot;
  readonly lines: readonly string[];
  readonly box?: LabelBox;
}

/** White or near black, whichever has more contrast. Mid-tones are common here, so it is measured. */
export function inkOver(fill: Color): Color {
  return contrast(fill, WHITE) > contrast(fill, NEAR_BLACK)
    ? WHITE
    : NEAR_BLACK;
}

/** Returns a function that gives one wedge's label, or nothing where none fits. */
export function labeller(
  rings: Rings,
  bounds: Box,
  figure: Figure,
): (index: number) => SceneNode[] {
  const { options, context, settings } = figure;
  const { dial, branches, firstChild, parents } = rings;
  const { measure, ground } = context;
  const { interactive, label_on, label_minimal_angle } = options;
  const general = textStyleOf(options, 'label', context);
  const isSmall =
    bounds.width < PHONE_WIDTH && !sourceOf(options, 'label_font_size');
  const size = general.font.size - (isSmall ? 1 : 0);
  const plain = { ...general.font, size };
  const strong = sourceOf(options, 'label_font_weight')
    ? plain
    : { ...plain, weight: 600 };
  const lineHeight = size * (ASCENT + DESCENT);
  const commonBox = labelBox(figure);
  const hasOwnInk = sourceOf(options, 'label_font_color');

  function placings(index: number, lines: readonly string[]): Placing[] {
    const sector = rings.sectorAt(index);
    const isOutermost = firstChild[index] === firstChild[index + 1];
    const ways = WAYS[options.label_orientation].filter(
      (way) => isOutermost || way !== 'outward',
    );
    return ways.map((way) => {
      const own = settings.textbox_props?.(
        branches[index],
        way === 'outward' ? 'radial' : way,
      );
      const box = own ? labelBox(figure, own) : commonBox;
      const padding = 2 * (box?.pad ?? 0);
      const height = lines.length * lineHeight + padding;
      let slot: Slot;
      if (way === 'horizontal') slot = straightSlot(dial, sector, height, 0);
      else if (way !== 'tangential') {
        // Lines side by side need air, or they read as the labels of two wedges.
        const air = (lines.length - 1) * 0.6 * lineHeight;
        slot = radialSlot(
          dial,
          sector,
          height + air,
          way === 'outward' ? bounds : undefined,
        );
      } else if (box)
        slot = straightSlot(
          dial,
          sector,
          height,
          tangentOf(dial, sector).rotation,
        );
      else slot = bentSlot(dial, sector, height);
      return {
        way,
        lines,
        box,
        slot: { ...slot, length: slot.length - padding },
      };
    });
  }

  /** The whole text on one line or two, inside before outside; or else as much as the roomiest way holds. */
  function choose(index: number, font: Font): Placing | undefined {
    const [whole, brief] = labelText(branches[index], figure);
    if (!whole.trim()) return undefined;
    const fits = ({ lines, slot }: Placing): boolean =>
      slot.length > 0 &&
      lines.every((line) => measure(line, font) <= slot.length);
    const all = arrangements(whole).flatMap((lines) => placings(index, lines));
    const found =
      all.find((one) => one.way !== 'outward' && fits(one)) ?? all.find(fits);
    if (found || interactive) return found ?? pinned(index, whole, font);

    const best = placings(index, [brief]).reduce((a, b) =>
      b.slot.length > a.slot.length ? b : a,
    );
    if (fits(best)) return best;
    const cut =
      best.slot.length >= LEAST_CUT * size &&
      ellipsized(brief, font, best.slot.length, measure);
    return cut ? { ...best, lines: [cut] } : undefined;
  }

  /** A label that shows alone may cover other wedges. */
  function pinned(index: number, whole: string, font: Font): Placing {
    const box = labelBox(figure, {
      pad: 0.3,
      ...settings.textbox_props?.(branches[index], 'horizontal'),
    })!;
    const length = bounds.width - 2 * box.pad;
    const { x, y } = middleOf(dial, rings.sectorAt(index));
    const centerFor: Slot['centerFor'] = (width) => ({
      x: Math.max(
        bounds.x + width / 2,
        Math.min(x, bounds.x + bounds.width - width / 2),
      ),
      y,
    });
    const lines = [ellipsized(whole, font, length, measure)];
    return {
      way: 'horizontal',
      lines,
      box,
      slot: { length, rotation: 0, centerFor },
    };
  }

  function nodesOf(
    index: number,
    { way, slot, lines, box }: Placing,
    font: Font,
  ): SceneNode[] {
    const { rotation, bend } = slot;
    const width = Math.max(...lines.map((line) => measure(line, font)));
    const center = slot.centerFor(width + 2 * (box?.pad ?? 0));
    const wedge =
      way === 'outward' ? ground : over(figure.fillOf(branches[index]), ground);
    const behind = box?.paint.fill ? over(box.paint.fill, wedge) : wedge;
    const fill =
      hasOwnInk || behind === ground ? general.fill : inkOver(behind);
    const texts = lines.map((line, at): SceneNode => {
      const drop = (at - (lines.length - 1) / 2) * lineHeight;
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
      return {
        ...node,
        part: 'label',
        bend: bend && bend - drop - 0.35 * size,
      };
    });
    const nodes = box
      ? [
          boxNode(box, center, width, lines.length * lineHeight, rotation),
          ...texts,
        ]
      : texts;
    return nodes.map((node) => ({ ...node, key: `${index}` }));
  }

  return (index) => {
    const sector = rings.sectorAt(index);
    const isWide = (sector.end - sector.start) * 360 > label_minimal_angle;
    // Geometry turns most wedges away before any text is made or measured.
    if (
      !label_on ||
      !isWide ||
      (!interactive && arcOf(sector) < lineHeight * 0.9)
    )
      return [];
    const font = parents[index] ? plain : strong;
    const placing = choose(index, font);
    return placing ? nodesOf(index, placing, font) : [];
  };
}

/** The text's own lines; or one line, and two that break at the space nearest to the middle. */
function arrangements(text: string): string[][] {
  if (text.includes('\n')) return [text.split('\n')];
  const half = text.length / 2;
  const [space] = [text.lastIndexOf(' ', half), text.indexOf(' ', half)]
    .filter((at) => at > 0)
    .sort((a, b) => Math.abs(a - half) - Math.abs(b - half));
  return space
    ? [[text], [text.slice(0, space), text.slice(space + 1)]]
    : [[text]];
}
