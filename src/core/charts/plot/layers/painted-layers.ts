import type {
  View,
  DataTable,
  Mark,
  SceneNode,
  Target,
  Targets,
} from '../../../scene/scene.js';
import { changedTargets } from '../../../scene/targets.js';
import { joinedTables, tableOfMarks } from '../figure/data-table.js';
import { rowColors } from '../figure/row-coloring.js';
import type { BarLanes, Painted, PlotArea } from '../kind.js';
import { withLanes } from './lanes.js';
import type { PanelLayer, PanelPart } from './panel-layer.js';
import { withSlice } from './slices.js';

/** Within this many pixels, a line or a dot takes the pointer from the bar or cell that it lies on. */
const FINE_REACH = 10;

/** All that the layers of one panel draw. */
export interface PaintedLayers {
  readonly nodes: readonly SceneNode[];
  readonly over: readonly SceneNode[];
  readonly targets: readonly Targets[];
  marks(): Mark[];
  table(): DataTable;
}

interface Drawn {
  readonly layer: PanelLayer;
  readonly painted: Painted;
}

export function paintLayers(
  layers: readonly PanelLayer[],
  area: PlotArea,
  panel: number,
  { hidden = [] }: View,
): PaintedLayers {
  const shown = (nodes: readonly SceneNode[] = []): SceneNode[] =>
    nodes.filter(({ key }) => key === undefined || !hidden.includes(key));
  const drawn: Drawn[] = [];
  let nodes: SceneNode[] = [];
  let over: SceneNode[] = [];
  for (const layer of layers) {
    const lanes = lanesUnder(layer, drawn);
    const within = areaOfLayer(layer, area);
    const painted = layer.plan.draw(lanes ? withLanes(within, lanes) : within, {
      nodes,
      over,
    });
    const own = shown(painted.nodes);
    nodes = painted.behind?.length
      ? [...shown(painted.behind), ...nodes, ...own]
      : [...nodes, ...own];
    over = [...over, ...shown(painted.over)];
    drawn.push({ layer, painted });
  }

  const placed = (mark: Mark, { plot }: PanelPart): Mark =>
    plot.layer
      ? { ...mark, panel, layer: plot.layer.index }
      : { ...mark, panel };
  const hasFine = drawn.some(({ painted }) => painted.isFine);
  const everyPainted = drawn.map(({ painted }) => painted);
  return {
    nodes,
    over,
    targets: drawn.flatMap(({ layer: { part, role }, painted }) => {
      const described = (target: Target): Target => {
        const own = target.mark
          ? { ...target, mark: placed(target.mark, part) }
          : target;
        return part.panel.options.tooltip_mode === 'auto'
          ? withSlice(own, painted, everyPainted, area, part.panel.context)
          : own;
      };
      const yields = hasFine && role === 'series' && !painted.isFine;
      return (painted.targets ?? []).map((targets) => {
        const own = changedTargets(targets, described);
        const reached = yields ? fartherBy(FINE_REACH, own) : own;
        return part.plot.layer?.hasOwnData ? withoutRows(reached) : reached;
      });
    }),
    marks: () =>
      drawn.flatMap(({ layer, painted }) =>
        (painted.marks?.() ?? []).map((mark) => placed(mark, layer.part)),
      ),
    table: () => tableOf(drawn),
  };
}

function areaOfLayer({ part, view }: PanelLayer, area: PlotArea): PlotArea {
  const { options } = part.panel;
  return {
    ...(view?.(area) ?? area),
    rowColors: (table) =>
      options.color_data || options.color_by
        ? rowColors(part, table, area.z)
        : undefined,
  };
}

/** Only a layer with the bars' own column of categories has all its points on them. */
function lanesUnder(
  { part }: PanelLayer,
  below: readonly Drawn[],
): BarLanes | undefined {
  return below.findLast(({ layer, painted: { lanes } }) => {
    const columns = part.facet[lanes?.axis ?? 'x'];
    return (
      lanes &&
      layer.part !== part &&
      columns.join() === layer.part.facet.x.join()
    );
  })?.painted.lanes;
}

function fartherBy(pixels: number, targets: Targets): Targets {
  return {
    ...targets,
    find(point) {
      const found = targets.find(point);
      return found && { ...found, distance: found.distance + pixels };
    },
  };
}

/** Rows are counted in the element's table, so those of another have no index. */
function withoutRows(targets: Targets): Targets {
  const own = changedTargets(targets, (target) => ({
    ...target,
    rows: undefined,
  }));
  return { ...own, points: undefined };
}

/** Each plot's own table, or else the fields of its marks. */
function tableOf(drawn: readonly Drawn[]): DataTable {
  const mains = drawn.filter(({ layer }) => layer.role === 'series');
  const tables = mains.map(
    ({ layer, painted }) =>
      painted.table?.() ??
      tableOfMarks(
        drawn
          .filter(
            (one) =>
              one.layer.part === layer.part && one.layer.role !== 'guide',
          )
          .flatMap((one) => one.painted.marks?.() ?? []),
      ),
  );
  const notes = drawn.flatMap(({ layer, painted }) =>
    layer.role !== 'series' && painted.table ? [painted.table()] : [],
  );
  const all = [...tables, ...notes];
  return all.length ? joinedTables(all, '', []) : tableOfMarks([]);
}
