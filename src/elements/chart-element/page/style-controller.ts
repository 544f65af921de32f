import type { ReactiveController } from 'lit';
import type { Page } from '../../../core/drawing/page.js';
import type { Registry } from '../../../core/keywords/registry.js';
import {
  CSS_PREFIX,
  cssProperty,
  kebabCase,
} from '../../../core/keywords/spelling.js';
import { isLight, NEAR_BLACK, WHITE } from '../../../core/scene/color.js';
import type { Color } from '../../../core/scene/scene.js';
import { build } from '../display/build.js';
import { DIGEST } from '../display/styles.js';
import type { Host } from '../host.js';
import { absoluteColor, groundOf, lineageOf } from './css-colors.js';
import { Printing } from './printing.js';
import { hasForcedColors, watchSurroundings } from './surroundings.js';
import { measurerOf } from './text-measure.js';

/** All that the page's CSS says to a chart. Plain data, so that two readings can be compared. */
export interface PageStyle {
  readonly page: Pick<
    Page,
    | 'ink'
    | 'ground'
    | 'font'
    | 'fontSize'
    | 'rootFontSize'
    | 'readerFontSize'
    | 'locale'
    | 'rtl'
    | 'forcedColors'
  >;
  /** The keywords that custom properties set. */
  readonly keywords: readonly (readonly [name: string, value: string])[];
  /** What else makes a drawing stale. */
  readonly circumstances: readonly unknown[];
}

const INHERITED =
  'color,font-family,font-size,border-top-color,max-height,outline-offset';
const MOST_WATCHED_LENGTHS = 50;
const rules = new WeakMap<Registry, string>();
const lastReadings = new WeakMap<
  Registry,
  { digest: string; keywords: PageStyle['keywords'] }
>();

function digestOf(names: readonly string[], prefix = ''): string {
  return `var(${prefix}${names.join(`,)|var(${prefix}`)},)|`;
}

/** The rule that makes a probe report a change of any of a chart's custom properties. */
export function watchingRule(registry: Registry): string {
  let rule = rules.get(registry);
  if (!rule) {
    const digest = kebabCase(digestOf(registry.cssNames, CSS_PREFIX));
    rule = `:host{${DIGEST}:${digest}}.keywords{transition-property:${INHERITED},${DIGEST}}`;
    rules.set(registry, rule);
  }
  return rule;
}

/** The charts of a page mostly inherit the same values, and share one reading. */
function keywordsIn(
  style: CSSStyleDeclaration,
  registry: Registry,
): PageStyle['keywords'] {
  const digest = style.getPropertyValue(DIGEST);
  if (/^[| ]+$/.test(digest)) return [];
  const last = lastReadings.get(registry);
  if (digest && last?.digest === digest) return last.keywords;
  const keywords: [string, string][] = [];
  for (const name of registry.cssNames) {
    const value = style.getPropertyValue(cssProperty(name)).trim();
    const isQuoted =
      /^("[^"]*"|'[^']*')$/.test(value) && !/(^|_)font$/.test(name);
    if (value) keywords.push([name, isQuoted ? value.slice(1, -1) : value]);
  }
  lastReadings.set(registry, { digest, keywords });
  return keywords;
}

/** Reads the page's CSS, and notices a change without polling: a probe that names a property in its transition gets an event. */
export class StyleController implements ReactiveController {
  readonly #host: Host;
  readonly #redrawNow: () => void;
  readonly #keywordProbe = build('div', { class: 'probe keywords' });
  /** Watches the variables that values such as `var(--brand)` name. */
  readonly #variableProbe = build('div', { class: 'probe variables' });
  readonly #scratch = build('div');
  readonly probes = [this.#keywordProbe, this.#variableProbe, this.#scratch];
  readonly #variables = new Set<string>();
  /** The lengths that only the page can work out, such as `2vw`. */
  readonly #lengths = new Set<string>();
  readonly #update = (): void => this.#host.requestUpdate();
  #printing?: Printing;
  #stopWatching?: () => void;

  /** `redrawNow` draws before it returns, as printing doesn't wait. */
  constructor(host: Host, redrawNow: () => void) {
    (this.#host = host).addController(this);
    this.#redrawNow = redrawNow;
  }

  hostConnected(): void {
    const window = this.#host.ownerDocument.defaultView;
    if (!window) return;
    this.#printing = Printing.of(window);
    this.#printing.listeners.add(this.#redrawNow);
  }

  hostDisconnected(): void {
    this.#printing?.listeners.delete(this.#redrawNow);
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** Until the chart has been read in its place, there is nothing that a change could make stale. */
  #watch(): void {
    if (this.#stopWatching || !this.#host.isConnected) return;
    this.#stopWatching = watchSurroundings(this.#host, this.#update);
    for (const probe of [this.#keywordProbe, this.#variableProbe])
      probe.addEventListener('transitionrun', this.#update);
  }

  get isPrinting(): boolean {
    return Boolean(this.#printing?.isUnderWay);
  }

  read(registry: Registry): PageStyle {
    const host = this.#host;
    this.#watch();
    const document = host.ownerDocument;
    const style = getComputedStyle(host);
    const pageInk = absoluteColor(style.color) ?? NEAR_BLACK;
    const ink = this.isPrinting && isLight(pageInk) ? NEAR_BLACK : pageInk;
    const speaker = [...lineageOf(host)].find((one) =>
      one.hasAttribute('lang'),
    );
    const rootStyle = getComputedStyle(document.documentElement ?? host);
    const probeStyle = getComputedStyle(this.#variableProbe);
    return {
      keywords: keywordsIn(style, registry),
      page: {
        ink,
        ground: this.isPrinting ? WHITE : groundOf(host, ink),
        font: style.fontFamily || 'sans-serif',
        fontSize: parseFloat(style.fontSize) || 16,
        rootFontSize: parseFloat(rootStyle.fontSize) || 16,
        readerFontSize: parseFloat(probeStyle.fontSize) || 16,
        locale: speaker?.getAttribute('lang') || 'en',
        rtl: style.direction === 'rtl',
        forcedColors: hasForcedColors(document.defaultView),
      },
      circumstances: [
        measurerOf(document).fontLoads,
        document.defaultView?.devicePixelRatio,
        probeStyle.borderTopColor,
        this.#variableValues(style),
      ],
    };
  }

  /** The variables and lengths first seen in a drawing count from now on, without making that drawing stale. */
  settled(reading: PageStyle): PageStyle {
    if (this.#variables.size + this.#lengths.size === 0) return reading;
    const values = this.#variableValues(getComputedStyle(this.#host));
    return {
      ...reading,
      circumstances: reading.circumstances.with(-1, values),
    };
  }

  #variableValues(style: CSSStyleDeclaration): unknown[] {
    return [
      ...[...this.#variables].map((name) => style.getPropertyValue(name)),
      ...[...this.#lengths].map(this.cssLength),
    ];
  }

  readonly cssColor = (text: string): Color | undefined => {
    const dependsOnPlace = /var\(|light-dark\(|currentcolor|canvas/i.test(text);
    return absoluteColor(dependsOnPlace ? this.#computed('color', text) : text);
  };

  readonly cssLength = (text: string): number => {
    if (this.#lengths.size < MOST_WATCHED_LENGTHS) this.#lengths.add(text);
    const length = this.#computed('vertical-align', text);
    return length.endsWith('px') ? Number(length.slice(0, -2)) : NaN;
  };

  /** What a value comes to inside the element; empty if it doesn't suit the property. */
  #computed(property: string, text: string): string {
    for (const [, name] of text.matchAll(/var\(\s*(--[\w-]+)/g)) {
      this.#variables.add(name);
      const watched = this.#variableProbe.style;
      watched.transitionProperty = DIGEST;
      watched.setProperty(DIGEST, digestOf([...this.#variables]));
    }
    const { style } = this.#scratch;
    style.cssText = '';
    style.setProperty(property, text);
    return style.length
      ? getComputedStyle(this.#scratch).getPropertyValue(property)
      : '';
  }
}
