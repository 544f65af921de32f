import { ChartError } from '../../../chart-error.js';
import { WARPS, type Scalable } from '../../../guides/scale.js';
import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import { isLight } from '../../../scene/color.js';
import {
  isDiverging,
  partOf,
  type Colormap,
} from '../../../scene/colormaps.js';
import { namedColormap } from '../../../scene/named-colormaps.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { AxisPlan } from '../kind.js';

/** With no `cmap`, values get two hues if the lesser side of zero is at least this share of the greater. */
const LEAST_OTHER_SIDE = 0.2;

/** The colours of a z axis, from the start of its domain to the end. */
export function colormapOf(
  axis: Pick<Scalable, 'type' | 'domain'> & { readonly plan?: AxisPlan },
  options: FigureOptions,
  { ground }: LayoutContext,
): Colormap {
  const { type, domain, plan } = axis;
  const [low, high] = [Math.min(...domain), Math.max(...domain)];
  const spansZero = low < 0 && high > 0 && !plan?.time;
  const asked = options.cmap_center;
  const isTwoSided =
    typeof asked === 'number' ||
    (spansZero &&
      Math.min(-low, high) >= LEAST_OTHER_SIDE * Math.max(-low, high));
  const map =
    options.cmap ?? usualMap(isTwoSided, isLight(ground), !!plan?.colorsPoints);

  const hasBothLimits = isGiven(options, 'zmin') && isGiven(options, 'zmax');
  const isCentered =
    asked === 'auto' && spansZero && !hasBothLimits && isDiverging(map);
  const center = isCentered ? 0 : asked;
  if (typeof center !== 'number') return map;
  const [start, middle, end] = [domain[0], center, domain[1]].map(
    WARPS[type].to,
  );
  if (Number.isNaN(middle))
    throw new ChartError(
      'bad-keyword',
      `cmap_center is ${center}, which a ${type} scale can't show. Give a value above 0.`,
    );
  // Equal distances from the centre get equally strong colours, so the shorter side leaves some unused.
  const reach =
    2 *
    Math.max(Math.abs(start - middle), Math.abs(end - middle)) *
    Math.sign(end - start);
  return partOf(
    map,
    0.5 + (start - middle) / reach,
    0.5 + (end - middle) / reach,
  );
}

/** More is further from the page's own colour. Points leave out the end that would vanish on it. */
function usualMap(
  isTwoSided: boolean,
  isLightPage: boolean,
  isForPoints: boolean,
): Colormap {
  if (isTwoSided) return namedColormap(isForPoints ? 'coolwarm' : 'RdBu_r')!;
  if (!isLightPage) return namedColormap('viridis')!;
  return partOf(namedColormap('YlGnBu')!, isForPoints ? 0.3 : 0.04, 1);
}
