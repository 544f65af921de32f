import { ChartError } from '../../chart-error.js';
import { isRecord } from '../../input/json.js';
import { color } from '../../keywords/color-values.js';
import { look } from '../../keywords/keyword.js';
import { boolean, number, text } from '../../keywords/values.js';
import { register } from '../../registrations.js';
import { quoted } from '../../suggest.js';
import type { Kind } from './kind.js';

/** Adds a kind of plot, for the keyword `kind` to name. */
export function registerKind<Own>(name: string, kind: Kind<Own>): void {
  const code =
    isRecord(kind as unknown) && (kind.layout ?? kind.compose ?? kind.load);
  if (typeof name !== 'string' || !name.trim() || typeof code !== 'function') {
    throw new ChartError(
      'bad-keyword',
      'registerKind takes a name, and an object with a layout function.',
    );
  }
  const keywords = Object.entries<unknown>(kind.keywords ?? {}).map(
    ([keyword, entry]) => [keyword, declared(keyword, entry)],
  );
  register('kinds', plainName(name), {
    ...kind,
    keywords: Object.fromEntries(keywords),
  });
}

/** A bare default declares a keyword of its own type, so that a plain script needs no imports. */
function declared(name: string, entry: unknown): unknown {
  if (typeof entry === 'number') return look(number(), entry, '');
  if (typeof entry === 'boolean') return look(boolean, entry, '');
  if (typeof entry === 'string')
    return name.endsWith('color')
      ? look(color, entry, '')
      : look(text, entry, '');
  if (isRecord(entry) && (entry.alias ?? entry.type)) return entry;
  throw new ChartError(
    'bad-keyword',
    `The kind's keyword ${quoted(name)} needs a default: a number, a text, true or false.`,
  );
}

export function plainName(name: string): string {
  return name.trim().toLowerCase().replaceAll('_', '-');
}
