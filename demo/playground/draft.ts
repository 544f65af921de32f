import { PLOT } from '../registries.js';
import { HEADINGS, offerOf, type Offer } from './choices.js';
import { firstColumns } from './first-columns.js';
import { readPasted, type Pasted } from './pasted.js';
import type { Sample } from './samples.js';

/** The keywords that decide how the text is read. */
const READING = ['delimiter', 'decimal', 'date_format', 'header_row'];

/** The chart that the visitor is making. It fires `change` after each step. */
export class Draft extends EventTarget {
  tag = PLOT;
  pasted: Pasted = readPasted('');
  /** The name of the dropped file. */
  filename?: string;
  readonly keywords = new Map<string, unknown>();
  offer: Offer = offerOf(this.tag, this.kind);
  /** A sample's title and source must not end up over the visitor's own figures. */
  #sample?: Sample;

  get kind(): string {
    return String(this.keywords.get('kind') ?? 'plot');
  }

  useSample(sample: Sample, text: string): void {
    this.#sample = sample;
    this.tag = sample.tag;
    this.filename = undefined;
    this.keywords.clear();
    for (const entry of Object.entries(sample.keywords))
      this.keywords.set(...entry);
    this.offer = offerOf(this.tag, this.kind);
    this.#read(text);
    this.#changed();
  }

  /** Data with the same columns keeps the choices that were made. */
  setData(text: string, filename?: string): void {
    const before = this.pasted.table?.names.join();
    this.filename = filename;
    this.#read(text);
    if (this.pasted.table?.names.join() !== before) {
      this.#forgetSample();
      this.#chooseColumns();
    }
    this.#changed();
  }

  /** Keeps the headings and how the data is read; other keywords mean something else, or nothing, to the new chart. */
  setChart(tag: string, kind = 'scatter'): void {
    this.tag = tag;
    for (const name of this.keywords.keys()) {
      if (![...HEADINGS, ...READING].includes(name)) this.keywords.delete(name);
    }
    if (tag === PLOT) this.keywords.set('kind', kind);
    this.offer = offerOf(tag, this.kind);
    this.#chooseColumns();
    this.#changed();
  }

  setKeyword(name: string, value: unknown): void {
    this.#put(name, value);
    if (READING.includes(name)) this.#read(this.pasted.text);
    this.#changed();
  }

  #put(name: string, value: unknown): void {
    const isEmpty =
      value === undefined ||
      value === '' ||
      (Array.isArray(value) && !value.length);
    if (isEmpty) this.keywords.delete(name);
    else
      this.keywords.set(
        name,
        Array.isArray(value) && value.length === 1 ? value[0] : value,
      );
  }

  #read(text: string): void {
    const given = (name: string): string | undefined =>
      this.keywords.get(name)?.toString();
    const headerRow = given('header_row');
    this.pasted = readPasted(text, {
      delimiter: given('delimiter'),
      decimal: given('decimal'),
      date_format: given('date_format'),
      header_row: headerRow === undefined ? undefined : Number(headerRow),
    });
  }

  #forgetSample(): void {
    for (const [name, value] of Object.entries(this.#sample?.keywords ?? {})) {
      if (name !== 'kind' && this.keywords.get(name) === value)
        this.keywords.delete(name);
    }
    this.#sample = undefined;
  }

  #chooseColumns(): void {
    for (const { name } of this.offer.columns) this.keywords.delete(name);
    const { table } = this.pasted;
    const chosen = table ? firstColumns(this.tag, this.kind, table) : {};
    for (const [name, value] of Object.entries(chosen)) this.#put(name, value);
  }

  #changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}
