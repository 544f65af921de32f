import { ChartError, type Warn } from '../../chart-error.js';
import { didYouMean, quoted } from '../../suggest.js';

const NAMES_LISTED = 20;

/** The index of the sheet or table that `sheet` names or counts to. A table's name is empty. */
export function chooseSheet(names: readonly string[], sheet: string): number {
  const plain = (name: string): string => name.trim().toLowerCase();
  const named = names.findIndex((name) => name && plain(name) === plain(sheet));
  if (named >= 0) return named;
  if (Number.isInteger(+sheet) && +sheet >= 1 && +sheet <= names.length)
    return +sheet - 1;
  const known = names.filter(Boolean);
  const choices = known.length
    ? `${didYouMean(sheet, known)} Use ${listOfSheets(known)}, or a number from 1 to ${names.length}.`
    : names.length > 1
      ? ` The file has ${names.length} tables. Use a number from 1.`
      : ' The data is one table. Remove sheet.';
  throw new ChartError(
    'bad-keyword',
    `There is no sheet ${quoted(sheet)}.${choices}`,
  );
}

export function listOfSheets(names: readonly string[]): string {
  const listed = names.slice(0, NAMES_LISTED).map(quoted).join(', ');
  return names.length > NAMES_LISTED ? `${listed} and more` : listed;
}

/** The index of the table to read in a document: the one that `sheet` counts to, or else the likeliest, with a warning. */
export function chooseTable(
  count: number,
  sheet: string | undefined,
  warn: Warn,
  likeliest = 0,
): number {
  if (sheet) return chooseSheet(Array<string>(count).fill(''), sheet);
  if (count > 1) {
    const which = likeliest ? `number ${likeliest + 1}` : 'the first';
    warn(
      `Of ${count} tables, ${which} was read. For another, set sheet to its number.`,
    );
  }
  return likeliest;
}
