import { amountText } from '../../format/amount.js';
import { listed } from '../../format/listing.js';
import { formatShare } from '../../format/number-format.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import type { Table } from '../../input/types.js';
import type { LayoutContext } from '../../layout/context.js';
import { contains, outlineOf } from '../../scene/boxes.js';
import type { Mark, Scene, Targets } from '../../scene/scene.js';
import type { ShareBar } from './bars.js';
import { distanceOf, segmentBox, type SharePanel } from './panel.js';
import type { Share } from './shares.js';

/** The bars as drawn. */
export interface DrawnShares {
  readonly bars: readonly ShareBar[];
  /** Every segment, bar after bar. */
  readonly shares: readonly Share[];
  readonly panel: SharePanel;
  readonly table?: Table;
}

const MOST_SUMMARISED = 6;

/** What the pointer, the keyboard, screen readers and exports get. */
export function readingOf(
  drawn: DrawnShares,
  context: LayoutContext,
): Pick<Scene, 'targets' | 'summarize' | 'marks' | 'table'> {
  const { bars, shares } = drawn;
  return {
    targets: [segmentTargets(drawn, context)],
    summarize: () => summaryOf(drawn, context),
    marks: () => shares.map((share) => markOf(share, bars)),
    table: () => ({
      columns: ['bar', 'label', 'value', 'percent'],
      length: shares.length,
      row(index) {
        const { bar, label, value, percent } = shares[index];
        const rounded = +percent.toPrecision(12);
        return [bars[bar].name ?? null, label ?? null, value, rounded];
      },
    }),
  };
}

function markOf(share: Share, bars: readonly ShareBar[]): Mark {
  const start = share.from + share.padBefore / 2;
  return {
    type: 'segment',
    bar: bars[share.bar].name ?? null,
    label: share.label ?? null,
    value: share.value,
    percent: share.percent,
    start,
    width: Math.max(0, share.to - share.padAfter / 2 - start),
    color: share.style.paint.fill,
  };
}

function segmentTargets(
  { bars, shares, panel, table }: DrawnShares,
  { locale, say }: LayoutContext,
): Targets {
  let count = 0;
  const firsts = bars.map(
    ({ segments }) => (count += segments.length) - segments.length,
  );
  const sharesIn = (bar: number): Share[] =>
    shares.slice(firsts[bar], firsts[bar + 1]);

  return {
    count,
    find(point) {
      if (!contains(panel, point)) return undefined;
      const [across, along] = panel.vertical
        ? [point.x - panel.x, panel.y + panel.height - point.y]
        : [point.y - panel.y, point.x - panel.x];
      const bar = Math.min(bars.length - 1, Math.floor(across / panel.step));
      const at = sharesIn(bar).findLastIndex(
        ({ from, to }) =>
          along >= distanceOf(panel, from) && along <= distanceOf(panel, to),
      );
      return at < 0 ? undefined : { index: firsts[bar] + at, distance: 0 };
    },
    get(index) {
      const share = shares[index];
      const { name, total, quantity } = bars[share.bar];
      const box = segmentBox(panel, share);
      return {
        box,
        mark: markOf(share, bars),
        rows: () =>
          table ? rowsBehind(table, share.rows) : (share.rows ?? []),
        labels: share.label === undefined ? undefined : [share.label],
        outline: outlineOf(box),
        tooltip: {
          title: [name, share.label].filter(Boolean).join(' · ') || undefined,
          color: share.style.paint.fill,
          rows: [
            [say('Share'), formatShare(share.percent / 100, locale)],
            [say('Value'), amountText(share.value, quantity, locale)],
            [say('Total'), amountText(total, quantity, locale)],
          ],
        },
      };
    },
    step(index, direction) {
      const isUpOrDown = direction === 'up' || direction === 'down';
      const by = direction === 'right' || direction === 'down' ? 1 : -1;
      if (isUpOrDown === panel.vertical) {
        const next = index + (panel.vertical ? -by : by);
        return shares[next] && next;
      }
      // Across the bars, the reader stays on a label where the next bar has it.
      const { bar, style } = shares[index];
      const neighbour = shares[by > 0 ? firsts[bar + 1] : firsts[bar] - 1];
      if (!neighbour) return undefined;
      const same = sharesIn(neighbour.bar).findIndex(
        (share) => share.style.key === style.key,
      );
      return firsts[neighbour.bar] + Math.max(0, same);
    },
  };
}

/** The first and last bars, and where the first bar's largest part is highest and lowest. */
function summaryOf(
  { bars, shares }: DrawnShares,
  { locale, say }: LayoutContext,
): string {
  type Share = DrawnShares['shares'][number];
  const percentOf = ({ percent }: Share): string =>
    formatShare(percent / 100, locale);
  const largestFirst = (some: readonly Share[]): Share[] =>
    some.toSorted((a, b) => b.percent - a.percent);
  const sharesIn = (bar: number): Share[] =>
    largestFirst(shares.filter((share) => share.bar === bar));
  const ends = [
    ...new Set([shares[0], shares.at(-1)].flatMap((share) => share?.bar ?? [])),
  ];
  const sentences = ends.map((bar) => {
    const parts = sharesIn(bar).map((share) =>
      `${share.label ?? ''} ${percentOf(share)}`.trim(),
    );
    const { name } = bars[bar];
    return `${name ? `${name}: ` : ''}${listed(parts, MOST_SUMMARISED, say)}.`;
  });

  const name = sharesIn(ends[0])[0]?.label;
  const same = largestFirst(shares.filter(({ label }) => label === name));
  if (name && same.length > 2) {
    const [to, from] = [same[0], same.at(-1)!].map(
      (share) =>
        `${percentOf(share)} (${bars[share.bar].name || share.bar + 1})`,
    );
    sentences.push(
      say('{name} ranges from {from} to {to}.', { name, from, to }),
    );
  }
  const lead =
    bars.length > 1
      ? say('{count} bars divided into shares of 100%.', { count: bars.length })
      : say('1 bar divided into shares of 100%.');
  return [lead, ...sentences].join(' ');
}
