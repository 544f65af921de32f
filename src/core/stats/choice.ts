import { ChartError } from '../chart-error.js';
import { didYouMean, quoted } from '../suggest.js';

/** The entry that an option names, or an error that lists the names. */
export function choose<Entry>(
  option: string,
  name: string,
  entries: Readonly<Record<string, Entry>>,
): Entry {
  if (Object.hasOwn(entries, name)) return entries[name];
  const names = Object.keys(entries);
  throw new ChartError(
    'bad-keyword',
    `${option} must be one of ${names.join(', ')}, not ${quoted(name)}.${didYouMean(String(name), names)}`,
  );
}
