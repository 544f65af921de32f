// Runs the snippets of the README and the manual against dist/, and follows their links.
//
// Not run:
// - Fences in docs/frameworks.md, in a framework's language, or for an editor. They need other packages, so they
//   must quote a file in examples/, which `npm run test:examples` builds and drives.
// - `sh` lines for npm, git, cd, cp and node. They install, build, serve or run the tests
//   themselves. A script that `npm run` names must exist.
// - `ts`, `text` and `python` fences: lines of the source, diagrams, printed output, and the
//   other libraries' calls.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { filesUnder, ROOT } from '../scripts/project.mjs';
import { anchorsOf, linksOf, PAGES, snippetsOf } from './manual/pages.js';
import { openSnippetPage } from './manual/snippet-page.js';
import { UserProject } from './manual/user-project.js';

const SET_UP = /^(\w+=\S+ )*(npm|git|cd|cp|node) .*$/gm;

function wayOf({ page, language, code }) {
  if (language === 'sh') return 'shell';
  const isFramework =
    page === 'docs/frameworks.md' ||
    /\b(tinymce|ClassicEditor)\./.test(code) ||
    /^(vue|svelte|[jt]sx)$/.test(language);
  if (isFramework) return 'quote';
  if (language === 'html') return 'browser';
  if (language === 'js')
    return /\b(document|window|customElements)\b/.test(code)
      ? 'browser'
      : 'node';
  if (language === 'json') return 'json';
  return /^(ts|text|python)$/.test(language) ? 'exempt' : 'unknown';
}

const snippets = Object.fromEntries(
  ['browser', 'node', 'shell', 'json', 'quote', 'unknown'].map((way) => [
    way,
    PAGES.flatMap(snippetsOf).filter((snippet) => wayOf(snippet) === way),
  ]),
);

const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

function exampleFiles(folder = join(ROOT, 'examples')) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|dist$)/.test(name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? exampleFiles(join(folder, entry.name))
        : join(folder, entry.name),
    );
}

/** Whether the file has the snippet's lines, in order. A quote may leave lines out. */
function isQuoteOf(code, file) {
  const wanted = linesOf(code);
  for (const line of linesOf(readFileSync(file, 'utf8'))) {
    if (line === wanted[0]) wanted.shift();
  }
  return wanted.length === 0;
}

describe('the manual’s snippets', () => {
  let project, page;
  before(async () => {
    project = new UserProject();
    page = await openSnippetPage(snippets.browser, project.folder);
  });
  after(async () => {
    await page?.close();
    project.remove();
  });

  it('are found, and each names a language that is checked', () => {
    assert.ok(
      snippets.browser.length && snippets.node.length && snippets.shell.length,
    );
    assert.deepEqual(
      snippets.unknown.map(({ place }) => place),
      [],
    );
  });

  it('would fail if they were wrong', async () => {
    await assert.rejects(
      project.runInNode(`import { none } from 'nickel-charts';`),
      /none/,
    );
    await assert.rejects(
      project.runInShell('nickel-charts bar-100 none.csv'),
      /none\.csv/,
    );
  });

  for (const snippet of snippets.browser) {
    it(`${snippet.place} draws in a page`, async () => {
      assert.deepEqual(await page.faultsOf(snippet), []);
    });
  }
  for (const { place, code } of snippets.node) {
    it(`${place} runs in Node`, () => project.runInNode(code));
  }
  for (const { place, code } of snippets.shell) {
    it(`${place} runs in a shell`, () =>
      project.runInShell(code.replace(SET_UP, '')));
  }
  for (const { place, code } of snippets.json) {
    it(`${place} is JSON`, () => assert.doesNotThrow(() => JSON.parse(code)));
  }
  for (const { place, code } of snippets.quote) {
    it(`${place} quotes an example app`, () => {
      assert.ok(exampleFiles().some((file) => isQuoteOf(code, file)));
    });
  }
});

describe('the manual’s pages', () => {
  it('link only to files and headings that exist', () => {
    const isBroken = (page, link) => {
      const [path, anchor] = link.split('#');
      const target = path ? posix.join(posix.dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      return (
        Boolean(anchor) &&
        target.endsWith('.md') &&
        !anchorsOf(target).includes(anchor)
      );
    };
    const broken = PAGES.flatMap((page) =>
      linksOf(page)
        .filter((link) => isBroken(page, link))
        .map((link) => `${page}: ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('name only npm scripts that exist', () => {
    const read = (file) => readFileSync(join(ROOT, file), 'utf8');
    const { scripts } = JSON.parse(read('package.json'));
    const named = PAGES.flatMap(
      (page) => read(page).match(/(?<=npm run )[\w:-]+/g) ?? [],
    );
    assert.deepEqual(
      named.filter((name) => !Object.hasOwn(scripts, name)),
      [],
    );
  });

  it('are all listed in the README', () => {
    const pages = filesUnder('docs', '.md').filter(
      (page) => page.split('/').length === 2,
    );
    const listed = linksOf('README.md');
    assert.deepEqual(
      pages.filter((page) => !listed.includes(page)),
      [],
    );
  });
});
