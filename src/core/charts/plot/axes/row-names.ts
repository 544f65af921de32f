// The names of an upright axis, each beside its row.
import { PHONE_WIDTH } from '../../../guides/frame.js';
import type { LayoutContext } from '../../../layout/context.js';
import { flowText } from '../../../layout/text-flow.js';
import { lineSpacing } from '../../../layout/text-line.js';
import type { Font } from '../../../scene/scene.js';

/** The longest that a name's line may be. Names that may take many lines may be a little wider too. */
function lengthOf(mostLines: number, { width }: LayoutContext): number {
  const share = mostLines > 2 && width < PHONE_WIDTH ? 0.38 : 0.3;
  return Math.min(220, width * share);
}

/** The least distance between rows at which no name meets the next. */
export function leastRowHeight(
  names: readonly string[],
  font: Font,
  maxLines: number,
  context: LayoutContext,
  width = lengthOf(maxLines, context),
): number {
  const flow = { width, maxLines, style: { font, fill: context.ink } };
  const lines = names.map(
    (name) => flowText(name, flow, context.measure).lines.length,
  );
  const pairs = lines.map((count, at) => (count + (lines[at + 1] ?? 1)) / 2);
  const most = pairs.reduce((a, b) => Math.max(a, b), 1);
  return most * lineSpacing(font) + (most > 1 ? 4 : 1);
}

/** As many lines as rows `band` apart have room for. */
export function rowNamesLayout(
  names: readonly string[],
  font: Font,
  mostLines: number,
  band: number,
  context: LayoutContext,
): Record<'length' | 'maxLines', number> {
  const length = lengthOf(mostLines, context);
  const sure = Math.max(
    1,
    Math.min(mostLines, Math.floor((band - 2) / lineSpacing(font))),
  );
  const fits = (lines: number): boolean =>
    mostLines > 2 &&
    band > lineSpacing(font) &&
    leastRowHeight(names, font, lines, context, length) <= band + 0.5;
  let maxLines = mostLines;
  while (maxLines > sure && !fits(maxLines)) maxLines--;
  return { length, maxLines };
}
