import { ChartError } from '../../../core/chart-error.js';
import { looksLikeJson } from '../../../core/input/json.js';
import { quoted } from '../../../core/suggest.js';

/** A number that ends a row, then the name that starts the next, or the other way round. */
const JOINT = /\d\S{0,3} +[^\s,;|]|[^\s,;|] +[-+$€£]?\d/g;

/**
 * Editors turn line ends into spaces. Where a row ended can't be told from a space in a name,
 * so a table on one line is refused.
 */
export function refuseJoinedLines(data: unknown): void {
  if (typeof data !== 'string') return;
  const text = data.trim();
  const opensWithName = /^["“]?\p{L}/u.test(text);
  if (/[\n\r]/.test(text) || !opensWithName || looksLikeJson(text)) return;
  const hasCells = text.split(/[,;|\t]/).length > 2;
  const joints = text.match(JOINT)?.length ?? 0;
  if (joints < (hasCells ? 1 : 2)) return;
  throw new ChartError(
    'bad-data',
    `The data is all on one line: ${quoted(text)}. An editor may have joined its rows. Put it in a <table>, or in <pre> with a row to a line.`,
  );
}
