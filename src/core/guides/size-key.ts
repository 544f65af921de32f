import { measureFormat, type Measure } from '../format/measure.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import type { LayoutContext } from '../layout/context.js';
import { restyled, textStyleOf } from '../layout/styles.js';
import { ellipsized, lineSpacing, textLine } from '../layout/text-line.js';
import { withAlpha } from '../scene/color.js';
import type { SceneNode } from '../scene/scene.js';
import { shapePath } from '../scene/symbols.js';
import type { Headings } from './frame.js';

export interface SizeKey {
  readonly title: string;
  readonly range: readonly [number, number];
  readonly measure: Measure;
  diameter(value: number): number;
}

const GAP = 14;
const LABEL_GAP = 5;

/** A row of circles at round values, after a title. Undefined if no value has a size. */
export function layoutSizeKey(
  { title, range, measure: measured, diameter }: SizeKey,
  width: number,
  options: CommonOptions,
  context: LayoutContext,
): Headings | undefined {
  if (!(range[1] > 0)) return undefined;
  const { measure, locale } = context;
  const style = textStyleOf(options, 'legend', context);
  const heading = restyled(style, { weight: Math.max(600, style.font.weight) });
  const items = keyValues(range).map((value) => {
    const text = measureFormat(measured, locale, { short: true })(value);
    const size = diameter(value);
    return {
      text,
      size,
      width: size + LABEL_GAP + measure(text, style.font) + GAP,
    };
  });
  const rowWidth = items.reduce((sum, item) => sum + item.width, -GAP);
  const name = ellipsized(title, heading.font, width, measure);
  const indent = measure(name, heading.font) + GAP;
  const isAbove = indent + rowWidth > width;
  const line = lineSpacing(style.font);
  const rowHeight = Math.ceil(
    Math.max(line, ...items.map(({ size }) => size + 1)),
  );
  return {
    height: rowHeight + (isAbove ? line : 0),
    place({ x, y }) {
      const middle = y + (isAbove ? line : 0) + rowHeight / 2;
      const at = { at: 'middle' } as const;
      const titleAt = { x, y: isAbove ? y + line / 2 : middle };
      const children: SceneNode[] = [
        textLine(name, titleAt, heading, measure, at),
      ];
      let left = x + (isAbove ? 1 : indent);
      for (const { text, size, width: own } of items) {
        children.push(
          {
            type: 'path',
            d: shapePath(0.5, size, left + size / 2, middle),
            fill: withAlpha(style.fill, 0.1),
            stroke: withAlpha(style.fill, 0.55),
            strokeWidth: 1,
          },
          textLine(
            text,
            { x: left + size + LABEL_GAP, y: middle },
            style,
            measure,
            at,
          ),
        );
        left += own;
      }
      return [{ type: 'group', part: 'size-key', children }];
    },
  };
}

/** Up to three round values that span the sizes, from the least. */
function keyValues([least, most]: readonly [number, number]): number[] {
  const roundDown = (value: number): number => {
    const power = 10 ** Math.floor(Math.log10(value));
    const digit = [5, 2, 1].find((one) => one * power <= value * (1 + 1e-9));
    return +((digit ?? 1) * power).toPrecision(1);
  };
  const top = roundDown(most);
  const steps =
    least < top / 50 ? [100, 10, 1] : least < top / 4 ? [10, 2, 1] : [4, 2, 1];
  const values = steps.map((step) => roundDown(top / step));
  return values.filter((value) => value === top || value >= least / 2);
}
