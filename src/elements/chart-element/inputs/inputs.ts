import type { Warn } from '../../../core/chart-error.js';
import { registryOf, type Chart } from '../../../core/drawing/chart.js';
import { entriesOf } from '../../../core/input/json.js';
import type { Layer } from '../../../core/keywords/options.js';
import type { Settings } from '../../../core/keywords/registry.js';
import { headingsOf } from './captions.js';
import { sortChildren } from './children-roles.js';
import type { Children } from './children.js';
import { refuseJoinedLines } from './joined-lines.js';

type Entries = readonly (readonly [string, unknown])[];

/** The author's keywords and data, by where they were written. */
export interface RawInputs {
  readonly properties: Entries;
  readonly attributes: Entries;
  readonly children?: Children;
  readonly css: Entries;
}

/** The keywords in order of precedence, and the data or the address to fetch it from. */
export interface Inputs {
  readonly layers: readonly Layer[];
  readonly data?: unknown;
  readonly src?: string;
}

export function gatherInputs(
  raw: RawInputs,
  chart: Pick<Chart, 'keywords' | 'dataKeywords'>,
  warn: Warn,
): Inputs {
  if (raw.children?.isCutShort) {
    warn(
      'A blank line seems to have cut the data short. Put the element in a <figure>.',
    );
  }
  const registry = registryOf(chart);
  const own = [raw.properties, raw.attributes].map((entries) =>
    registry.read(entries, warn),
  );
  const ownData = dataOf(own);
  const { specs = [], data } = raw.children
    ? sortChildren(raw.children, chart, Boolean(ownData))
    : {};
  const slotted = specs.map((spec) => registry.read(entriesOf(spec), warn));
  const source = ownData ?? dataOf(slotted) ?? { data };
  refuseJoinedLines(source.data);
  const given = [...own, ...slotted];
  const headings = headingsOf(raw.children?.captions ?? {}, given, warn);
  return {
    layers: [
      ...[...given, registry.read(headings)].map((settings): Layer => ({
        source: 'given',
        settings,
      })),
      { source: 'css', settings: registry.read(raw.css) },
    ],
    ...source,
  };
}

function dataOf(
  sources: readonly Settings[],
): Omit<Inputs, 'layers'> | undefined {
  const first = (name: string): unknown =>
    sources
      .map((source) => source.get(name))
      .find((value) => value !== undefined && value !== '');
  const [data, src] = [first('data'), first('src')];
  if (data !== undefined) return { data };
  return src === undefined ? undefined : { src: String(src) };
}
