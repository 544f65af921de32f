import type { Table } from '../types.js';

/** The table's spelling of a keyword's columns. Text is one name if it can be, else a list. */
export function columnNames(
  table: Table,
  given: string | readonly string[],
): string[] {
  return (typeof given === 'string' ? [given] : given).flatMap((text) => {
    const whole = table.find(text);
    if (whole !== undefined) return [whole];
    const parts = text.split(',').filter((part) => part.trim());
    // Asking for an unknown column throws the error that lists the known ones.
    return parts.map(
      (part) => table.find(part) ?? table.column(part.trim()).name,
    );
  });
}
