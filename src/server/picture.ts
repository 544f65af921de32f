import type { Warn } from '../core/chart-error.js';
import { csvOf } from '../core/scene/csv.js';
import { isLight } from '../core/scene/color.js';
import type { Color, Scene, SceneNode } from '../core/scene/scene.js';
import { svgDocument } from '../core/scene/svg/document.js';
import { rounded } from '../core/scene/svg/element.js';
import type { Drawn } from './draw.js';
import { fontRules } from './font-faces.js';
import { embedOf } from './page/embed.js';
import { htmlPage } from './page/html-page.js';
import { pngOf } from './png.js';
import type { Format } from './saving.js';

const ROOT_SIZE = / width="[^"]*" height="[^"]*" viewBox="[^"]*"/;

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
  svg(margin = this.#drawn.margin): string {
    const { ground, typesetter } = this.#drawn;
    const svg = this.#svgOn(isLight(ground) ? undefined : ground, margin);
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
      size: this.#size(this.#drawn.margin),
      scale,
      typesetter,
      warn: this.#warn,
    });
  }

  /** The page always holds the whole chart. */
  html(): Promise<string> {
    return htmlPage(this.#drawn, this.#svgOn(undefined, 0), this.#warn);
  }

  /** The tag for a page of the user's, with this picture inside. */
  embed(): Promise<string> {
    return embedOf(this.#drawn, this.svg(0), this.#warn);
  }

  csv(): string {
    return csvOf(this.#scene.table());
  }

  async file(format: Format): Promise<string | Uint8Array> {
    // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
    return format === 'csv' ? `\ufeff${this.csv()}` : this.as(format);
  }

  async as(format: Format): Promise<string | Uint8Array> {
    return format === 'embed.html' ? `${await this.embed()}\n` : this[format]();
  }

  #size(margin: number): Pick<Scene, 'width' | 'height'> {
    const { width, height } = this.#scene;
    return {
      width: rounded(width + 2 * margin),
      height: rounded(height + 2 * margin),
    };
  }

  #svgOn(ground: Color | undefined, margin = this.#drawn.margin): string {
    const { name: title, chart, options, typesetter } = this.#drawn;
    const { width, height } = this.#size(margin);
    const corner = -margin;
    const paper: SceneNode[] = ground
      ? [{ type: 'rect', x: corner, y: corner, width, height, fill: ground }]
      : [];
    const svg = svgDocument(
      { ...this.#scene, nodes: [...paper, ...this.#scene.nodes] },
      {
        title,
        layers: chart.layers,
        renderer: options.renderer,
        measure: typesetter.measure,
      },
    );
    return svg.replace(
      ROOT_SIZE,
      ` width="${width}" height="${height}" viewBox="${corner} ${corner} ${width} ${height}"`,
    );
  }
}
