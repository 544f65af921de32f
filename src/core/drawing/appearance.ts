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

type Appearance = Pick<LayoutContext, 'ink' | 'ground' | 'theme' | 'locale'>;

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
  ): Values => {
    const themeLayers = specs.map((spec): Layer => ({
      source: 'theme',
      settings: shared.registry.read(entriesOf(spec ?? {})),
    }));
    return resolveOptions([...userLayers, ...themeLayers], {
      ...shared,
      edition,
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

  const options = optionsOf(
    [...specs, themes?.[theme], paperSpec],
    ink,
    edition,
  );
  return { options, ink, ground, theme, locale: localeOf(options, page) };
}

function localeOf({ locale }: CommonOptions, page: Page): string {
  try {
    return Intl.getCanonicalLocales(
      (locale || page.locale).replaceAll('_', '-'),
    )[0];
  } catch {
    // A page's faulty lang attribute is not the chart's fault.
    if (!locale) return 'en';
    throw new ChartError(
      'bad-keyword',
      `locale is ${quoted(locale)}, but it must be a language tag such as "en-GB".`,
    );
  }
}
