import type { Token } from '../keywords/text-values.js';
import { grown, textBox } from '../scene/boxes.js';
import type {
  Box,
  Font,
  MeasureText,
  RectNode,
  TextNode,
} from '../scene/scene.js';
import { alignItems, lineAlignment, type LineAlignment } from './align.js';
import {
  breakLines,
  JOINS_BEFORE,
  type Breaking,
  type Word,
} from './line-breaks.js';
import { isRightToLeft, isSimple, lineSpacing, textLine } from './text-line.js';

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

/** Words drawn as one node, with the direction that its punctuation follows. */
type Run = Word & { readonly rtl: boolean };

/** Wraps and aligns text. Words are a space of their font apart, unless `wordSpacing` is given. */
export function flowText(
  text: string | readonly Token[],
  flow: Flow,
  measure: MeasureText,
): FlowedText {
  if (typeof text !== 'string') return flowTokens(text, flow, measure);
  return (
    shortLine(text, flow, measure) ?? flowTokens([{ text }], flow, measure)
  );
}

/** What shows of a text that was cut short; undefined if it is whole. */
export function cutTextOf({
  lines,
  truncated,
}: FlowedText): string | undefined {
  const shown = truncated ? lines.flat().map((node) => node.text) : undefined;
  return shown?.join(' ');
}

/** The baseline that centres text in a line's height. */
function baselineIn(top: number, height: number, font: Font): number {
  return top + height / 2 + font.size * 0.35;
}

/** Plain words that fit on one line, as most labels do, need no breaking, joining or ordering. */
function shortLine(
  text: string,
  flow: Flow,
  measure: MeasureText,
): FlowedText | undefined {
  const { x = 0, y = 0, style, align = 'left' } = flow;
  const isPlain = /^[!-~−£€°]( ?[!-~−£€°]){0,99}$/.test(text);
  const before = ['left', 'center', 'right'].indexOf(align) / 2;
  if (!isPlain || before < 0 || flow.va || flow.wordSpacing !== undefined)
    return undefined;
  const width = measure(text, style.font);
  if (width > flow.width) return undefined;
  const height = flow.lineSpacing ?? lineSpacing(style.font);
  const left = x + (before && before * (flow.width - width));
  const baseline = baselineIn(y, height, style.font);
  const nodes = [textLine(text, { x: left, y: baseline }, style, measure)];
  const box = { x: left, y, width, height };
  return { nodes, lines: [nodes], box, truncated: false };
}

function flowTokens(
  tokens: readonly Token[],
  flow: Flow,
  measure: MeasureText,
): FlowedText {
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
    const lefts = leftEdges(runs, range, align, rtl);
    const baseline = baselineIn(y, heights[index], fonts[index]);
    y += heights[index];
    return runs.map((run, at) => {
      const point = { x: lefts[at], y: baseline };
      const node = {
        ...textLine(run.text, point, run.style, measure),
        rtl: run.rtl || undefined,
      };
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
  const runs: Word[] = [];
  for (const word of words) {
    const last = runs.at(-1);
    // Ideographs have no spaces, so they are justified one by one.
    const joins = !apart || (word.gap === 0 && !JOINS_BEFORE.test(word.text));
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
function inVisualOrder(runs: readonly Word[], rtl: boolean): Run[] {
  // For each run, the first one of its stretch.
  const leads: number[] = [];
  let wasOther = false;
  runs.forEach(({ text }, index) => {
    // A number goes with the word before it.
    const isOther =
      text
        .match(isSimple(text) ? /[a-z]+/gi : /\p{L}+/gu)
        ?.every((word) => isRightToLeft(word) !== rtl) ??
      (wasOther && /\d/.test(text));
    leads.push(isOther && wasOther ? leads[index - 1] : index);
    wasOther = isOther;
  });
  const order = [...runs.keys()].sort(
    (a, b) => (leads[a] - leads[b] || b - a) * (rtl ? -1 : 1),
  );
  return order.map((index, at) => {
    // The joint between two neighbours belongs to the run, or the stretch, that is read later.
    const left = order[at - 1] ?? index;
    const later =
      leads[left] === leads[index]
        ? Math.max(left, index)
        : Math.max(leads[left], leads[index]);
    const { gap, clings } = runs[later];
    const continues = leads[index + 1] === leads[index];
    return { ...runs[index], gap, clings, rtl: rtl !== continues };
  });
}

/** Justifying widens every joint but those at punctuation. */
function leftEdges(
  runs: readonly Run[],
  range: { readonly x: number; readonly width: number },
  align: LineAlignment,
  rtl: boolean,
): number[] {
  const widths = runs.map((run) => run.width);
  const gaps = runs.map((run, at) => (at ? run.gap : 0));
  if (align !== 'justify') return alignItems(widths, range, align, gaps);
  const joints = runs.filter((run, at) => at && !run.clings).length;
  const used = widths.reduce((sum, width, at) => sum + width + gaps[at], 0);
  const stretch = (range.width - used) / joints;
  const widened = gaps.map((gap, at) => gap + (runs[at].clings ? 0 : stretch));
  return alignItems(widths, range, rtl ? 'right' : 'left', widened);
}
