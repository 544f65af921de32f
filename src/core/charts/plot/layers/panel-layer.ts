import type { Plot } from '../data/figures.js';
import type { Facet } from '../data/split.js';
import type { AxisName, Panel, PanelPlan, PlotArea, Series } from '../kind.js';

/** One plot's share of one panel. */
export interface PanelPart {
  readonly plot: Plot;
  readonly facet: Facet;
  readonly panel: Panel;
  /** Hidden ones too. */
  readonly series: readonly Series[];
}

/** One of the things that a panel draws, each over those before it. */
export interface PanelLayer {
  /** In terms of the panel's axes. */
  readonly plan: PanelPlan;
  readonly part: PanelPart;
  /** It draws its part's series, something that follows from them, or a guide that the figure adds. */
  readonly role: 'series' | 'derived' | 'guide';
  /** The plot area as its kind knows it, where that is not the panel's. */
  view?(area: PlotArea): PlotArea;
}

/** The panel's axis that one of a plot's axes is drawn against. */
export function panelAxis({ layer }: Plot, axis: AxisName): AxisName {
  return layer?.twin?.[0] === axis ? layer.twin : axis;
}

/** Has a part's kind lay it out. A blank part has no layers. */
export function layersOf(part: PanelPart): PanelLayer[] {
  if (!part.series.length) return [];
  const { plot, panel } = part;
  const [main, ...others] = [plot.layout(panel)].flat();
  const { annotate } = plot;
  const plans: PanelPlan[] = [
    withColorBy(main, part),
    ...others,
    ...(annotate ? [{ draw: (area: PlotArea) => annotate(area, panel) }] : []),
  ];
  return plans.map((plan, at) => {
    const layer: PanelLayer = { plan, part, role: at ? 'derived' : 'series' };
    return plot.layer?.twin ? onTwinAxis(layer, plot.layer.twin) : layer;
  });
}

/** A numeric `color_by` is the z axis of a kind that has none. */
function withColorBy(plan: PanelPlan, { plot, panel }: PanelPart): PanelPlan {
  const { colorBy } = plot.split.columns;
  if (!colorBy || plan.z || panel.table.typeOf(colorBy) === 'text') return plan;
  const { type, values } = panel.table.numbers(colorBy);
  return {
    ...plan,
    z: {
      label: panel.labelOf(colorBy),
      time: type === 'time',
      colorsPoints: true,
    },
    data: [...(plan.data ?? []), { z: values }],
  };
}

/** The kind goes on drawing against x and y, and the panel takes one of them for its twin. */
function onTwinAxis(layer: PanelLayer, twin: 'x2' | 'y2'): PanelLayer {
  const own = twin === 'x2' ? 'x' : 'y';
  const { [own]: asked, ...plan } = layer.plan;
  return {
    ...layer,
    plan: {
      ...plan,
      [twin]: asked ?? {},
      data: plan.data?.map(({ [own]: values, ...others }) =>
        values ? { ...others, [twin]: values } : others,
      ),
    },
    view: (area) => ({ ...area, [own]: area[twin] }),
  };
}
