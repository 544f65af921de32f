import type { WaffleOptions } from '../core/charts/waffle/index.js';
import type { CommonOptions } from '../core/keywords/common-keywords.js';
import type { Spec } from '../core/keywords/keyword.js';
import { withKeywords } from '../core/keywords/options.js';

/** The font files and icons that a chart names, in its subplots too. Only a waffle has any. */
export function waffleNeeds(chartOptions: CommonOptions): {
  fontFiles: string[];
  icons: string[];
} {
  const options = chartOptions as WaffleOptions;
  const plots = Object.values(options.plots ?? {}).map((spec) =>
    withKeywords(options, spec as Spec),
  );
  const all = [options, ...plots];
  return {
    fontFiles: [...new Set(all.flatMap((one) => one.font_file || []))],
    icons: [...new Set(all.flatMap((one) => one.icons ?? []))],
  };
}
