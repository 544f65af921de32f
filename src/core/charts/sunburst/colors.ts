import { isGiven } from '../../keywords/options.js';
import { categoryColors } from '../../layout/category-colors.js';
import type { LayoutContext } from '../../layout/context.js';
import { isLight, mix, WHITE } from '../../scene/color.js';
import { colorAt } from '../../scene/colormaps.js';
import type { Color } from '../../scene/scene.js';
import type { TurnSpan } from './angles.js';
import type { Branch } from './branch.js';
import type { SunburstOptions } from './keywords.js';
import type { SummedTree } from './tree.js';

export type Coloring = (branch: Branch, span: TurnSpan) => Color;

/** Colours go by a wedge's place in the whole tree, so a zoom keeps them. */
export function treeColors(
  { top, topBranches }: SummedTree,
  options: SunburstOptions,
  context: LayoutContext,
): Coloring {
  const { cmap } = options;
  const hasColors = isGiven(options, 'colors') || isGiven(options, 'palette');
  if (cmap && (isGiven(options, 'cmap') || !hasColors)) {
    return ({ depth }, { x0, x1 }) =>
      depth
        ? lighter(
            colorAt(cmap, (x0 + x1) / 2),
            (0.7 * depth) / (top.height + 1),
          )
        : WHITE;
  }

  // An author's list runs from the largest branch down, whatever the order.
  const isBySize =
    Array.isArray(options.colors) || options.color_scheme === 'palette';
  // The other tags leave blank rows out, so that branch must not shift the colours of the rest.
  const blank = context.say('(blank)');
  const branches = isBySize
    ? [...top.children!].sort((a, b) => b.value - a.value)
    : topBranches.toSorted((a, b) => +(a.name === blank) - +(b.name === blank));
  const colors = categoryColors(
    branches.map(({ name }) => name),
    options,
    context,
  );
  const shades = new Map(branches.map((branch, at) => [branch, [colors[at]]]));
  // Pale tints glare on a dark page.
  const palest = isLight(context.ground) ? 0.6 : 0.52;
  const steps = Math.max(2, top.height - 1);
  return (branch) => {
    if (!branch.depth) return mix(context.ground, context.ink, 0.08);
    let topBranch = branch;
    while (topBranch.depth > 1) topBranch = topBranch.parent!;
    const own = shades.get(topBranch)!;
    const level = branch.depth - 1;
    // The first step is the longest, to get past the mid-tones that no text reads well on.
    return (own[level] ??= lighter(own[0], palest * (level / steps) ** 0.6));
  };
}

/** Keeps the colour's opacity. */
function lighter(color: Color, share: number): Color {
  return mix(color, WHITE + color.slice(7), share);
}
