import type { PhraseLoader } from '../format/words.js';
import type { ShapedData } from '../input/shaping.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import type { Keywords } from '../keywords/keyword.js';
import { Registry } from '../keywords/registry.js';
import type { Themes } from '../keywords/themes.js';
import type { LayoutContext } from '../layout/context.js';
import type { Scene } from '../scene/scene.js';
import type { LayerPainters } from '../scene/svg/layer-painters.js';

/** All that one tag adds to the core. */
export interface Chart<Values = CommonOptions> {
  readonly tag: string;
  /** What screen readers call it: "Waffle chart". */
  readonly name: string;
  /** A chart whose keywords can grow gives a new object when they have. */
  readonly keywords: Keywords;
  readonly themes?: Themes;
  /** The translations that it needs besides the common ones. */
  readonly phrases?: readonly PhraseLoader[];
  readonly layers?: LayerPainters;
  /** Keywords that carry data of their own. With one of them and no data, the layout gets an empty Dataset. */
  readonly dataKeywords?: readonly string[];
  /** The same, where that depends on a keyword's value. */
  carriesData?(options: Values): boolean;
  /** Keywords that set up the view. When one changes, what the reader set up is dropped. */
  readonly viewKeywords?: readonly string[];
  /** Keywords that set an axis's limits. When one changes, the reader's zoom is dropped. */
  readonly limitKeywords?: readonly string[];
  /** The values of some keywords inside other keywords, as in a plot's layers, which count as those do. */
  nestedValues?(options: Values, names: readonly string[]): unknown[];
  /** Whether `select="brush"` works. */
  readonly hasBrush?: boolean;
  /** A column's name as readers see it. */
  labelOf?(options: Values, column: string): string;
  /** Loads what the keywords call for, so that `layout` never waits. Undefined if all of it is there. */
  prepare?(options: Values): Promise<unknown> | undefined;
  layout(data: ShapedData, options: Values, context: LayoutContext): Scene;
}

const registries = new WeakMap<Keywords, Registry>();

export function registryOf({ keywords }: Pick<Chart, 'keywords'>): Registry {
  let registry = registries.get(keywords);
  if (!registry) registries.set(keywords, (registry = new Registry(keywords)));
  return registry;
}
