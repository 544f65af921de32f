import { framed, type Body, type Room } from '../../guides/frame.js';
import type { ShapedData } from '../../input/shaping.js';
import type { LayoutContext } from '../../layout/context.js';
import { withAlpha } from '../../scene/color.js';
import type { Scene, SceneNode, View } from '../../scene/scene.js';
import { targetList } from '../../scene/targets.js';
import { pathOf } from './branch.js';
import { breadcrumb } from './breadcrumb.js';
import { centerNodes } from './center.js';
import { columnColors } from './color-by.js';
import { treeColors } from './colors.js';
import type { SunburstFigure } from './figure.js';
import { sunburstKeywords, type SunburstOptions } from './keywords.js';
import { labelledRings } from './labelled-rings.js';
import { wedgeLabels } from './labels.js';
import { dataTable, marksOf, summaryOf } from './marks.js';
import { readTree } from './tree.js';
import { wedgeNodes, keyOf } from './wedge-nodes.js';
import type { WedgeSettings } from './wedge-settings.js';
import { wedgeSettings } from './wedge-settings.js';
import {
  deferredTargets,
  wedgeTargets,
  type WedgeBehavior,
} from './wedge-targets.js';
import { wedgesBetween } from './zoom-motion.js';
import { rootOf } from './zoom.js';

/** The natural diameter in pixels, for one ring, two, three, and more. */
const DIAMETERS = [380, 540, 720, 780];

export function layoutSunburst(
  data: ShapedData,
  options: SunburstOptions,
  context: LayoutContext,
): Scene {
  const inputs = [
    data,
    context.locale,
    JSON.stringify(context.view.hidden ?? []),
  ];
  const tree = context.remember('tree', inputs, options, () =>
    readTree(data, options, context),
  );
  const settings: WedgeSettings =
    options.wedges || hasHooks(options)
      ? wedgeSettings(tree.top, options, context.warn)
      : {};
  const { color_by, wedge_fill_color, wedge_fill_alpha } = options;
  const byColumn = color_by
    ? columnColors(tree, color_by, options, context)
    : undefined;
  const colorOf = byColumn?.colorOf ?? treeColors(tree, options, context);
  const figure: SunburstFigure = {
    tree,
    options,
    context,
    settings,
    fillOf(wedge) {
      const { branch } = wedge;
      return withAlpha(
        settings.face_color?.(branch) ??
          wedge_fill_color ??
          colorOf(branch, wedge),
        settings.alpha?.(branch) ?? wedge_fill_alpha,
      );
    },
  };
  return framed(options, context, byColumn?.legend, (room) =>
    layoutBody(room, figure, byColumn?.describe),
  );
}

function hasHooks(options: SunburstOptions): boolean {
  return Object.entries(sunburstKeywords).some(
    ([name, keyword]) =>
      'type' in keyword &&
      keyword.type.kind === 'hook' &&
      options[name as keyof SunburstOptions],
  );
}

function layoutBody(
  room: Room,
  figure: SunburstFigure,
  describe: WedgeBehavior['describe'],
): Body {
  const { tree, options, context } = figure;
  const root = rootOf(context.view, figure);

  // Neither the breadcrumb's row nor the diameter depends on the zoom, so the page never jumps.
  const hasCrumbs =
    options.breadcrumb_on &&
    (root.parent || (options.zoom && tree.top.height > 1));
  const row = {
    ...room,
    height: hasCrumbs ? Math.ceil(options.breadcrumb_font_size * 1.8) : 0,
  };
  const levels = Math.min(
    tree.top.height,
    options.max_depth ?? Infinity,
    DIAMETERS.length,
  );
  const natural = Math.min(room.width, DIAMETERS[Math.max(0, levels - 1)]);
  const height = Math.max(1, room.height ? room.height - row.height : natural);
  const box = { ...room, y: room.y + row.height, height };

  const { rings, labels } = labelledRings(root, box, figure);
  const crumbs = breadcrumb(root, row, figure);
  const { interactive } = options;
  const nodes: SceneNode[] = [
    ...wedgeNodes(rings, rings.first, figure),
    ...labels,
    ...centerNodes(rings, figure),
    ...crumbs.nodes,
  ];

  let motion: { from: View; at: ReturnType<typeof wedgesBetween> } | undefined;
  return {
    height: row.height + height,
    nodes,
    targets: [
      deferredTargets(tree.size, () => {
        const full = rings.inFull();
        const label = interactive
          ? wedgeLabels(full, box, figure).at
          : undefined;
        return wedgeTargets(full, figure, { describe, label });
      }),
      targetList(crumbs.targets),
    ],
    summarize: () => summaryOf(rings, figure),
    keysOf: (names) =>
      rings.wedges
        .filter(({ branch }) =>
          pathOf(branch).some((name) => names.includes(name)),
        )
        .map(keyOf),
    marks: () => marksOf(rings.inFull(), figure),
    table: () => dataTable(rings, figure),
    back:
      options.zoom && root.parent ? { root: pathOf(root.parent) } : undefined,
    tween(from, progress) {
      if (progress >= 1) return nodes;
      if (motion?.from !== from) {
        const before = labelledRings(rootOf(from, figure), box, figure).rings;
        motion = { from, at: wedgesBetween(before, rings) };
      }
      return [...wedgeNodes(motion.at(progress), 0, figure), ...crumbs.nodes];
    },
  };
}
