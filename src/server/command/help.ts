import type { Chart } from '../../core/drawing/chart.js';
import type { Keywords } from '../../core/keywords/keyword.js';
import { kebabCase, squashed } from '../../core/keywords/spelling.js';
import { quoted } from '../../core/suggest.js';
import { charts } from '../charts.js';
import {
  arrangeKeywords,
  describeKeywords,
  mostNeeded,
  type Described,
  type Family,
} from '../keyword-guide.js';
import { savingKeywords } from '../saving.js';
import { commandKeywords } from './flags.js';

const COLUMNS = 80;
const INDENT = ' '.repeat(24);

export function generalHelp(): string {
  const tags = charts.map(({ tag, name }) => entry(tag, name));
  return `Usage: nickel-charts TAG [FILE] [--KEYWORD VALUE]... [-o OUTPUT]

Draws a chart with no browser. FILE is a table (text, xlsx, JSON or HTML) or a
JSON spec. With none, or -, standard input is read. The network is never used.

  nickel-charts five-cent-plot cars.csv --x Horsepower --y MPG -o cars.svg
  echo '{"Yes": 48, "No": 52}' | nickel-charts waffle-chart --rows 5 -o -

Tags:
${tags.join('')}
Options:
${briefEntries(commandKeywords)}${entry('--help', "This text. After a tag, the tag's keywords; with a word after it, those that hold the word.")}${entry('--version', 'The version.')}
Saving:
${briefEntries(savingKeywords)}
Any keyword of the tag is a flag: --x-range a,b, --xmin=-5, --stacked,
--no-lines. The exit code is 1 for bad input and 2 for a bad command line.
`;
}

/** With `word`, every keyword whose name or help holds it, in full. */
export function tagHelp(chart: Chart, word?: string): string {
  const all = describeKeywords(chart.keywords).filter(
    ({ keyword }) => keyword.type.kind !== 'hook',
  );
  if (word) {
    const found = all.filter(({ name, aliases, keyword }) =>
      squashed([name, ...aliases, keyword.help].join()).includes(
        squashed(word),
      ),
    );
    const none = `No keyword of ${chart.tag} holds ${quoted(word)}.\n`;
    return found.map(fullEntry).join('') || none;
  }
  const common = mostNeeded(chart.tag, all);
  const { singles, families } = arrangeKeywords(
    all.filter((one) => !common.includes(one)),
  );
  return `Usage: nickel-charts ${chart.tag} [FILE] [--KEYWORD VALUE]... [-o OUTPUT]

What most charts need:
${common.map(fullEntry).join('')}
"nickel-charts --help" has the options for size, fonts and saving.
"nickel-charts ${chart.tag} --help WORD" lists the keywords that hold a word.

The other keywords:
${singles.map(fullEntry).join('')}
Parts of the figure, with the attributes that stand for *:
${families.map(familyEntry).join('')}`;
}

function briefEntries(keywords: Keywords): string {
  return describeKeywords(keywords)
    .map(({ name, keyword }) => entry(flagOf(name), keyword.help))
    .join('');
}

function fullEntry({ name, keyword, aliases, initial }: Described): string {
  const sentences = [
    keyword.help,
    `Takes ${keyword.type.expects}.`,
    initial && `Default: ${initial}.`,
    aliases.length > 0 && `Also ${aliases.map(flagOf).join(', ')}.`,
  ];
  return entry(flagOf(name), sentences.filter(Boolean).join(' '));
}

function familyEntry({ name, what, members }: Family): string {
  const attributes = members.map(({ attribute }) => kebabCase(attribute));
  return entry(`${flagOf(name)}-*`, `Of ${what}: ${attributes.join(', ')}.`);
}

function flagOf(name: string): string {
  return `--${kebabCase(name)}`;
}

function entry(term: string, text: string): string {
  const head = `  ${term} `;
  const lines =
    head.length > INDENT.length
      ? [head.trimEnd(), INDENT]
      : [head.padEnd(INDENT.length)];
  for (const word of text.split(' ')) {
    if (lines.at(-1)!.length + word.length >= COLUMNS) lines.push(INDENT);
    lines[lines.length - 1] += ` ${word}`;
  }
  return `${lines.join('\n')}\n`;
}
