import type { Warn } from '../../../chart-error.js';
import { quoted } from '../../../suggest.js';
import type { Row } from './rows.js';

/** Says that some rows were taken for something other than data, and how to agree or to keep them. */
export function warnOfRows(
  warn: Warn,
  rows: readonly Row[],
  what: string,
): void {
  if (!rows.length) return;
  const [first, last] = [rows[0].index + 1, rows[rows.length - 1].index + 1];
  const text = quoted(rows[0].cells.filter(Boolean).join(', '));
  const [subject, range, them] =
    first === last
      ? [`Row ${first}, ${text}, was`, first, 'it']
      : [
          `Rows ${first} to ${last}, from ${text}, were`,
          `${first}-${last}`,
          'them',
        ];
  warn(
    `${subject} left out as ${what}. Set skip_rows to ${range} to confirm that, or to 0 to keep ${them}.`,
  );
}
