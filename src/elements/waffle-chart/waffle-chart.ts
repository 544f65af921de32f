import { waffle, type waffleKeywords } from '../../core/charts/waffle/index.js';
import type { Options } from '../../core/keywords/keyword.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/keyword-properties.js';
import type { FontFile } from './font-files.js';

type Keywords = typeof waffleKeywords;

/** Parts of a whole as a grid of blocks, characters or icons. */
export class WaffleChart extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>
> {
  #fonts: readonly FontFile[] = [];

  constructor() {
    super(waffle);
  }

  /** The file carries the font of `font_file`, which no other program would have. */
  override toSVG(): string {
    const svg = super.toSVG();
    const used = this.#fonts.filter(({ family }) => svg.includes(family));
    const styles = used.map(({ rule }) => `<style>${rule}</style>`);
    return svg.replace('</desc>', `</desc>${styles.join('')}`);
  }

  protected override async prepare(options: Options<Keywords>): Promise<void> {
    if (!options.font_file && !options.plots) return;
    const { loadFontFiles } = await import('./font-files.js');
    const loaded = await loadFontFiles(options, this.ownerDocument);
    this.#fonts = [...new Set([...this.#fonts, ...loaded])];
  }
}

export interface WaffleChart extends KeywordProperties<Keywords> {}
