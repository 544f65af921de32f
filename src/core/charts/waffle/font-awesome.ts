// Finds Font Awesome's icons in the files that scripts/generate-icons.mjs writes.
import { ChartError } from '../../chart-error.js';
import { allPending, loadModule, notPrepared } from '../../load-module.js';
import { didYouMean, quoted } from '../../suggest.js';
import { FIRST_NAMES } from './generated/first-names.js';
import { importIconFile } from './generated/import-icon-file.js';
import type { Icon, IconFile } from './icon.js';

/** It has every name and no drawing, for suggestions. */
const ALL_NAMES = 'icon-names';

/** Classes that style an icon, and don't name it. */
const OTHER_CLASSES =
  /^fa-(solid|regular|brands|classic|fw|\d*(xs|sm|lg|xl)|\d+x)$/;

const loaded = new Map<string, IconFile>();

/** Loads the files that hold these icons. Undefined if they are all there. */
export function loadIcons(
  names: readonly string[],
): Promise<unknown> | undefined {
  const missing = iconFilesOf(names).filter((file) => !loaded.has(file));
  // A file may show that a name is an older one, or unknown, which takes one more.
  return allPending(missing.map(loadFile))?.then(() => loadIcons(names));
}

/** The files that these icons need, as far as those that are loaded tell. */
export function iconFilesOf(names: readonly string[]): string[] {
  const files = names.map(plainName).flatMap((name) => {
    const file = fileOf(name);
    if (!loaded.has(file)) return [file];
    const entry = entryOf(name);
    if (!entry) return [file, ALL_NAMES];
    return typeof entry === 'string'
      ? [file, fileOf(entry.split(' ')[0])]
      : [file];
  });
  return [...new Set(files)];
}

/** `ownNames` are the registered icons, which a misspelt name may have meant. */
export function fontAwesomeIcon(
  written: string,
  wantedStyle: string | undefined,
  ownNames: readonly string[],
): Icon {
  const name = plainName(written);
  const entry = entryOf(name);
  if (!entry) {
    const names = Object.keys(contentOf(ALL_NAMES));
    throw new ChartError(
      'bad-keyword',
      `There is no icon ${quoted(written)} in Font Awesome Free.${didYouMean(name, [...ownNames, ...names])} Add your own with registerIcons.`,
    );
  }

  const [newName, oldStyle] = typeof entry === 'string' ? entry.split(' ') : [];
  const styles = (newName ? entryOf(newName) : entry) as Record<string, Icon>;
  const available = Object.keys(styles);
  const style = classStyle(written) ?? wantedStyle ?? oldStyle ?? available[0];
  if (available.includes(style)) return styles[style];
  throw new ChartError(
    'bad-keyword',
    `The icon ${quoted(name)} has no ${style} style in Font Awesome Free. Set icon_style to ${available.join(' or ')}.`,
  );
}

async function loadFile(file: string): Promise<void> {
  const module = await loadModule('the icons', () => importIconFile(file));
  loaded.set(file, module.default);
}

/** The style in a name that is written as Font Awesome's classes: `fa-regular fa-user`, `far fa-user`. */
function classStyle(written: string): string | undefined {
  const classes = written.toLowerCase().split(/\s+/);
  return ['solid', 'regular', 'brands'].find(
    (style) =>
      classes.includes(`fa-${style}`) || classes.includes(`fa${style[0]}`),
  );
}

function plainName(written: string): string {
  const lower = written.trim().toLowerCase();
  const own = lower
    .split(/\s+/)
    .find((one) => one.startsWith('fa-') && !OTHER_CLASSES.test(one));
  return (/^fa\S*\s/.test(lower) && own ? own : lower)
    .replace(/[\s_]+/g, '-')
    .replace(/^fa-/, '');
}

function fileOf(name: string): string {
  return `icons-${FIRST_NAMES.findLastIndex((first) => first <= name)}`;
}

function contentOf(file: string): IconFile {
  const content = loaded.get(file);
  if (!content) throw notPrepared('a file of icons');
  return content;
}

function entryOf(name: string): IconFile[string] | undefined {
  const icons = contentOf(fileOf(name));
  return Object.hasOwn(icons, name) ? icons[name] : undefined;
}
