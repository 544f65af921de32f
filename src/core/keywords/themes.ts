import { ChartError } from '../chart-error.js';
import { isRecord } from '../input/json.js';
import { register, registered } from '../registrations.js';
import { didYouMean, quoted } from '../suggest.js';
import type { Spec } from './keyword.js';

const BUILT_IN = ['auto', 'gray', 'white', 'dark', 'classic'] as const;

export type ThemeName = (typeof BUILT_IN)[number];

/** What each built-in theme changes of a chart's defaults. For one that `gray` and `classic` both set back, use `revised`. */
export type Themes = Partial<Record<Exclude<ThemeName, 'auto'>, Spec>>;

/**
 * Adds a theme for all four tags; each takes the keywords that it knows.
 * Its own `theme` key names the theme to build on.
 */
export function registerTheme(name: string, keywords: Spec): void {
  const isBuiltIn = BUILT_IN.some((taken) => taken === name?.toLowerCase?.());
  if (typeof name !== 'string' || isBuiltIn || !isRecord(keywords)) {
    throw new ChartError(
      'bad-keyword',
      `registerTheme takes a name other than ${BUILT_IN.join(', ')}, and an object of keywords.`,
    );
  }
  register('themes', name.toLowerCase(), { ...keywords });
}

/** Follows a theme down to the built-in one that it rests on. */
export function unfoldTheme(theme: unknown): {
  specs: Spec[];
  base: ThemeName;
} {
  const themes = registered<Spec>('themes');
  const specs: Spec[] = [];
  for (let next = theme; ;) {
    const name = typeof next === 'string' ? next.trim().toLowerCase() : '';
    const base = BUILT_IN.find((known) => known === (name || 'auto'));
    const spec = isRecord(next) ? next : themes.get(name);
    if (!spec && base) return { specs, base };
    if (!spec || specs.includes(spec)) {
      const names = [...BUILT_IN, ...themes.keys()];
      throw new ChartError(
        'bad-keyword',
        spec
          ? 'A theme builds on itself. Change its theme key.'
          : `There is no theme ${quoted(next)}. Use one of ${names.join(', ')}, or call registerTheme.${didYouMean(name, names)}`,
      );
    }
    specs.push(spec);
    next = spec.theme;
  }
}
