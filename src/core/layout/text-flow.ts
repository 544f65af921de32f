import type { Token } from '../keywords/text-values.js';
import { grown, textBox } from '../scene/boxes.js';
import type { Box, MeasureText, RectNode, TextNode } from '../scene/scene.js';
import { alignItems, lineAlignment } from './align.js';
import { breakLines, type Breaking, type Word } from './line-breaks.js';
import { isRightToLeft, lineSpacing, textLine } from './text-line.js';

export interface Flow extends Breaking {
  /** The text wraps between `x` and `x + width`. */
  readonly x?: number;
  readonly y?: number;
  /** By default, the side where the text's script starts. */
  readonly align?: string;
  /** `top` grows down from `y`, `bottom` grows up from it. */
  readonly va?: 'top' | 'bottom';
  readonly lineSpacing?: number;
}

export interface FlowedText {
  /** The text, and the backgrounds of tokens that have one. */
  readonly nodes: readonly (TextNode | RectNode)[];
  /** Each line's text, left to right. */
  readonly lines: readonly (readonly TextNode[])[];
  readonly box: Box;
  /** Whether `maxLines` cut it short. */
  readonly truncated: boolean;
}

/** Wraps and aligns text. Words are a space of their font apart, unless `wordSpacing` is given. */
export function flowText(
  text: string | readonly Token[],
  flow: Flow,
  measure: MeasureText,
): FlowedText {
  const tokens = typeof text === 'string' ? [{ text }] : text;
  const rtl = isRightToLeft(tokens.map((token) => token.text).join(''));
  const { lines, truncated } = breakLines(tokens, flow, measure);
  const fonts = lines.map(({ words }) =>
    words
      .map((word) => word.style.font)
      .reduce(
        (a, b) => (b.size > a.size ? b : a),
        words[0]?.style.font ?? flow.style.font,
      ),
  );
  const heights = fonts.map((font) => flow.lineSpacing ?? lineSpacing(font));
  const height = heights.reduce((sum, one) => sum + one, 0);
  const top = (flow.y ?? 0) - (flow.va === 'bottom' ? height : 0);
  const range = { x: flow.x ?? 0, width: flow.width };

  const backgrounds: RectNode[] = [];
  let y = top;
  const placed = lines.map((line, index) => {
    const wanted = flow.align ?? (rtl ? 'right' : 'left');
    const align = lineAlignment(wanted, line.endsParagraph, rtl);
    const apart = align === 'justify' || flow.wordSpacing !== undefined;
    const runs = inVisualOrder(joinRuns(line.words, apart, measure), rtl);
    const widths = runs.map((run) => run.width);
    const lefts = alignItems(
      widths,
      range,
      align,
      runs.map((run) => run.gap),
    );
    const baseline = y + heights[index] / 2 + fonts[index].size * 0.35;
    y += heights[index];
    return runs.map((run, at) => {
      const node = textLine(
        run.text,
        { x: lefts[at], y: baseline },
        run.style,
        measure,
      );
      if (run.background) {
        const box = grown(textBox(node), 2, 0);
        backgrounds.push({ type: 'rect', ...box, fill: run.background });
      }
      return node;
    });
  });

  const words = placed.flat();
  const left = words.reduce(
    (x, word) => Math.min(x, word.x),
    words[0]?.x ?? range.x,
  );
  const right = words.reduce(
    (x, word) => Math.max(x, word.x + word.width),
    left,
  );
  return {
    nodes: [...backgrounds, ...words],
    lines: placed,
    box: { x: left, y: top, width: right - left, height },
    truncated,
  };
}

/** Words of one style become one node, so that they are selected, searched and shaped as running text. */
function joinRuns(
  words: readonly Word[],
  apart: boolean,
  measure: MeasureText,
): Word[] {
  // Text with no spaces can only be justified between its pieces.
  const hasSpaces = words.some((word) => word.gap > 0);
  const runs: Word[] = [];
  for (const word of words) {
    const last = runs.at(-1);
    const joins = !apart || (hasSpaces && word.gap === 0);
    if (last?.style === word.style && joins) {
      const text = last.text + (word.gap ? ' ' : '') + word.text;
      runs[runs.length - 1] = { ...last, text };
    } else {
      runs.push(word);
    }
  }
  return runs.map((run) => ({
    ...run,
    width: measure(run.text, run.style.font),
  }));
}

/** Puts runs left to right: a stretch of the other direction keeps its own order inside the line's. */
function inVisualOrder(runs: readonly Word[], rtl: boolean): Word[] {
  const stretches: number[][] = [];
  let wasOther = false;
  runs.forEach(({ text }, index) => {
    const isOther = /\p{L}/u.test(text) && isRightToLeft(text) !== rtl;
    if (isOther && wasOther) stretches[stretches.length - 1].unshift(index);
    else stretches.push([index]);
    wasOther = isOther;
  });
  const order = rtl ? stretches.flat().reverse() : stretches.flat();
  // The gap between two neighbours belongs to the one that is read later.
  return order.map((index, at) => ({
    ...runs[index],
    gap: at ? runs[Math.max(index, order[at - 1])].gap : 0,
  }));
}
