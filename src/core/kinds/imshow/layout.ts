import { ChartError } from '../../chart-error.js';
import type {
  Panel,
  PanelPlan,
  Range,
  Source,
  SubPlot,
} from '../../charts/plot/kind.js';
import { sourceOf } from '../../keywords/options.js';
import { deviation, mean } from '../../stats/moments.js';
import { withAspect } from '../grid/aspect.js';
import { cellKeywords } from '../grid/cell-keywords.js';
import { cellPixels, cellReadings, rasterOf } from '../grid/cell-painting.js';
import { gridSource, pictureOf, wrapGap } from '../grid/grid-source.js';
import { evenTrack, latticeOf } from '../grid/lattice.js';
import { laneAxis, pivot } from '../grid/pivot.js';
import { layoutColorImage } from './color-image.js';
import type { imshowKeywords } from './keywords.js';
import { planeFacets, splitPlanes } from './planes.js';

export const ignores = /^(groups|color_data)$|^(marker|lines)/;

type Own = typeof imshowKeywords;

const NOT_FOR_COLOR = ['cbar', 'stretch', 'cfa', 'row', 'col', 'wrap'] as const;

export function compose(source: Source<Own>): SubPlot {
  const { options } = source;
  const picture = pictureOf(source);
  if (picture && picture.channels > 1) {
    const refused = NOT_FOR_COLOR.find(
      (name) => options[name] && sourceOf(options, name),
    );
    if (refused) {
      throw new ChartError(
        'bad-keyword',
        `${refused} needs one number for each pixel, but this is a colour image. Remove ${refused}.`,
      );
    }
    return {
      keywords: cellKeywords(source),
      layout: (panel) => layoutColorImage(panel as Panel<Own>, picture),
    };
  }

  const grid = gridSource(source, 'imshow');
  const keywords = { ...grid.keywords, ...cellKeywords(source) };
  const { cfa } = options;
  if (!cfa) return { ...grid, keywords };
  const facets = planeFacets(options);
  const { x = options.x, y = options.y } = grid.keywords;
  return {
    ...grid,
    table: source.remember(
      'planes',
      () => splitPlanes(grid.table, `${x}`, `${y}`, options),
      [grid.table, cfa],
    ),
    keywords: { ...keywords, ...facets, ...wrapGap(source, facets.wrap) },
  };
}

export function layout(panel: Panel<Own>): PanelPlan {
  const { options } = panel;
  const cells = panel.remember('cells', () => pivot(panel));
  const domain = panel.remember(
    'stretch',
    () => stretched(cells.values, options.stretch),
    [cells],
  );
  const columns = cells.columns.labels.length;
  const rows = cells.rows.labels.length;
  const [x, y] = [laneAxis(cells.columns, 0), laneAxis(cells.rows, 0)];

  return {
    x: { ...x.plan, label: '' },
    y: { ...y.plan, label: '', reversed: true },
    z: { domain },
    data: [{ z: cells.values }],
    size: (offered) => withAspect(offered, columns, rows),
    draw(area) {
      const lattice = latticeOf(
        area,
        evenTrack(area.x, columns, x.origin),
        evenTrack(area.y, rows, y.origin),
      );
      const pixels = cellPixels(panel, cells.values, area.z);
      return {
        nodes: [rasterOf(lattice, pixels, options.interp !== 'nearest')],
        ...cellReadings(panel, cells, lattice, area),
      };
    },
  };
}

function stretched(
  values: Float64Array,
  stretch: number | readonly number[] | undefined,
): Range | undefined {
  if (stretch === undefined) return undefined;
  const [below, above = below] = [stretch].flat().map(Math.abs);
  const [middle, spread] = [mean(values), deviation(values)];
  const [low, high] = [middle - below * spread, middle + above * spread];
  return low < high ? [low, high] : undefined;
}
