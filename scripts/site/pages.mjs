// The site's pages. demo/index.html is the home page, and lends the others its head, header and footer.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { escapeText } from '../../demo/attributes.js';
import { registries } from '../../demo/registries.js';
import { kebabCase } from '../../src/core/keywords/spelling.js';
import { ROOT, TAGS } from '../project.mjs';
import { markupBlock, markupOf } from './markup.mjs';

const SCRIPT = '<script src="nickel-charts.min.js"></script>';
const CHART_AND_ITS_PLACE = new RegExp(
  `^( *)<(${TAGS.join('|')})\\s[^]*?</\\2>([^]*?)<!-- markup -->`,
  'gm',
);

const DASHBOARD = {
  page: 'dashboard.html',
  title: 'A dashboard',
  about:
    'All four tags on one file, linked by attributes. The page has no script of its own.',
};

const readDemo = (name) => readFileSync(join(ROOT, 'demo', name), 'utf8');

/** Shows each chart's own source beside it, and lists the gallery's sections. */
export function homePage(sections) {
  const cards = [
    ...sections.map((section) =>
      card(
        section,
        `${section.name}.svg`,
        `${section.examples.length} examples`,
      ),
    ),
    card(DASHBOARD, 'pictures/linked-charts.svg', '4 linked charts'),
  ];
  let lead = `${SCRIPT}\n\n`;
  return readDemo('index.html')
    .replace(CHART_AND_ITS_PLACE, (whole, indent, tag) => {
      const source = whole.slice(0, whole.indexOf(`</${tag}>`)) + `</${tag}>`;
      const markup = lead + source.replace(new RegExp(`^${indent}`, 'gm'), '');
      lead = '';
      return whole.replace('<!-- markup -->', () => markupBlock(markup));
    })
    .replace(
      '<!-- gallery -->',
      () => `<ul class="cards">${cards.join('\n')}</ul>`,
    );
}

function card({ page, title }, picture, count) {
  return `<li><a href="${page}">
    <img src="${picture}" alt="" loading="lazy" />
    <strong>${escapeText(title)}</strong> <span>${count}</span>
  </a></li>`;
}

export async function galleryPage(section, sections) {
  const examples = await Promise.all(section.examples.map(exampleBlock));
  return sectionPage(section, sections, examples.join('\n'));
}

export function dashboardPage(sections) {
  const markup = readDemo(DASHBOARD.page).trim();
  return sectionPage(
    DASHBOARD,
    sections,
    `<section class="band">\n${markup}\n${markupBlock(markup)}</section>`,
  );
}

function sectionPage(section, sections, content) {
  const links = [...sections, DASHBOARD].map(({ page, title }) => {
    const current = page === section.page ? ' aria-current="page"' : '';
    return `<a href="${page}"${current}>${escapeText(title)}</a>`;
  });
  return pageOf(
    section.title,
    `<div class="opening">
      <h1>${escapeText(section.title)}</h1>
      <p class="lede">${escapeText(section.about)}</p>
      <nav class="sections" aria-label="Gallery">${links.join('\n')}</nav>
    </div>
    ${content}
    <nav class="sections" aria-label="More of the gallery">${links.join('\n')}</nav>`,
  );
}

async function exampleBlock(example) {
  const { name, title } = example;
  const markup = await markupOf(example);
  return `<section class="example" id="${name}">
    <header><h2><a href="#${name}">${escapeText(title)}</a></h2><p>${noteOf(example)}</p></header>
    <div class="drawing">\n${markup}\n</div>
    ${markupBlock(markup)}
  </section>`;
}

/** A word that is plainly a keyword is set as code, in the markup's spelling. */
function noteOf({ tag, note }) {
  const registry = registries.get(tag);
  return escapeText(note).replace(
    /\b[a-z\d]+(_[a-z\d]+)+\b|(?<=^|\. )[a-z]+\b/g,
    (word) =>
      registry.nameOf(word) ? `<code>${kebabCase(word)}</code>` : word,
  );
}

/** A page that a script of demo/ fills: the playground, or the reference. */
export function scriptedPage(name, title) {
  const head = `<link rel="stylesheet" href="${name}.css" />
    <script type="module" src="${name}.js"></script>`;
  return pageOf(title, readDemo(`${name}/main.html`), head);
}

export function pageOf(title, main, head = '') {
  return readDemo('index.html')
    .replace(
      /<title>[^]*?<\/title>/,
      () => `<title>${escapeText(title)} · nickel-charts</title>`,
    )
    .replace('</head>', () => `${head}</head>`)
    .replace(/<main>[^]*<\/main>/, () => `<main>${main}</main>`);
}
