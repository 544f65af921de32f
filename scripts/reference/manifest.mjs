// The Custom Elements Manifest, for editors and documentation tools.
import {
  camelCase,
  cssProperty,
  kebabCase,
} from '../../src/core/keywords/spelling.js';
import { charts } from '../../src/server/charts.js';
import { describeKeywords } from '../../src/server/keyword-guide.js';

/** Keywords named like a member that the element has anyway. They get no property. */
export const TAKEN = ['title', 'save'];

// prettier-ignore
const FIELDS = [
  ['options', 'Record<string, unknown>', 'Many keywords at once, in any spelling.'],
  ['marks', 'Mark[]', 'What was drawn, as plain objects.', true],
  ['error', 'ChartError | null', 'Why there is no chart.', true],
  ['warnings', 'string[]', 'What was left out or ignored.', true],
  ['updateComplete', 'Promise<boolean>', 'Resolves once the chart, or its error, is drawn.', true],
];

// prettier-ignore
const METHODS = [
  ['toSVG', 'string', 'A standalone SVG file, with all styles resolved.'],
  ['toPNG', 'Promise<Blob>', 'A PNG image.', ['options', '{scale?: number}']],
  ['toCSV', 'string', 'The drawn data.'],
  ['reload', 'Promise<boolean>', 'Fetches src again, and draws it.'],
  ['save', 'Promise<void>', "Downloads SVG, PNG or CSV, by the name's extension.", ['name', 'string']],
];

// prettier-ignore
const EVENTS = [
  ['chart-render', '{warnings: string[]}', 'The chart was drawn.'],
  ['chart-hover', '{mark?: Mark}', 'The reader came to a mark, or left the marks.'],
  ['chart-select', '{mark: Mark}', 'The reader chose a mark.'],
  ['chart-zoom', '{root?: string[], domains?: Record<string, [number, number]>, mark?: Mark}', 'The reader zoomed.'],
  ['chart-error', '{error: ChartError}', 'The chart could not be drawn.'],
];

const SIZES = ['width', 'height'].map((name) => ({
  name,
  description: `The element's ${name}, in pixels or with a unit.`,
  type: { text: 'string' },
}));

const PARTS = [
  ['tooltip', 'The tooltip.'],
  ['error', 'The message shown in place of the chart.'],
  ['waiting', 'What is shown until the data has come.'],
  ['empty', 'What is shown while there is no data.'],
];

export function elementsManifest() {
  return { schemaVersion: '2.1.0', modules: charts.map(moduleOf) };
}

function moduleOf(chart) {
  const path = `dist/elements/${chart.tag}/index.js`;
  const name = camelCase(`_${chart.tag.replaceAll('-', '_')}`);
  const declaration = { name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [classOf(chart, name)],
    exports: [
      { kind: 'js', name, declaration },
      { kind: 'custom-element-definition', name: chart.tag, declaration },
    ],
  };
}

function classOf({ tag, name: description, keywords }, className) {
  const spelt = describeKeywords(keywords).flatMap(spellingsOf);
  const toolbar = 'toolbar' in keywords ? [['toolbar', 'The toolbar.']] : [];
  return {
    kind: 'class',
    customElement: true,
    name: className,
    tagName: tag,
    description,
    attributes: spelt
      .filter(({ keyword }) => keyword.type.kind !== 'hook')
      .map(({ name, facts }) => ({
        name: kebabCase(name),
        fieldName: TAKEN.includes(name) ? undefined : camelCase(name),
        ...facts,
      }))
      .concat(SIZES),
    members: [
      ...FIELDS.map(fieldOf),
      ...METHODS.map(methodOf),
      ...spelt
        .filter(({ name }) => !TAKEN.includes(name))
        .map(({ name, facts }) => ({
          kind: 'field',
          name: camelCase(name),
          ...facts,
        })),
    ],
    events: EVENTS.map(([name, detail, description]) => ({
      name,
      type: { text: `CustomEvent<${detail}>` },
      description,
    })),
    slots: [
      {
        name: '',
        description:
          'The data or a spec: a script of JSON or CSV, a table, or plain text.',
      },
      {
        name: 'picture',
        description: 'What is shown until the first drawing.',
      },
    ],
    cssParts: [...PARTS, ...toolbar].map(([name, description]) => ({
      name,
      description,
    })),
    cssProperties: spelt
      .filter(({ keyword }) => keyword.css)
      .map(({ name, facts }) => ({
        name: cssProperty(name),
        description: facts.description,
      })),
  };
}

/** A keyword under its own name, and under each alias. */
function spellingsOf({ name: own, keyword, aliases, initial }) {
  return [own, ...aliases].map((name) => ({
    name,
    keyword,
    facts: {
      description:
        name === own
          ? keyword.help
          : `Another name for ${own}. ${keyword.help}`,
      type: { text: [...new Set(typesOf(keyword.type))].join(' | ') },
      default: initial,
    },
  }));
}

/** In TypeScript's notation. */
function typesOf(type) {
  switch (type.kind) {
    case 'boolean':
    case 'number':
    case 'object':
      return [type.kind];
    case 'choice':
      return type.choices.map((word) => `'${word}'`);
    case 'column':
      return /list/.test(type.expects) ? ['string', 'string[]'] : ['string'];
    case 'list':
      return [
        `Array<${type.of?.flatMap(typesOf).join(' | ') ?? 'unknown'}>`,
        'string',
      ];
    case 'either':
      return type.of.flatMap(typesOf);
    case 'hook':
      return ['Function'];
    case 'any':
      return ['unknown'];
    default:
      return ['string'];
  }
}

function fieldOf([name, text, description, readonly]) {
  return { kind: 'field', name, type: { text }, description, readonly };
}

function methodOf([name, text, description, parameter]) {
  return {
    kind: 'method',
    name,
    description,
    parameters: parameter && [
      { name: parameter[0], type: { text: parameter[1] }, optional: true },
    ],
    return: { type: { text } },
  };
}
