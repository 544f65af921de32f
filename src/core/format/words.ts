import { ChartError, type Warn } from '../chart-error.js';
import { isRecord } from '../input/json.js';
import { allPending, loadModule } from '../load-module.js';
import { register, registered } from '../registrations.js';
import { didYouMean, quoted } from '../suggest.js';
import { fillTemplate, type Field } from './template.js';
import type { ANALYSIS_PHRASES } from './words/analysis.js';
import type { COMMON_PHRASES } from './words/common.js';
import type { PLOT_PHRASES } from './words/plots.js';
import { LANGUAGES, type Translation } from './words/translation.js';

/** What is said while the rest is loading. */
const FIRST_PHRASES = {
  'Loading…': {
    de: 'Wird geladen …',
    fr: 'Chargement…',
    es: 'Cargando…',
    pt: 'Carregando…',
    it: 'Caricamento…',
    nl: 'Laden…',
    ja: '読み込み中…',
    zh: '加载中…',
    ar: 'جارٍ التحميل…',
  },
};

/** A built-in phrase, by its English. A new one needs a line in one of the tables of `words/`. */
export type Phrase = keyof (typeof FIRST_PHRASES &
  typeof COMMON_PHRASES &
  typeof PLOT_PHRASES &
  typeof ANALYSIS_PHRASES);

/** Loads a table of `words/`. */
export type PhraseLoader = () => Promise<Readonly<Record<string, Translation>>>;

const commonPhrases: PhraseLoader = async () =>
  (await import('./words/common.js')).COMMON_PHRASES;

const loaded = new Set<PhraseLoader>();
const translations = new Map<string, Translation>(
  Object.entries(FIRST_PHRASES),
);

/** From an English phrase, in any case, to the text that replaces it. */
export type Words = Readonly<Record<string, string>>;

/** Gives an English phrase in the reader's language, with its fields filled in: `say('{count} more', { count })`. */
export type Say = (
  phrase: Phrase,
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

/** Loads the common phrases and a chart's own. Undefined if they are there. */
export function loadPhrases(
  own: readonly PhraseLoader[] = [],
): Promise<unknown> | undefined {
  const missing = [commonPhrases, ...own].filter((load) => !loaded.has(load));
  return allPending(
    missing.map(async (load) => {
      const table = await loadModule('the translations', load);
      for (const phrase in table) translations.set(phrase, table[phrase]);
      loaded.add(load);
    }),
  );
}

/** What stands in for the built-in words: those registered for `pt`, then for `pt-BR`, then the chart's own. */
export function wordsFor(
  locale: string,
  own?: Readonly<Record<string, unknown>>,
): Map<string, string> {
  const parts = locale.toLowerCase().split('-');
  const sets = parts.map((_, last) =>
    registered<Words>('words').get(parts.slice(0, last + 1).join('-')),
  );
  const entries = [...sets, own].flatMap((set) => Object.entries(set ?? {}));
  return new Map(
    entries.map(([phrase, text]) => [phrase.toLowerCase(), `${text ?? ''}`]),
  );
}

/** Warns of each key of `words` that is no phrase. The phrases must have been loaded. */
export function checkWords(words: object, warn: Warn): void {
  const known = [...translations.keys()];
  for (const phrase of Object.keys(words)) {
    if (known.some((one) => one.toLowerCase() === phrase.toLowerCase()))
      continue;
    warn(
      `words has ${quoted(phrase)}, which this chart never says.${didYouMean(phrase, known)}`,
    );
  }
}

/** Whether a language has built-in words other than the English. */
export function isTranslated(locale: string): boolean {
  return LANGUAGES.some((language) => language === locale.split('-')[0]);
}

/** English stands in for a language that has no words. */
export function sayIn(locale: string, words = wordsFor(locale)): Say {
  const language = locale.split('-')[0] as keyof Translation;
  return (phrase, fields) => {
    const text =
      words.get(phrase.toLowerCase()) ??
      translations.get(phrase)?.[language] ??
      phrase;
    return fields
      ? fillTemplate(text, new Map(Object.entries(fields)), locale, 'words')
      : text;
  };
}

/** A name that may be a built-in phrase, such as a kind's or a column's, in the reader's language. The fields of marks are in lower case. */
export function sayName(name: string, say: Say): string {
  const phrase = name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
  const said = say(phrase as Phrase);
  return said === phrase ? name : said;
}
