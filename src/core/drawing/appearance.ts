import { ChartError } from '../chart-error.js';
import { entriesOf } from '../input/json.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import type { Spec } from '../keywords/keyword.js';
import {
  resolveOptions,
  type Layer,
  type Resolving,
} from '../keywords/options.js';
import { unfoldTheme, type Themes } from '../keywords/themes.js';
import type { LayoutContext } from '../layout/context.js';
import { boxPaintOf } from '../layout/styles.js';
import {
  contrast,
  inkOn,
  isLight,
  NEAR_BLACK,
  over,
  WHITE,
} from '../scene/color.js';
import type { Color } from '../scene/scene.js';
import { quoted } from '../suggest.js';
import type { Page } from './page.js';

type Appearance = Pick<
  LayoutContext,
  'ink' | 'ground' | 'theme' | 'locale' | 'textScale' | 'textContrast' | 'rtl'
>;

const USUAL_FONT_SIZE = 16;

/** With no page to ask, the language gives the direction. */
const RIGHT_TO_LEFT = /^(ar|he|fa|ur|ps|yi|ckb|dv)\b(?!-Latn)/;

/** Puts the theme under the user's layers, and settles the colours that the figure is drawn with and on. */
export function resolveAppearance<Values extends CommonOptions>(
  userLayers: readonly Layer[],
  themes: Themes | undefined,
  page: Page,
  shared: Pick<Resolving, 'registry' | 'warn' | 'onRead'>,
): Appearance & { options: Values } {
  const optionsOf = (
    specs: readonly (Spec | undefined)[],
    ink: Color,
    edition?: Resolving['edition'],
    legibility?: Resolving['legibility'],
  ): Values => {
    const themeLayers = specs.map((spec): Layer => ({
      source: 'theme',
      settings: shared.registry.read(entriesOf(spec ?? {})),
    }));
    return resolveOptions([...userLayers, ...themeLayers], {
      ...shared,
      edition,
      legibility,
      cssLength: page.cssLength,
      fontSize: page.fontSize,
      rootFontSize: page.rootFontSize,
      cssColor: (text) =>
        /^currentcolor$/i.test(text) ? ink : page.cssColor(text),
    });
  };

  const { specs, base } = unfoldTheme(optionsOf([], page.ink).theme);
  // A theme that was asked for by name brings its own paper where the page's doesn't suit it.
  const isDarkPage = isLight(page.ink);
  const paper =
    base === 'classic' || (base === 'white' && isDarkPage)
      ? WHITE
      : base === 'dark' && !isDarkPage
        ? NEAR_BLACK
        : undefined;
  const paperSpec = { fig_fill_color: paper };
  const edition =
    base === 'gray' || base === 'classic' ? 'original' : 'current';

  const figure = optionsOf([...specs, paperSpec], page.ink, edition);
  const { fill } = boxPaintOf(figure, 'fig');
  const ground = fill ? over(fill, page.ground) : page.ground;
  const reads = !fill || contrast(over(page.ink, ground), ground) >= 3;
  const ink = reads ? page.ink : inkOn(ground);
  // Mid-grey text is light or dark only beside its ground.
  const theme = base !== 'auto' ? base : isLight(ground) ? 'white' : 'dark';

  // The reader's own setting always counts. A page's larger root size is a look, which the original edition leaves alone.
  const { readerFontSize = USUAL_FONT_SIZE, rootFontSize } = page;
  const textScale =
    Math.max(
      USUAL_FONT_SIZE,
      readerFontSize,
      edition === 'current' ? rootFontSize : 0,
    ) / USUAL_FONT_SIZE;

  const options = optionsOf(
    [...specs, themes?.[theme], paperSpec],
    ink,
    edition,
    { textScale, ground },
  );
  const locale = localeOf(options, page);
  const rtl = page.rtl ?? RIGHT_TO_LEFT.test(locale);
  return {
    options,
    ink,
    ground,
    theme,
    locale,
    textScale,
    rtl,
    textContrast: edition === 'current' ? 4.5 : 3,
  };
}

function localeOf({ locale }: CommonOptions, page: Page): string {
  if (locale) {
    const tag = canonical(locale.replaceAll('_', '-'));
    if (tag) return tag;
    throw new ChartError(
      'bad-keyword',
      `locale is ${quoted(locale)}, but it must be a language tag such as "en-GB".`,
    );
  }
  return localeOfLang(page.locale);
}

/** A page's faulty `lang` is not the chart's fault, so as much of it counts as makes sense. */
export function localeOfLang(lang: string): string {
  if (lang === 'en') return lang;
  const parts = lang
    .trim()
    .split(/[,;]/)[0]
    .split(/[^a-z\d]+/i);
  for (let count = Math.min(parts.length, 12); count > 0; count--) {
    const tag = canonical(parts.slice(0, count).join('-'));
    if (tag) return tag;
  }
  return 'en';
}

function canonical(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}
