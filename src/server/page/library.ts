// The built library as text for one page. The pieces that hold icons are scripts too, which run ahead of it.
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const ICON_PIECE = /-icons-\d+\.js$/;

/** Text that is safe inside a script element. Of the icons, only the pieces that hold `icons` are there. */
export async function readLibrary(icons: readonly string[]): Promise<string> {
  const path = createRequire(import.meta.url).resolve(
    'nickel-charts/dist/nickel-charts.full.min.js',
  );
  const folder = join(dirname(path), 'pieces');
  const pieces = new Map<string, string>();
  for (const name of await readdir(folder)) {
    if (!ICON_PIECE.test(name) || !icons.length) continue;
    pieces.set(name, await readFile(join(folder, name), 'utf8'));
  }
  dropOtherIcons(pieces, icons);

  const scripts = [...pieces.values(), await readFile(path, 'utf8')];
  return scripts.join('').replace(/<(?=!--|\/?script)/gi, '\\x3C');
}

function dropOtherIcons(
  pieces: Map<string, string>,
  icons: readonly string[],
): void {
  const iconPieces = [...pieces].filter(([name]) => ICON_PIECE.test(name));
  const wanted = new Set(icons.map(plainIconName));
  const needed = new Set<string>();
  // An older name stands for a newer one, which joins the set as it is walked.
  for (const icon of wanted) {
    const entry = new RegExp(`[{,]"?${icon}"?:(?:"([\\w-]+)|\\{)`);
    for (const [name, code] of iconPieces) {
      const found = entry.exec(code);
      if (found) needed.add(name);
      if (found?.[1]) wanted.add(found[1]);
    }
  }
  for (const [name] of iconPieces) if (!needed.has(name)) pieces.delete(name);
}

function plainIconName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^fa-/, '');
}
