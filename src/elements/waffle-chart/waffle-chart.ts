import { waffle, type waffleKeywords } from '../../core/charts/waffle/index.js';
import { waffleNeeds } from '../../core/charts/waffle/needs.js';
import type { Options } from '../../core/keywords/keyword.js';
import { allPending } from '../../core/load-module.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/inputs/keyword-types.js';
import type { WaffleMark } from '../chart-element/mark-types.js';
import { fontRulesFor, loadFontFiles } from './font-files.js';

type Keywords = typeof waffleKeywords;

/** Parts of a whole as a grid of blocks, characters or icons. */
export class WaffleChart extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>,
  WaffleMark
> {
  constructor() {
    super({
      ...waffle,
      // Only a page can load a font.
      prepare: (options) =>
        allPending([
          waffle.prepare?.(options),
          loadFontFiles(waffleNeeds(options).fontFiles, this.ownerDocument),
        ]),
    });
  }

  /** The file carries the font of `font_file`, which no other program would have. */
  override toSVG(): string {
    const svg = super.toSVG();
    const styles = fontRulesFor(svg, this.ownerDocument).map(
      (rule) => `<style>${rule}</style>`,
    );
    return svg.replace('</desc>', `</desc>${styles.join('')}`);
  }
}

export interface WaffleChart extends KeywordProperties<Keywords> {}
