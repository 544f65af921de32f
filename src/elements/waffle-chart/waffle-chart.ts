import { waffle, type waffleKeywords } from '../../core/charts/waffle/index.js';
import type { Options } from '../../core/keywords/keyword.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/keyword-properties.js';

type Keywords = typeof waffleKeywords;

/** Parts of a whole as a grid of blocks, characters or icons. */
export class WaffleChart extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>
> {
  #fontRules = '';

  constructor() {
    super(waffle);
  }

  /** The file carries the font of `font_file`, which no other program would have. */
  override toSVG(): string {
    const style = this.#fontRules && `<style>${this.#fontRules}</style>`;
    return super.toSVG().replace('</desc>', `</desc>${style}`);
  }

  protected override async prepare(options: Options<Keywords>): Promise<void> {
    if (!options.font_file && !options.plots) {
      this.#fontRules = '';
      return;
    }
    const { loadFontFiles } = await import('./font-files.js');
    const rules = await loadFontFiles(options, this.ownerDocument);
    if (options === this.drawing?.options) this.#fontRules = rules;
  }
}

export interface WaffleChart extends KeywordProperties<Keywords> {}
