// For a character that its font lacks, the rasteriser takes the first font that has it, of whatever weight.
// Asked for a family by name, it matches the weight, so such text is given a family of this machine's.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { faceOf, type Face } from './font-faces.js';

const MAX_BYTES = 60_000_000;
const TEXT = /<text([^>]*)>([^<]*)</g;
const UNUSUAL =
  /bold|italic|oblique|light|thin|black|medium|condensed|narrow|mono|math/i;

export interface WithFallbacks {
  readonly svg: string;
  /** The regular faces that have the missing characters. */
  readonly paths: string[];
}

export function withFallbacks(
  svg: string,
  missing: ReadonlySet<string>,
): WithFallbacks {
  const faces = facesWith(missing);
  const named = svg.replace(TEXT, (tag, attributes: string, text: string) => {
    const characters = [...text].filter((one) => !/\p{Cf}/u.test(one));
    const face =
      characters.some((one) => missing.has(one)) &&
      faces.find((face) => characters.every((one) => has(face, one)));
    if (!face) return tag;
    const others = attributes.replace(/ font-family="[^"]*"/, '');
    return `<text font-family="'${face.family}'"${others}>${text}<`;
  });
  return { svg: named, paths: faces.flatMap(({ path }) => path ?? []) };
}

function has({ outlines }: Face, character: string): boolean {
  return outlines.hasGlyphForCodePoint(character.codePointAt(0)!);
}

/** Reads fonts only until all the characters are found. */
function facesWith(characters: ReadonlySet<string>): Face[] {
  let left = [...characters];
  const faces: Face[] = [];
  for (const path of left.length ? systemFontFiles() : []) {
    try {
      if (statSync(path).size > MAX_BYTES) continue;
      const face = faceOf(readFileSync(path), path);
      const rest = left.filter((one) => !has(face, one));
      if (rest.length < left.length) faces.push(face);
      left = rest;
    } catch {
      // A font that can't be read is no candidate.
    }
    if (!left.length) break;
  }
  return faces;
}

/** Regular sans-serif faces come first. */
function systemFontFiles(): string[] {
  const home = homedir();
  const folders = [
    '/usr/share/fonts',
    '/usr/local/share/fonts',
    '/System/Library/Fonts',
    '/Library/Fonts',
    join(process.env.WINDIR ?? '/Windows', 'Fonts'),
    ...['.fonts', '.local/share/fonts', 'Library/Fonts'].map((folder) =>
      join(home, folder),
    ),
  ];
  const rank = (path: string): number =>
    2 * Number(UNUSUAL.test(basename(path))) +
    Number(!/sans|gothic|hei|arial/i.test(basename(path)));
  return folders
    .flatMap(filesIn)
    .filter((path) => /\.(ttf|otf|ttc)$/i.test(path))
    .sort()
    .sort((a, b) => rank(a) - rank(b));
}

function filesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.map((name) => join(folder, name));
  } catch {
    return [];
  }
}
