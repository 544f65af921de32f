import { DAY } from '../../../input/cells/durations.js';
import { extent } from '../../../stats/moments.js';
import type { AxisName, AxisPlan, Range, Tick } from '../kind.js';
import {
  planOn,
  refusePair,
  replan,
  type Draft,
  type Sharers,
} from './draft.js';
import { movedLayer, valuesOfCategories } from './moved-layer.js';

/** Up to this many bars keep a tick each on an axis of numbers or dates. */
const MOST_NAMED_PLACES = 12;
/** Values that all lie above this share of the greatest are too flat when seen from zero. */
const FAR_FROM_ZERO = 0.7;

/** A draft of categories on an axis of numbers or dates. */
interface Stand {
  readonly draft: Draft;
  readonly places: readonly number[];
  /** The room of one category. */
  readonly step: number;
}

function contentOf({ categories, ticks, domain, time }: AxisPlan): string {
  if (categories) return 'names';
  if (ticks && domain) return 'places of its own';
  return time ? 'dates' : 'numbers';
}

/** Shares an axis of numbers or dates. A layer of categories stands at the values that they name. */
export function shareMeasure({ axis, drafts }: Sharers): void {
  const measured = drafts.filter((draft) => !planOn(draft, axis).categories);
  const [first] = measured;
  const { time = false } = planOn(first, axis);
  const content = contentOf(planOn(first, axis));
  const refuse = (draft: Draft): never =>
    refusePair(
      first.part.plot,
      draft.part.plot,
      `On the ${axis} axis, the first has ${content} and the second ${contentOf(planOn(draft, axis))}.`,
    );
  const stands = drafts.flatMap((draft) => {
    const plan = planOn(draft, axis);
    if (!plan.categories)
      return contentOf(plan) === content ? [] : refuse(draft);
    const places = valuesOfCategories(plan.categories, draft.part, time);
    return places && !planOn(first, axis).domain
      ? standOf(draft, places, time)
      : refuse(draft);
  });

  const isPadded = drafts.some((draft) => planOn(draft, axis).padded !== false);
  const plans = measured.map((draft): AxisPlan => {
    const { domain, ...free } = planOn(draft, axis);
    const plan = { ...free, padded: isPadded };
    if (!domain) return plan;
    // One layer's fixed range must not cut the others off.
    const cuts = measured.some(
      (other) =>
        !planOn(other, axis).domain && !liesWithin(other, axis, extent(domain)),
    );
    if (!cuts) return { ...plan, domain };
    const reversed = domain[0] > domain[1] !== Boolean(free.reversed);
    return { ...plan, reversed, include: [...(free.include ?? []), ...domain] };
  });
  measured.forEach((draft, at) => replan(draft, axis, plans[at]));
  if (stands.length) standOn(axis, stands, measured, time);
}

function standOf(draft: Draft, places: number[], isTime: boolean): Stand {
  const sorted = places.toSorted((a, b) => a - b);
  const { options, context } = draft.part.panel;
  if (
    places.some((place, at) => place !== sorted[at]) &&
    options.sort !== 'descending'
  )
    context.warn(
      'The bars stand in the order of their values of x, since a layer of numbers or dates shares that axis.',
    );
  const [least] = extent(
    sorted.slice(1).map((place, at) => place - sorted[at]),
  );
  return { draft, places, step: places.length > 1 ? least : isTime ? DAY : 1 };
}

/** Where the categories span all the other layers, the axis is as they would have it alone. */
function standOn(
  axis: AxisName,
  stands: readonly Stand[],
  measured: readonly Draft[],
  time: boolean,
): void {
  const ends = extent(
    stands.flatMap(({ places, step }) =>
      extent(places).map((end, side) => end + (side - 0.5) * step),
    ),
  );
  const holdsAll = measured.every((other) => liesWithin(other, axis, ends));
  const named = new Map<number, string>();
  for (const { draft, places } of stands) {
    const { format, categories = [] } = planOn(draft, axis);
    if (places.length > MOST_NAMED_PLACES)
      places.forEach((place) => named.set(place, ''));
    else
      places.forEach((place, at) =>
        named.set(place, format?.(at) ?? categories[at]),
      );
  }
  const ticks = [...named]
    .sort(([a], [b]) => a - b)
    .map(([value, label]): Tick => ({ value, label }));
  for (const { draft, places, step } of stands) {
    const plan = planOn(draft, axis);
    draft.layers = draft.layers.map((layer) =>
      movedLayer(layer, axis, { places, step, plan }),
    );
    replan(draft, axis, {
      time,
      include: ends,
      reversed: plan.reversed,
      ...(holdsAll && { domain: ends }),
      ...(holdsAll && ticks.length <= MOST_NAMED_PLACES && { ticks }),
    });
  }
}

/** A twin of an axis that stands on zero does so too, unless that would flatten it. Otherwise its least value would seem to be nothing. */
export function shareZero(axes: readonly Sharers[]): void {
  const holdsZero = ({ axis, drafts }: Sharers): boolean =>
    drafts.some((draft) => planOn(draft, axis).zero);
  for (const sharers of axes) {
    const { axis, drafts } = sharers;
    const isBesideZero = axes.some(
      (other) =>
        other.axis !== axis && other.axis[0] === axis[0] && holdsZero(other),
    );
    const isMeasured = drafts.every((draft) => {
      const plan = planOn(draft, axis);
      return contentOf(plan) === 'numbers' && !plan.domain;
    });
    if (!isBesideZero || !isMeasured) continue;
    const [least, most] = extent(
      drafts.flatMap((draft) => extentOn(draft, axis)).filter(Number.isFinite),
    );
    const isFarFromZero = Math.min(least / most, most / least) > FAR_FROM_ZERO;
    for (const draft of isFarFromZero ? [] : drafts)
      replan(draft, axis, { ...planOn(draft, axis), zero: true });
  }
}

function extentOn({ layers, part }: Draft, axis: AxisName): Range {
  const arrays = layers
    .flatMap(({ plan }) => plan.data ?? [])
    .flatMap((plotted) => (plotted[axis] ? [plotted[axis]] : []));
  return part.panel.remember(
    `extent ${axis}`,
    () => extent(arrays.flatMap(extent).filter(Number.isFinite)),
    arrays,
  );
}

function liesWithin(draft: Draft, axis: AxisName, [low, high]: Range): boolean {
  const [least, most] = extentOn(draft, axis);
  return !(least < low || most > high);
}
