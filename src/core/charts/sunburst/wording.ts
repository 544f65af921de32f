import { amountField, amountText } from '../../format/amount.js';
import { fillTemplate, type Field } from '../../format/template.js';
import { readValue } from '../../keywords/options.js';
import { text } from '../../keywords/values.js';
import { pathOf, type Branch } from './branch.js';
import type { SunburstFigure } from './figure.js';

/** The root of paths or of level columns has no name of its own. */
export function nameOf(
  branch: Branch,
  { context }: Pick<SunburstFigure, 'context'>,
): string {
  return (branch.shownName ?? branch.name) || context.say('Total');
}

function hookedValue(
  value: number,
  { options }: SunburstFigure,
): string | undefined {
  return readValue(
    options,
    text,
    options.format_value_text?.(value),
    'format_value_text',
  );
}

export function valueText(
  value: number,
  figure: SunburstFigure,
  short = false,
): string {
  const { context, tree } = figure;
  return (
    hookedValue(value, figure) ??
    amountText(value, tree.quantity, context.locale, { short })
  );
}

export function pathText(branch: Branch, { options }: SunburstFigure): string {
  return pathOf(branch).join(options.path_separator || '/');
}

/** A wedge's label, and what is left of it where the whole doesn't fit: a number is dropped sooner than cut. */
export function labelText(
  branch: Branch,
  figure: SunburstFigure,
): [whole: string, brief: string] {
  const { options, settings, tree, context } = figure;
  const name = settings.format_path_text?.(branch) ?? nameOf(branch, figure);
  const template =
    options.label_format ??
    (options.data_labels
      ? '{name}\n{value}'
      : options.format_value_text && '{name} ({value})');
  const fields = (): Map<string, Field> =>
    new Map<string, Field>([
      ['name', name],
      [
        'value',
        hookedValue(branch.value, figure) ??
          amountField(branch.value, tree.quantity, context.locale),
      ],
      ['percent', { share: branch.value / tree.top.value }],
      ['path', pathText(branch, figure)],
    ]);
  const whole =
    settings.format_text?.(branch) ??
    (template === undefined
      ? name
      : fillTemplate(template, fields(), context.locale, 'label_format'));
  return [whole, name && whole.startsWith(name) ? name : whole];
}
