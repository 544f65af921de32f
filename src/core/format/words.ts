import { ChartError, type Warn } from '../chart-error.js';
import { isRecord } from '../input/json.js';
import { register, registered } from '../registrations.js';
import { didYouMean, quoted } from '../suggest.js';
import { fillTemplate, type Field } from './template.js';
import { LABELS } from './words/labels.js';
import { LANGUAGES, type Translation } from './words/translation.js';

const PHRASES: Readonly<Record<string, Translation | undefined>> = LABELS;

/** From an English phrase, in any case, to the text that replaces it. */
export type Words = Readonly<Record<string, string>>;

/** Gives an English phrase in the reader's language, with its fields filled in: `say('{count} more', { count })`. */
export type Say = (
  phrase: string,
  fields?: Readonly<Record<string, Field>>,
) => string;

/** All that it takes to write for the reader. */
export interface Voice {
  readonly locale: string;
  readonly say: Say;
}

/** Changes the words of a language, or adds a language, for all four tags. `language` is a tag such as `sv` or `pt-BR`. */
export function registerWords(language: string, words: Words): void {
  const isWords =
    isRecord(words) &&
    Object.values(words).every((text) => typeof text === 'string');
  if (!/^[a-z]{2,3}([-_]\w+)*$/i.test(language) || !isWords) {
    throw new ChartError(
      'bad-keyword',
      'registerWords takes a language tag such as "sv", and an object of texts such as {"Total": "Summa"}.',
    );
  }
  const tag = language.toLowerCase().replaceAll('_', '-');
  const known = registered<Words>('words').get(tag);
  register('words', tag, { ...known, ...words });
}

/** What stands in for the built-in words: those registered for `pt`, then for `pt-BR`, then the chart's own. */
export function wordsFor(
  locale: string,
  own: Readonly<Record<string, unknown>> | undefined,
  warn: Warn,
): Map<string, string> {
  const parts = locale.toLowerCase().split('-');
  const sets = parts.map((_, last) =>
    registered<Words>('words').get(parts.slice(0, last + 1).join('-')),
  );
  const words = new Map<string, string>();
  for (const set of [...sets, own]) {
    for (const [phrase, text] of Object.entries(set ?? {})) {
      checkPhrase(phrase, warn);
      words.set(phrase.toLowerCase(), `${text ?? ''}`);
    }
  }
  return words;
}

function checkPhrase(phrase: string, warn: Warn): void {
  const known = Object.keys(PHRASES);
  if (known.some((one) => one.toLowerCase() === phrase.toLowerCase())) return;
  warn(
    `words has ${quoted(phrase)}, which is no built-in phrase.${didYouMean(phrase, known)}`,
  );
}

/** Whether a language has built-in words other than the English. */
export function isTranslated(locale: string): boolean {
  return LANGUAGES.some((language) => language === locale.split('-')[0]);
}

/** English stands in for a language that has no words. */
export function sayIn(locale: string, words?: Map<string, string>): Say {
  const language = locale.split('-')[0] as keyof Translation;
  return (phrase, fields) => {
    const text =
      words?.get(phrase.toLowerCase()) ?? PHRASES[phrase]?.[language] ?? phrase;
    return fields
      ? fillTemplate(text, new Map(Object.entries(fields)), locale, 'words')
      : text;
  };
}

/** A column's heading in the reader's language, if it is a built-in one. The fields of marks are in lower case. */
export function sayHeading(heading: string, say: Say): string {
  const phrase = heading.replace(/^[a-z]/, (letter) => letter.toUpperCase());
  const said = Object.hasOwn(PHRASES, phrase) ? say(phrase) : phrase;
  return said === phrase ? heading : said;
}
