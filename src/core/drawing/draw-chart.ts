import { ChartError } from '../chart-error.js';
import { entriesOf, isRecord } from '../input/json.js';
import type { ColumnSchema } from '../input/meaning/schema.js';
import { prepareReaders } from '../input/prepare-readers.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import type { Spec } from '../keywords/keyword.js';
import { allPending } from '../load-module.js';
import type { View } from '../scene/scene.js';
import { registryOf, type Chart } from './chart.js';
import { Drawer, type Drawing, type DrawnScene } from './drawer.js';
import type { Page } from './page.js';
import { plainPage } from './plain-page.js';

export interface DrawnChart<Values = CommonOptions> extends Drawing<Values> {
  readonly scene: DrawnScene;
  readonly warnings: string[];
}

/** Lays out a chart from a spec (data and keywords together, as in the slotted JSON), with no DOM. Rejects with a `ChartError`. */
export async function drawChart<Values extends CommonOptions>(
  chart: Chart<Values>,
  spec: Spec,
  page: Partial<Page> = {},
  view: View = {},
): Promise<DrawnChart<Values>> {
  const drawer = new Drawer(chart);
  drawer.view = view;
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const settings = registryOf(chart).read(entriesOf(spec), warn);
  const { loading, draw } = drawer.prepare({
    layers: [{ source: 'given', settings }],
    page: plainPage(page),
    warn,
  });
  const pending = allPending([
    loading,
    prepareReaders(settings.get('data')),
    ...['layers', 'plots']
      .flatMap((name) => sourcesIn(settings.get(name)))
      .map(prepareReaders),
  ]);
  if (pending) await pending;
  const { scene, ...drawing } = draw(settings.get('data'));
  if (scene) return { ...drawing, scene, warnings: [...warnings] };
  throw new ChartError(
    'no-rows',
    'There is no data. Give the spec a "data" key with at least one value.',
  );
}

/** What may be a table among the keywords of each layer or each waffle. */
function sourcesIn(specs: unknown): unknown[] {
  return Object.values(specs ?? {})
    .filter(isRecord)
    .flatMap(Object.values);
}

/** How a chart reads a spec's table, whether or not it could draw it. Rejects with a `ChartError`. */
export async function describeData(
  chart: Chart,
  spec: Spec,
): Promise<ColumnSchema[]> {
  const warn = (): void => undefined;
  const settings = registryOf(chart).read(entriesOf(spec), warn);
  const { loading, describe } = new Drawer(chart).prepare({
    layers: [{ source: 'given', settings }],
    page: plainPage(),
    warn,
  });
  loading?.catch(warn);
  await prepareReaders(settings.get('data'));
  return describe(settings.get('data'));
}
