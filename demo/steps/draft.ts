import { messageOf } from '../../src/core/chart-error.js';
import { plainPage } from '../../src/core/drawing/plain-page.js';
import { suggestCharts } from '../../src/core/input/meaning/suggestions.js';
import { shapeData } from '../../src/core/input/shaping.js';
import type { ReadOptions } from '../../src/core/input/types.js';
import type { Options, Spec } from '../../src/core/keywords/keyword.js';
import { resolveOptions } from '../../src/core/keywords/options.js';
import {
  readingKeywords,
  readOptionsOf,
} from '../../src/core/keywords/reading-keywords.js';
import { Registry } from '../../src/core/keywords/registry.js';
import { PLOT } from '../registries.js';
import { HEADINGS, offerOf, titleOf, type Offer } from './choices.js';
import { readPasted, type Pasted } from './pasted.js';

const READING = new Registry(readingKeywords);
/** These hold for any chart of the data. */
const LASTING = [
  ...HEADINGS,
  ...Object.keys(readingKeywords),
  'filter',
  'keep_totals',
  'locale',
  'theme',
];

/** A tag, with the kind and the columns that suit the data. */
export interface Choice {
  readonly tag: string;
  readonly title: string;
  readonly keywords: Spec;
}

/** A draft as plain data, to be stored. */
export interface Work {
  readonly tag: string;
  readonly keywords: Spec;
  readonly text: string;
  /** The name or the address of the file that the text came from. */
  readonly file?: string;
  /** Whether it is a sample, whose title and source must not end up over the author's own figures. */
  readonly isSample?: boolean;
}

/** The chart that the author is making. It fires `change` after each step. */
export class Draft extends EventTarget {
  tag = PLOT;
  readonly keywords = new Map<string, unknown>();
  pasted: Pasted = readPasted('');
  file?: string;
  /** The sheet of that file that the text came from. */
  sheet?: string;
  offer: Offer = offerOf(this.tag, this.kind);
  /** The likeliest first. */
  choices: readonly Choice[] = [];
  readonly locale = document.documentElement.lang || 'en';
  #isSample = false;
  #hasPicked = false;

  get kind(): string | undefined {
    return this.keywords.get('kind')?.toString();
  }

  get work(): Work {
    const { tag, file } = this;
    const keywords = Object.fromEntries(this.keywords);
    return {
      tag,
      keywords,
      text: this.pasted.text,
      file,
      isSample: this.#isSample,
    };
  }

  /** The keywords that a chart of another type would keep. */
  get lasting(): Spec {
    return Object.fromEntries(
      [...this.keywords].filter(([name]) => LASTING.includes(name)),
    );
  }

  restore({ tag, keywords, text, file, isSample = false }: Work): void {
    this.#isSample = isSample;
    this.#hasPicked = !isSample && text !== '';
    this.file = file;
    this.#use(tag, keywords);
    this.#read(text);
    this.#changed();
  }

  /** Data with the same columns keeps the choices that were made. The options say how a file was read. */
  setData(
    text: string,
    file?: string,
    { sheet, ...keywords }: ReadOptions = {},
  ): void {
    const columnsOf = ({ table, text }: Pasted): unknown =>
      table?.names.join() ?? Boolean(text);
    const before = columnsOf(this.pasted);
    const isOtherFile = file !== undefined && file !== this.file;
    if (isOtherFile) {
      for (const name of Object.keys(readingKeywords))
        this.keywords.delete(name);
    }
    for (const [name, value] of Object.entries(keywords))
      this.#put(name, value);
    this.file = file;
    this.sheet = sheet;
    this.#read(text);
    if (columnsOf(this.pasted) !== before) this.#guess();
    this.#changed();
  }

  /** Keeps the headings and how the data is read; other keywords mean something else, or nothing, to the new chart. */
  pick({ tag, keywords }: Pick<Choice, 'tag' | 'keywords'>): void {
    this.#hasPicked = !this.#isSample;
    this.#use(tag, { ...this.lasting, ...keywords });
    this.#changed();
  }

  isPicked({ tag, keywords }: Pick<Choice, 'tag' | 'keywords'>): boolean {
    return tag === this.tag && keywords.kind === this.kind;
  }

  setKeyword(name: string, value: unknown): void {
    this.#put(name, value);
    if (READING.nameOf(name)) this.#read(this.pasted.text);
    this.#changed();
  }

  #guess(): void {
    const picked =
      this.#hasPicked && this.choices.find((one) => this.isPicked(one));
    const { tag = PLOT, keywords = {} } = picked || (this.choices.at(0) ?? {});
    const kept = this.#isSample ? this.#reading() : this.lasting;
    this.#use(tag, { ...kept, filter: undefined, ...keywords });
    this.#isSample = false;
  }

  #reading(): Spec {
    return Object.fromEntries(
      [...this.keywords].filter(([name]) => READING.nameOf(name)),
    );
  }

  #use(tag: string, keywords: Spec): void {
    this.tag = tag;
    this.keywords.clear();
    for (const [name, value] of Object.entries(keywords))
      this.#put(name, value);
    this.offer = offerOf(tag, this.kind);
  }

  #put(name: string, value: unknown): void {
    const isEmpty =
      value === undefined ||
      value === '' ||
      (Array.isArray(value) && !value.length);
    if (isEmpty) this.keywords.delete(name);
    else this.keywords.set(name, value);
  }

  #read(text: string): void {
    try {
      this.pasted = readPasted(text, this.#readOptions());
    } catch (error) {
      this.pasted = { text, options: {}, problem: messageOf(error) };
    }
    this.choices = choicesFor(this.pasted, this.locale);
  }

  #readOptions(): ReadOptions {
    const unheard = (): void => undefined;
    const options = resolveOptions<Options<typeof readingKeywords>>(
      [{ source: 'given', settings: READING.read([...this.keywords]) }],
      { ...plainPage(), registry: READING, warn: unheard },
    );
    return readOptionsOf(options, this.locale, unheard);
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}

function choicesFor(
  { text, table, options, problem }: Pasted,
  locale: string,
): Choice[] {
  if (problem || !text.trim()) return [];
  if (!table) {
    const tags = ['waffle-chart', 'bar-100', 'sun-burst'];
    return tags.map((tag) => ({ tag, title: titleOf(tag), keywords: {} }));
  }
  try {
    const data = { value: undefined, isTable: true, table: () => table };
    return suggestCharts(shapeData(data, {}, options).table(), locale);
  } catch {
    // The chart names what is wrong with the table.
    return [];
  }
}
