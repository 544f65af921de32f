import { figureKeywords } from '../core/charts/plot/keywords/figure-keywords.js';
import { plainPage } from '../core/drawing/plain-page.js';
import { entriesOf } from '../core/input/json.js';
import { option, type Options, type Spec } from '../core/keywords/keyword.js';
import { checkOptions, resolveOptions } from '../core/keywords/options.js';
import { Registry } from '../core/keywords/registry.js';
import { choice } from '../core/keywords/values.js';

export const FORMATS = ['png', 'svg', 'embed.html', 'html', 'csv'] as const;

export type Format = (typeof FORMATS)[number];

const format = choice(FORMATS, {
  ...Object.fromEntries(FORMATS.map((name) => [`.${name}`, name])),
  embed: 'embed.html',
});

/** The plot's saving keywords, which the server honours for every tag. */
// prettier-ignore
export const savingKeywords = {
  save: figureKeywords.save,
  save_ext: option(format, 'png', 'The format of a file whose name gives none.'),
  filename: figureKeywords.filename,
  filepath: figureKeywords.filepath,
  print_filename: figureKeywords.print_filename,
  return_filename: figureKeywords.return_filename,
  show: figureKeywords.show,
  inline: figureKeywords.inline,
  dpi: figureKeywords.dpi,
};

export type Saving = Options<typeof savingKeywords>;

export const savingRegistry = new Registry(savingKeywords);

/** Parts a spec into how to save it and what to draw. */
export function splitSaving(spec: Spec): { saving: Saving; rest: Spec } {
  const entries = entriesOf(spec);
  const saving = resolveOptions<Saving>(
    [{ source: 'given', settings: savingRegistry.read(entries) }],
    { ...plainPage(), registry: savingRegistry, warn: () => undefined },
  );
  checkOptions(saving);
  const rest = entries.filter(([key]) => !savingRegistry.nameOf(key));
  return { saving, rest: Object.fromEntries(rest) };
}
