import type { Warn } from '../core/chart-error.js';
import { csvOf } from '../core/scene/csv.js';
import { isLight } from '../core/scene/color.js';
import type { Color, Scene } from '../core/scene/scene.js';
import { svgDocument } from '../core/scene/svg/document.js';
import type { Drawn } from './draw.js';
import { fontRules } from './font-faces.js';
import { htmlPage } from './page/html-page.js';
import { pngOf } from './png.js';
import type { Format } from './saving.js';

/** A drawn chart, or one figure of it, in each format. */
export class Picture {
  readonly #drawn: Drawn;
  readonly #scene: Scene;
  readonly #scale: number;
  readonly #warn: Warn;

  constructor(drawn: Drawn, scene: Scene, scale: number, warn: Warn) {
    this.#drawn = drawn;
    this.#scene = scene;
    this.#scale = scale;
    this.#warn = warn;
  }

  /** Transparent, unless it is dark: its light text would vanish on a viewer's white. */
  svg(): string {
    const { ground, typesetter } = this.#drawn;
    const svg = this.#svgOn(isLight(ground) ? undefined : ground);
    const rules = fontRules(typesetter.ownFaces);
    return rules
      ? svg.replace('</desc>', () => `</desc><style>${rules}</style>`)
      : svg;
  }

  /** Opaque, since many viewers show a transparent picture on black. */
  png(scale = this.#scale): Promise<Uint8Array> {
    const { ground, typesetter } = this.#drawn;
    const svg = this.#svgOn(ground);
    return pngOf({
      svg,
      size: this.#scene,
      scale,
      typesetter,
      warn: this.#warn,
    });
  }

  /** The page always holds the whole chart. */
  html(): Promise<string> {
    return htmlPage(this.#drawn, this.#svgOn(undefined), this.#warn);
  }

  csv(): string {
    return csvOf(this.#scene.table());
  }

  async file(format: Format): Promise<string | Uint8Array> {
    // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
    return format === 'csv' ? `\ufeff${this.csv()}` : this[format]();
  }

  #svgOn(ground: Color | undefined): string {
    const { name: title, chart, options } = this.#drawn;
    return svgDocument(this.#scene, {
      title,
      ground,
      layers: chart.layers,
      renderer: options.renderer,
    });
  }
}
