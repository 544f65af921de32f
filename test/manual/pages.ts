// The Markdown pages, with their fenced snippets, links and headings.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, ROOT } from '../../scripts/project.mjs';
import { anchorOf } from '../../scripts/site/manual.mjs';

const FENCE = /^( *)```(\S*).*\n([^]*?)^ *```$/gm;

export const PAGES = ['README.md', ...filesUnder('docs', '.md')];

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const proseOf = (page) => read(page).replace(FENCE, '');

export function snippetsOf(page) {
  const text = read(page);
  return [...text.matchAll(FENCE)].map((match) => {
    const [, indent, language, body] = match;
    const line = text.slice(0, match.index).split('\n').length;
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    return { page, place: `${page}:${line}`, language, code };
  });
}

/** The targets of links and pictures that stay in the project. */
export function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  const targets = prose.match(/(?<=\]\()[^)\s]+|(?<= (src|href)=")[^"]+/g);
  return (targets ?? []).filter((target) => !/^[a-z]+:/.test(target));
}

export function anchorsOf(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map(anchorOf);
}
