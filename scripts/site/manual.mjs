// The Markdown pages of docs/, as pages of the site.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked, Renderer } from 'marked';
import { escapeText } from '../../demo/attributes.js';
import { filesUnder, ROOT } from '../project.mjs';
import { pageOf } from './pages.mjs';

const FIRST = 'docs/getting-started.md';
const HEAD = '<link rel="stylesheet" href="manual.css" />';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** As GitHub names them, since the pages link to each other's headings. */
export function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
}

/** The text of each page, by file name. */
export function manualPages() {
  const readme = read('README.md');
  const placeOf = (path) =>
    path === FIRST ? -1 : readme.lastIndexOf(path) >>> 0;
  const paths = filesUnder('docs', '.md').sort(
    (a, b) => placeOf(a) - placeOf(b),
  );
  const listed = paths.filter((path) => posix.dirname(path) === 'docs');
  return new Map(
    paths.map((path) => {
      const links = listed.map((one) => {
        const current = one === path ? ' aria-current="page"' : '';
        return `<a href="${fileOf(one)}"${current}>${escapeText(titleOf(one))}</a>`;
      });
      const main = `<div class="manual"><article>${htmlOf(path)}</article>
        <nav aria-label="Manual">${links.join('\n')}</nav></div>`;
      return [fileOf(path), pageOf(titleOf(path), main, HEAD)];
    }),
  );
}

function fileOf(path) {
  if (path === FIRST) return 'manual.html';
  const name = path.replace(/^docs|(\/README)?\.md$/g, '');
  return `manual${name.replaceAll('/', '-')}.html`;
}

function titleOf(path) {
  return /^# (.*)/m.exec(read(path))[1].replaceAll('`', '');
}

/** Undefined for a file of the repository that the site doesn't have. */
function addressOf(href, from) {
  if (/^([a-z]+:|#)/.test(href)) return href;
  const [relative, anchor] = href.split('#');
  const path = posix.join(posix.dirname(from), relative);
  if (path.startsWith('docs/pictures/')) return path.slice('docs/'.length);
  if (!/^docs\/.*\.md$/.test(path)) return undefined;
  return fileOf(path) + (anchor ? `#${anchor}` : '');
}

function htmlOf(path) {
  const usual = (name, renderer, token) =>
    Renderer.prototype[name].call(renderer, token);
  const renderer = {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link(token) {
      const href = addressOf(token.href, path);
      return href
        ? usual('link', this, { ...token, href })
        : this.parser.parseInline(token.tokens);
    },
    image(token) {
      return usual('image', this, {
        ...token,
        href: addressOf(token.href, path),
      });
    },
    // What scrolls sideways must be in reach of the keyboard.
    code(token) {
      return usual('code', this, token).replace('<pre>', '<pre tabindex="0">');
    },
    table(token) {
      return `<div class="table" tabindex="0">${usual('table', this, token)}</div>\n`;
    },
  };
  return new Marked({ renderer }).parse(read(path));
}
