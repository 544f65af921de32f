// The built library as text for one page. Its on-demand pieces become data URLs in an import map.
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const ICON_PIECE = /-icons-\d+\.js$/;
const ICON_NAMES = /-icon-names\.js$/;
const BARE = 'nickel-charts/';

export interface Library {
  /** Safe inside a script element. */
  readonly script: string;
  readonly imports: Readonly<Record<string, string>>;
}

/** Every piece is there, except those of icons that `icons` doesn't name. */
export async function readLibrary(icons: readonly string[]): Promise<Library> {
  const path = createRequire(import.meta.url).resolve(
    'nickel-charts/dist/nickel-charts.min.js',
  );
  const folder = join(dirname(path), 'pieces');
  const pieces = new Map<string, string>();
  for (const name of await readdir(folder)) {
    if (ICON_NAMES.test(name) || (ICON_PIECE.test(name) && !icons.length))
      continue;
    pieces.set(name, await readFile(join(folder, name), 'utf8'));
  }
  dropOtherIcons(pieces, icons);

  const imports: Record<string, string> = {};
  for (const [name, code] of pieces) {
    // A data URL has no folder, so pieces find each other by bare names. The script's own imports lead to those too.
    const linked = code.replace(/(import\(["'`])\.\//g, `$1${BARE}`);
    const encoded = Buffer.from(linked).toString('base64');
    imports[BARE + name] = `data:text/javascript;base64,${encoded}`;
  }
  const script = (await readFile(path, 'utf8'))
    .replace(
      /import\(new URL\(["'`]pieces\/([\w.-]+)["'`],[^()]+\)\)/g,
      `import("${BARE}$1")`,
    )
    .replace(/<(?=!--|\/?script)/gi, '\\x3C');
  return { script, imports };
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
