// The keyword reference as Markdown: what all tags share, then a page for each.
import { commonKeywords } from '../../src/core/keywords/common-keywords.js';
import { charts } from '../../src/server/charts.js';
import {
  arrangeKeywords,
  describeKeywords,
  mostNeeded,
} from '../../src/server/keyword-guide.js';

const NOTICE =
  '<!-- Generated from the keyword registries by `npm run reference`. -->';

/** The text of each page, by file name. */
export function referencePages() {
  const common = describeKeywords(commonKeywords);
  return new Map([
    ['README.md', overview(common)],
    ...charts.map((chart) => [`${chart.tag}.md`, tagPage(chart, common)]),
  ]);
}

function overview(common) {
  const tags = charts.map(({ tag, keywords }) => [
    `[${code(`<${tag}>`)}](${tag}.md)`,
    describeKeywords(keywords).length,
    code(`nickel-charts/schema/${tag}.json`),
  ]);
  return page(
    '# Keyword reference',
    table(['Tag', 'Keywords', 'JSON Schema of its slotted JSON'], tags),
    'Names are written as in JSON: `title_font_size` is the attribute `title-font-size`, the property `titleFontSize` and the flag `--title-font-size`. A keyword marked CSS is also a custom property, `--nickel-title-font-size`. Where no default is listed, the keyword is unset or the chart works it out; themes and plot kinds change some defaults. [Keywords and CSS](../keywords.md) has the rules of precedence.',
    'Editors that read `custom-elements.json` complete the attributes, properties, events and CSS properties. A `"$schema"` key in a spec does the same for JSON.',
    ...sections(common, 'Keywords of every tag'),
  );
}

function tagPage({ tag, keywords }, common) {
  const shared = new Set(common.map(signature));
  const all = describeKeywords(keywords);
  const { singles } = arrangeKeywords(all);
  const first = mostNeeded(tag, singles);
  const own = all.filter((one) => !shared.has(signature(one)));
  return page(
    `# Keywords of ${code(`<${tag}>`)}`,
    `[The tag's page](../${tag}.md) has examples.`,
    '## What most charts need',
    keywordTable(first),
    'It also takes the [keywords of every tag](README.md). One of those is listed below only where it differs.',
    ...sections(own, 'The other keywords', first),
  );
}

function signature({ name, keyword, aliases, initial }) {
  return [name, keyword.help, keyword.type.expects, aliases, initial].join();
}

function sections(described, heading, listed = []) {
  const { singles, families } = arrangeKeywords(described);
  return [
    `## ${heading}`,
    keywordTable(
      singles.filter(({ name }) => !listed.some((one) => one.name === name)),
    ),
    '## Parts of the figure',
    'Each part has one keyword for each of its attributes, named `<part>_<attribute>`. A default follows its attribute in brackets. What a part leaves unset comes from the parts that it follows.',
    table(
      ['Part', 'Styles', 'Attributes', 'Follows'],
      families.map((family) => familyRow(family, families)),
    ),
    '## Attributes of the parts',
    table(['Attribute', 'Meaning', 'Value', 'CSS'], attributeRows(families)),
  ];
}

function keywordTable(described) {
  return table(
    ['Keyword', 'Meaning', 'Value', 'Default', 'CSS'],
    described.map(keywordRow),
  );
}

function keywordRow({ name, keyword, aliases, initial }) {
  const follows = keyword.inherits?.length
    ? ` Follows ${keyword.inherits.map(code).join(', ')}.`
    : '';
  return [
    code(name) + also(aliases),
    prose(keyword.help) + follows,
    prose(keyword.type.expects),
    initial ? code(initial) : '',
    keyword.css ? 'CSS' : '',
  ];
}

function familyRow({ name, what, members }, families) {
  const parents = new Set(
    members.flatMap(({ keyword, attribute }) =>
      keyword.inherits
        .filter((general) => general.endsWith(`_${attribute}`))
        .map((general) => general.slice(0, -attribute.length - 1)),
    ),
  );
  const nearest = families.find(
    (family) => parents.has(family.name) && isSameSet(family.members, members),
  );
  const attributes = nearest
    ? [`as ${code(nearest.name)}`, ...differences(members, nearest.members)]
    : members.map(memberText);
  return [
    code(name),
    prose(what),
    attributes.join(', '),
    [...parents].map(code).join(', '),
  ];
}

function isSameSet(first, second) {
  const attributes = (members) => members.map((one) => one.attribute).join();
  return attributes(first) === attributes(second);
}

function differences(members, general) {
  return members
    .filter(
      (one, at) =>
        one.aliases.length > 0 || one.initial !== general[at].initial,
    )
    .map(memberText);
}

function memberText({ attribute, aliases, initial }) {
  const notes = [
    initial,
    aliases.length && `also ${aliases.map(code).join(', ')}`,
  ];
  const note = notes.filter(Boolean).join('; ');
  return code(attribute) + (note && ` (${note.replaceAll('[', '\\[')})`);
}

/** One row for each meaning that an attribute has. */
function attributeRows(families) {
  const rows = new Map();
  for (const { what, members } of families) {
    for (const { attribute, keyword } of members) {
      const meaning = keyword.help
        .replace(` of ${what}.`, '')
        .replace(/,$/, '');
      const row = [
        code(attribute),
        prose(meaning),
        prose(keyword.type.expects),
        keyword.css ? 'CSS' : '',
      ];
      rows.set(row.join(), row);
    }
  }
  return [...rows.keys()].sort().map((key) => rows.get(key));
}

function also(aliases) {
  return aliases.length ? ` (also ${aliases.map(code).join(', ')})` : '';
}

function code(text) {
  return `\`${text}\``;
}

function prose(text) {
  return text.replace(/[\\<*[]/g, '\\$&');
}

/** Prettier would pad every cell to the longest. */
function table(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) =>
    cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | '),
  );
  return `<!-- prettier-ignore -->\n${lines.map((line) => `| ${line} |`).join('\n')}`;
}

function page(title, ...blocks) {
  return `${[title, NOTICE, ...blocks].join('\n\n')}\n`;
}
