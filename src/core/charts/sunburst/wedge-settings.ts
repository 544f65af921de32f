import { entriesOf } from '../../input/json.js';
import { color } from '../../keywords/color-values.js';
import type { ValueType } from '../../keywords/keyword.js';
import { readValue } from '../../keywords/options.js';
import { squashed } from '../../keywords/spelling.js';
import { fraction, list, pixels, record, text } from '../../keywords/values.js';
import type { Warn } from '../../chart-error.js';
import { didYouMean, quoted } from '../../suggest.js';
import { follow, pathOf, placeOf, type Branch } from './branch.js';
import { ringUnits, type SunburstOptions } from './keywords.js';

const TYPES = {
  wedge_width: ringUnits,
  wedge_spacing: list(ringUnits, 2),
  face_color: color,
  edge_color: color,
  line_width: pixels,
  alpha: fraction,
  textbox_props: record,
  format_path_text: text,
  format_text: text,
};

type Name = keyof typeof TYPES;
type Setting<Value> = (branch: Branch, textType?: string) => Value | undefined;

/** What `wedges` or else a hook says of one wedge. A setting that nobody uses is absent, and costs nothing. */
export type WedgeSettings = {
  readonly [Key in Name]?: Setting<
    NonNullable<ReturnType<(typeof TYPES)[Key]['parse']>>
  >;
};

export function wedgeSettings(
  top: Branch,
  options: SunburstOptions,
  warn: Warn,
): WedgeSettings {
  const names = Object.keys(TYPES) as Name[];
  const read = (name: Name, raw: unknown, branch: Branch): unknown =>
    readValue(
      options,
      TYPES[name] as ValueType<unknown, unknown>,
      raw,
      `${name} of ${placeOf(branch)}`,
    );

  const listed = new Map(
    names.map((name) => [name, new Map<Branch, unknown>()]),
  );
  for (const [path, fields] of entriesOf(options.wedges ?? {})) {
    const { branch, found } = follow(top, path, options.path_separator);
    const where = `wedges ${quoted(path)}`;
    if (!found) {
      warn(`${where} is ignored: the data has no such path.`);
      continue;
    }
    for (const [field, raw] of entriesOf(
      readValue(options, record, fields, where) ?? {},
    )) {
      const name = names.find((known) => squashed(known) === squashed(field));
      if (name) listed.get(name)!.set(branch, read(name, raw, branch));
      else
        warn(
          `${quoted(field)} in ${where} is ignored.${didYouMean(field, names)}`,
        );
    }
  }

  const settings: Partial<Record<Name, Setting<unknown>>> = {};
  for (const [name, values] of listed) {
    const hook = options[name];
    if (!hook && !values.size) continue;
    settings[name] = (branch, textType) =>
      values.get(branch) ??
      (hook && read(name, hook(pathOf(branch), textType!), branch));
  }
  return settings as WedgeSettings;
}
