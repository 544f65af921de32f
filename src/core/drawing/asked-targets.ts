// Gives every mark, on any tag, the tooltip and the link that the keywords ask for.
import { ChartError } from '../chart-error.js';
import type { Table } from '../input/types.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import type { Target, Targets, Tooltip } from '../scene/scene.js';
import { changedTargets, targetsIn } from '../scene/targets.js';
import { quoted } from '../suggest.js';
import { withGetters } from '../with-getters.js';
import { askedTooltip, isAsked } from './asked-tooltip.js';
import type { MarkRows } from './mark-fields.js';
import { isFollowed, linkOf } from './mark-link.js';

interface Source {
  /** The table as given, if the data is one. */
  readonly table?: Table;
  readonly locale: string;
  labelOf?(column: string): string;
}

/** Throws now, and not when the reader first points, if a template suits no mark. */
export function askedTargets(
  sets: readonly Targets[],
  { tooltip, href }: CommonOptions,
  source: () => Source,
): readonly Targets[] {
  const asked = isAsked(tooltip) ? tooltip : undefined;
  if (!asked && !href) return sets;
  const { table, locale, labelOf } = source();
  if (href && !isFollowed(href.replace(/\{[^{}]*\}/g, '0'))) {
    throw new ChartError(
      'bad-keyword',
      `href is ${quoted(href)}. Only relative, http and https addresses are followed.`,
    );
  }
  const subjectOf = ({ mark, rows }: Target): MarkRows => ({
    mark,
    table,
    rows: rows?.() ?? [],
  });
  const tooltipOf = (target: Target): Tooltip | undefined => {
    const own = target.tooltip;
    const subject = subjectOf(target);
    // A kind that asked for one row's tooltip may know columns of its own.
    if (!asked || (own?.isAsked && subject.rows.length < 2)) return own;
    const shown = askedTooltip(asked, subject, locale, labelOf);
    return { title: own?.title, color: own?.color, ...shown };
  };
  const addressOf = (target: Target): string | undefined =>
    href ? linkOf(href, subjectOf(target)) : undefined;

  const firsts = sets.flatMap((targets): Target[] => {
    const [first] = targetsIn(targets);
    return first?.mark ? [first] : [];
  });
  if (
    typeof asked !== 'function' &&
    !firsts.some((one) => one.tooltip?.isAsked)
  )
    checkOnSome(firsts, tooltipOf);
  checkOnSome(firsts, addressOf);

  return sets.map((targets) =>
    changedTargets(targets, (target) =>
      target.mark
        ? withGetters(target, {
            get tooltip() {
              return unlessUnsuited(tooltipOf, target) ?? target.tooltip;
            },
            get href() {
              return unlessUnsuited(addressOf, target);
            },
          })
        : target,
    ),
  );
}

function checkOnSome(
  targets: readonly Target[],
  read: (target: Target) => unknown,
): void {
  const suits = (target: Target): boolean =>
    unlessUnsuited((one) => [read(one)], target) !== undefined;
  if (targets.length && !targets.some(suits)) read(targets[0]);
}

/** A template for one type of mark may name a field that another type lacks. */
function unlessUnsuited<Result>(
  read: (target: Target) => Result,
  target: Target,
): Result | undefined {
  try {
    return read(target);
  } catch (error) {
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}
