import { ChartError } from '../chart-error.js';
import type { ParseContext } from '../keywords/keyword.js';
import { alignment } from '../keywords/text-values.js';
import { quoted } from '../suggest.js';

export type LineAlignment = 'left' | 'center' | 'right' | 'justify';

/** How one line is aligned. A justified text's last line follows the suffix, or else starts where its script does. */
export function lineAlignment(
  align: string,
  isLast = false,
  rtl = false,
): LineAlignment {
  const known = alignment.choices?.includes(align)
    ? align
    : alignment.parse(align, {} as ParseContext);
  if (!known) {
    throw new ChartError(
      'bad-keyword',
      `The alignment is ${quoted(align)}, but it must be ${alignment.expects}.`,
    );
  }
  if (!known.startsWith('justify')) return known as LineAlignment;
  if (!isLast) return 'justify';
  if (known === 'justify-center') return 'center';
  const endsRight = known === 'justify' ? rtl : known === 'justify-end';
  return endsRight ? 'right' : 'left';
}

/** The left edge of each item of a line. `gap` is the space between all items, or before each. */
export function alignItems(
  widths: readonly number[],
  range: { readonly x: number; readonly width: number },
  align: LineAlignment,
  gap: number | readonly number[] = 0,
): number[] {
  const gaps = widths.map((_, index) =>
    index === 0 ? 0 : typeof gap === 'number' ? gap : gap[index],
  );
  const used = widths.reduce((sum, width, at) => sum + width + gaps[at], 0);
  const spare = range.width - used;
  const stretch = align === 'justify' ? spare / (widths.length - 1) : 0;
  let x =
    range.x + { left: 0, justify: 0, center: spare / 2, right: spare }[align];
  return widths.map((width, index) => {
    const left = index === 0 ? x : x + gaps[index] + stretch;
    x = left + width;
    return left;
  });
}

/** The alignment as it looks in a mirror. */
export function mirrored(align: string | undefined): string | undefined {
  const opposites: Record<string, string> = {
    left: 'right',
    right: 'left',
    start: 'end',
    end: 'start',
  };
  return align?.replace(/left|right|start|end/, (side) => opposites[side]);
}
