// The JSON that a keyword takes. Where a type doesn't declare a form, its own parser is asked.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { plainPage } from '../../src/core/drawing/plain-page.js';
import { PALETTE } from '../../src/core/scene/palettes.js';
import { filesUnder, ROOT } from '../project.mjs';

const CONTEXT = { ...plainPage(), palette: () => PALETTE };
const SAMPLES = [
  ['boolean', false],
  ['object', {}],
  ['array', [1, 2]],
];
const STRING = { type: 'string' };
const NUMBER = { type: 'number' };

/** Null and empty text leave any keyword unset. */
export function keywordSchema({ type, expand }) {
  if (type.kind === 'any') return {};
  const expanded = SAMPLES.filter(([, sample]) =>
    gives(() => expand?.(sample, { raw() {} })),
  ).map(([name]) => ({ type: name }));
  return anyOf([...formsOf(type), ...expanded, { enum: [null, ''] }]);
}

function formsOf(type) {
  switch (type.kind) {
    case 'boolean':
      return [{ type: 'boolean' }, wordsSchema(['true', 'false', 'on', 'off'])];
    case 'number':
      return numberForms(type);
    case 'choice':
      return choiceForms(type);
    case 'text':
    case 'column':
      return [STRING, NUMBER, ...textExtras(type)];
    case 'color':
      return [STRING, NUMBER, { type: 'array', minItems: 2, maxItems: 4 }];
    case 'list':
      return listForms(type);
    case 'object':
      return [{ type: 'object' }, { ...STRING, pattern: '^\\s*\\{' }];
    case 'either':
      return type.of.flatMap(formsOf);
    case 'hook':
      return [];
    default:
      return [{}];
  }
}

function numberForms(type) {
  const bound = (pattern) => {
    const found = pattern.exec(type.expects);
    return found ? Number(found[1]) : undefined;
  };
  const sizeNames = [
    'xx-small',
    'x-small',
    'small',
    'medium',
    'large',
    'x-large',
    'xx-large',
  ];
  return [
    {
      type: /whole number/.test(type.expects) ? 'integer' : 'number',
      minimum: bound(/ from (-?[\d.]+(?:e-?\d+)?)/),
      maximum: bound(/ up to (-?[\d.]+(?:e\+?\d+)?)/),
    },
    { ...STRING, pattern: '^\\s*([-+]?\\.?\\d|(calc|clamp|min|max|var)\\()' },
    ...(accepts(type, 'small') ? [{ enum: sizeNames }] : []),
  ];
}

const choices = new Map();

function choiceForms(type) {
  if (!choices.has(type.parse)) {
    const synonyms = synonymCandidates().filter((word) => accepts(type, word));
    const literals = [true, false].filter((value) => accepts(type, value));
    const takesNumbers = [0, 1, 400].some((value) => accepts(type, value));
    choices.set(type.parse, [
      { enum: [...type.choices, ...literals] },
      wordsSchema([...type.choices, ...synonyms]),
      ...(accepts(type, [0, [5, 2]])
        ? [{ type: 'array' }, { ...STRING, pattern: '^\\s*[[(]' }]
        : []),
      ...(takesNumbers ? [NUMBER, { ...STRING, pattern: '^\\d+$' }] : []),
    ]);
  }
  return choices.get(type.parse);
}

let candidates;

/** A choice keeps its synonyms to itself, but each is a key of an object in a file that declares one. */
function synonymCandidates() {
  if (candidates) return candidates;
  const sources = filesUnder('src/core', '.ts')
    .filter((path) => !/\.test\.|\/generated\//.test(path))
    .map((path) => readFileSync(join(ROOT, path), 'utf8'))
    .filter((source) => source.includes('choice('));
  const keys = sources.join().matchAll(/(?:'([^'\n]+)'|(\w+)): '/g);
  const words = [...keys].map(([, quoted, bare]) => quoted ?? bare);
  return (candidates = [...new Set(words)]);
}

function textExtras(type) {
  const extras = SAMPLES.filter(([, sample]) => accepts(type, sample));
  return extras.map(([name]) => ({ type: name }));
}

/** An array, one item alone, or comma-separated text. */
function listForms(type) {
  if (!type.of) return [{ type: 'array' }];
  const count = Number(/^a list of (\d+)/.exec(type.expects)?.[1]) || undefined;
  const [item] = type.of;
  const forms = formsOf(item);
  const gap = accepts(item, null) ? [{ type: 'null' }] : [];
  const items = anyOf([...forms, ...gap]);
  return [
    { type: 'array', items, minItems: count, maxItems: count },
    ...(count ? [] : forms),
    STRING,
  ];
}

/** In any case, and with a dash, an underscore or a space between the parts. */
function wordsSchema(words) {
  const patterns = words.map((word) =>
    word
      .toLowerCase()
      .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
      .replace(/(?<=[\]\d])[-_ ](?=[[\d])/g, '[-_ ]'),
  );
  return {
    ...STRING,
    pattern: `^\\s*(${[...new Set(patterns)].join('|')})\\s*$`,
  };
}

function anyOf(forms) {
  const distinct = new Map(forms.map((form) => [JSON.stringify(form), form]));
  return { anyOf: [...distinct.values()] };
}

function accepts(type, raw) {
  return gives(() => type.parse(raw, CONTEXT));
}

function gives(read) {
  try {
    return read() !== undefined;
  } catch {
    return false;
  }
}
