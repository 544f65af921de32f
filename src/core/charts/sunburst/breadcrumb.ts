import { restyled, textStyleOf } from '../../layout/styles.js';
import { ellipsized, textLine } from '../../layout/text-line.js';
import type { Box, SceneNode, Target } from '../../scene/scene.js';
import { pathOf, type Branch } from './branch.js';
import type { SunburstFigure } from './figure.js';
import { nameOf } from './wording.js';

/** The room that a crumb needs, and that of the mark between two, in font sizes. */
const LEAST_CRUMB = 6;
const GAP = 1.3;

/** The way from the top to a zoomed branch. If it is long, its middle is left out. */
export function breadcrumb(
  root: Branch,
  row: Box,
  { options, context }: SunburstFigure,
): { nodes: SceneNode[]; targets: Target[] } {
  const nodes: SceneNode[] = [];
  const targets: Target[] = [];
  if (!root.parent || !row.height) return { nodes, targets };

  const { measure } = context;
  const general = textStyleOf(options, 'breadcrumb', context);
  const gap = GAP * general.font.size;
  const crumbs = root.ancestors().reverse();
  const most = Math.max(
    3,
    Math.floor(row.width / (LEAST_CRUMB * general.font.size)),
  );
  const skipped = crumbs.splice(1, crumbs.length - most).length;
  const y = row.y + row.height / 2;
  let x = row.x;
  crumbs.forEach((branch, at) => {
    const isLast = branch === root;
    const style = isLast ? restyled(general, { weight: 700 }) : general;
    const name = skipped && at === 1 ? '…' : nameOf(branch, { context });
    const share = (row.x + row.width - x + gap) / (crumbs.length - at) - gap;
    const text = ellipsized(name, style.font, share, measure);
    const node = textLine(text, { x, y }, style, measure, { at: 'middle' });
    nodes.push(node);
    if (isLast) return;
    if (options.zoom) {
      targets.push({
        box: { ...row, x, width: node.width + gap / 2 },
        label: context.say('Back to {name}', {
          name: nameOf(branch, { context }),
        }),
        tooltip:
          text === nameOf(branch, { context })
            ? undefined
            : { title: nameOf(branch, { context }) },
        select: { root: pathOf(branch) },
      });
    }
    x += node.width + gap;
    nodes.push(
      textLine('›', { x: x - gap / 2, y }, general, measure, {
        anchor: 'middle',
        at: 'middle',
      }),
    );
  });
  return {
    nodes: [{ type: 'group', part: 'breadcrumb', children: nodes }],
    targets,
  };
}
