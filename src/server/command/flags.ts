import { registryOf, type Chart } from '../../core/drawing/chart.js';
import {
  alias,
  option,
  type Keyword,
  type ValueType,
} from '../../core/keywords/keyword.js';
import { nearestKeyword } from '../../core/keywords/nearest-keyword.js';
import { Registry } from '../../core/keywords/registry.js';
import { kebabCase } from '../../core/keywords/spelling.js';
import { boolean, list, number, text } from '../../core/keywords/values.js';
import { quoted } from '../../core/suggest.js';
import { savingKeywords } from '../saving.js';
import { UsageError } from './terminal.js';

/** The command's own flags. No tag has a keyword of these names. */
// prettier-ignore
export const commandKeywords = {
  output: option(text, undefined, 'The file to write (.png, .svg, .html, .embed.html or .csv), a folder, or - for standard output. Also -o.'),
  out: alias('output'),
  describe: option(boolean, false, 'Prints how each column is read, as JSON, and draws nothing.'),
  spec: option(text, undefined, 'A JSON file of keywords, with or without data. Flags win over it.'),
  base: option(text, undefined, `The folder that a spec's src and font_file are read from. By default, the spec's own.`),
  width: option(number(), 900, 'The room for the chart, in pixels.'),
  height: option(number(), undefined, `The chart's height in pixels. By default, its natural one.`),
  margin: option(number(), undefined, 'Blank pixels on each side: 16, or 0 for a plot that has its own.'),
  dark: option(boolean, false, 'Light text on a dark ground.'),
  font: option(list(text), undefined, `A font file (repeat it for bold and italic), or a family's name.`),
};

export interface CommandLine {
  /** The values of the flags, by keyword, as text like an attribute's. A repeated flag has a list. */
  readonly flags: Map<string, string | string[]>;
  readonly paths: string[];
}

const TRUTH = /^(true|false|on|off)$/i;

export function parseCommandLine(
  words: readonly string[],
  chart: Chart,
): CommandLine {
  const registry = new Registry({
    ...registryOf(chart).keywords,
    ...savingKeywords,
    ...commandKeywords,
  });
  const line: CommandLine = { flags: new Map(), paths: [] };
  const rest = [...words];
  for (let word; (word = rest.shift()) !== undefined;) {
    if (word === '--') line.paths.push(...rest.splice(0));
    else if (isFlag(word)) addFlag(line, readFlag(word, rest, registry));
    else line.paths.push(word);
  }
  return line;
}

/** `-5`, `-` and the line style `-.` are values. */
function isFlag(word: string): boolean {
  return /^(--[a-z]|-[a-z]($|=))/i.test(word);
}

interface Flag {
  readonly name: string;
  readonly keyword: Keyword;
  readonly value: string;
}

/** Takes the flag's value from `rest`, if it is there. */
function readFlag(word: string, rest: string[], registry: Registry): Flag {
  const [, written, attached] = /^--?([^=]*)(?:=(.*))?$/s.exec(word)!;
  const spelling = written === 'o' ? 'output' : written;
  const plainName = registry.nameOf(spelling);
  const name = plainName ?? registry.nameOf(spelling.replace(/^no[-_]?/, ''));
  if (!name) throw unknownFlag(spelling, registry);
  const keyword = registry.get(name)!;
  const flag = `--${kebabCase(name)}`;

  if (!plainName) {
    if (attached === undefined) return { name, keyword, value: 'false' };
    throw new UsageError(`--${written} takes no value. Write ${flag}=….`);
  }
  if (attached !== undefined) return { name, keyword, value: attached };
  const next = rest.at(0);
  const isValue =
    next !== undefined &&
    (keyword.type.kind === 'boolean' ? TRUTH.test(next) : !isFlag(next));
  if (isValue) return { name, keyword, value: rest.shift()! };
  if (takes(keyword.type, ['boolean'])) return { name, keyword, value: 'true' };
  throw new UsageError(`${flag} needs a value: ${keyword.type.expects}.`);
}

/** Given again, a list gains an item, and anything else is replaced. */
function addFlag({ flags }: CommandLine, { name, keyword, value }: Flag): void {
  const earlier = flags.get(name);
  const isList =
    earlier !== undefined &&
    value !== 'false' &&
    takes(keyword.type, ['list', 'column']);
  flags.set(name, isList ? [earlier, value].flat() : value);
}

function takes(type: ValueType<unknown, unknown>, kinds: string[]): boolean {
  const alternatives = type.kind === 'either' ? (type.of ?? []) : [type];
  return alternatives.some(({ kind }) => kinds.includes(kind));
}

function unknownFlag(spelling: string, registry: Registry): UsageError {
  const flag = `--${spelling}`;
  const nearest = nearestKeyword(spelling, Object.keys(registry.keywords));
  const hint = nearest
    ? ` Did you mean "--${kebabCase(nearest)}"?`
    : ' --help lists them.';
  return new UsageError(`There is no flag ${quoted(flag)}.${hint}`);
}
