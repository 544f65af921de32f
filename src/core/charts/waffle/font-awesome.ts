// Finds Font Awesome's icons in the pieces that scripts/generate-icons.mjs writes.
import { ChartError } from '../../chart-error.js';
import { didYouMean, quoted } from '../../suggest.js';
import { PIECES } from './generated/icon-pieces.js';
import type { Icon } from './icons.js';

/** By name: an icon in each of its styles, or else `name` or `name style` that an older name stands for. */
export type IconPiece = Readonly<
  Record<string, string | Readonly<Record<string, Icon>>>
>;

interface IconRequest {
  readonly name: string;
  readonly style?: string;
}

/** `ownNames` are the registered icons, which a misspelt name may have meant. */
export function loadIcons(
  requests: readonly (IconRequest | undefined)[],
  ownNames: readonly string[],
): Promise<(Icon | undefined)[]> {
  return Promise.all(
    requests.map(async (request) => request && loadIcon(request, ownNames)),
  );
}

async function loadIcon(
  request: IconRequest,
  ownNames: readonly string[],
): Promise<Icon> {
  const name = request.name
    .trim()
    .replace(/[\s_]+/g, '-')
    .replace(/^fa-/, '');
  const entry = await entryOf(name);
  if (!entry) {
    const { NAMES } = await import('./generated/icon-names.js');
    const suggestion = didYouMean(name, [...ownNames, ...NAMES.split(' ')]);
    throw new ChartError(
      'bad-keyword',
      `There is no icon ${quoted(request.name)} in Font Awesome Free.${suggestion} Add your own with registerIcons.`,
    );
  }

  const [newName, oldStyle] = typeof entry === 'string' ? entry.split(' ') : [];
  const styles = (newName ? await entryOf(newName) : entry) as Record<
    string,
    Icon
  >;
  const available = Object.keys(styles);
  const style = request.style ?? oldStyle ?? available[0];
  if (available.includes(style)) return styles[style];
  throw new ChartError(
    'bad-keyword',
    `The icon ${quoted(name)} has no ${style} style in Font Awesome Free. Set icon_style to ${available.join(' or ')}.`,
  );
}

async function entryOf(name: string): Promise<IconPiece[string] | undefined> {
  const [, load] = PIECES.findLast(([first]) => first <= name)!;
  const { ICONS } = await load();
  return Object.hasOwn(ICONS, name) ? ICONS[name] : undefined;
}
