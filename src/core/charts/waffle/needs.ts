import type { Spec } from '../../keywords/keyword.js';
import { withKeywords } from '../../keywords/options.js';
import { registered } from '../../registrations.js';
import type { WaffleOptions } from './keywords.js';

/** The font files and Font Awesome icons that a waffle names, in its subplots too. */
export function waffleNeeds(options: WaffleOptions): {
  fontFiles: string[];
  icons: string[];
} {
  const plots = Object.values(options.plots ?? {}).map((spec) =>
    withKeywords(options, (spec ?? {}) as Spec),
  );
  const all = [options, ...plots];
  const own = registered<string>('icons');
  return {
    fontFiles: [...new Set(all.flatMap((one) => one.font_file || []))],
    icons: all
      .flatMap((one) => one.icons ?? [])
      .filter((name) => !own.has(name.toLowerCase())),
  };
}
