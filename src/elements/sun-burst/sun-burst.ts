import { splitPath } from '../../core/charts/sunburst/branch.js';
import {
  sunburst,
  type sunburstKeywords,
} from '../../core/charts/sunburst/index.js';
import { isSame } from '../../core/drawing/recall.js';
import type { Options } from '../../core/keywords/keyword.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/inputs/keyword-types.js';
import type { SunBurstMark } from '../chart-element/mark-types.js';

type Keywords = typeof sunburstKeywords;

/** A tree as rings of wedges, with drill-down. */
export class SunBurst extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>,
  SunBurstMark
> {
  /** The drawing that was up when `root` was last assigned. */
  #outdated?: object;

  constructor() {
    super(sunburst);
  }

  /** `root` reads the zoom that is shown, as a path in text. */
  protected override getKeyword(name: string): unknown {
    const { drawing } = this;
    if (name !== 'root' || !drawing?.scene || drawing === this.#outdated) {
      return super.getKeyword(name);
    }
    const center = drawing.scene.targets[0].get(0)?.mark;
    const path = (center?.path ?? []) as string[];
    return path.join(drawing.options.path_separator || '/');
  }

  protected override setKeyword(name: string, value: unknown): void {
    if (name !== 'root') return super.setKeyword(name, value);
    const before = super.getKeyword(name);
    super.setKeyword(name, value);
    const root = super.getKeyword(name);
    const isNew = !isSame(before, root);
    if (isNew || this.picture.view().root) this.#outdated = this.drawing;
    if (isNew || !this.picture.view().root) return;
    // A new value drops the reader's zoom by itself. The same value again has to undo it.
    const separator = this.drawing?.options.path_separator ?? '/';
    this.picture.changeView({
      root: Array.isArray(root)
        ? root
        : splitPath(String(root ?? ''), separator),
    });
  }
}

export interface SunBurst extends KeywordProperties<Keywords> {}
