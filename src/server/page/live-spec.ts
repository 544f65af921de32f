import type { Warn } from '../../core/chart-error.js';
import { registryOf } from '../../core/drawing/chart.js';
import { entriesOf } from '../../core/input/json.js';
import { decodeText } from '../../core/input/readers/decode.js';
import {
  packingOf,
  rareReader,
} from '../../core/input/readers/rare-readers.js';
import { bytesOf } from '../../core/input/sources.js';
import type { Spec } from '../../core/keywords/keyword.js';
import { squashed } from '../../core/keywords/spelling.js';
import { registered } from '../../core/registrations.js';
import type { Drawn } from '../draw.js';
import { dataUrlOf } from '../font-faces.js';
import { NotJson, scriptJson } from './script-json.js';
import { withUsedData } from './used-data.js';

/** The script child that has an element draw this chart, with its files inside it. Rejects if the chart can't be written as JSON. */
export async function liveSpec(
  drawn: Drawn,
  warn: Warn,
  changes: Spec = {},
): Promise<string> {
  const { chart, options, fontFiles } = drawn;
  const { kind } = options as { kind?: string };
  const kindName = kind?.trim().toLowerCase().replaceAll('_', '-');
  if (registered('kinds').has(kindName ?? ''))
    throw new NotJson('a kind from registerKind');

  const registry = registryOf(chart);
  const spec = await withUsedData(drawn, warn);
  const entries = entriesOf(spec).map(([key, value]): [string, unknown] => {
    const name = registry.nameOf(key) ?? key;
    const bytes = name === 'data' && bytesOf(value);
    return [name, bytes ? textOf(bytes, options.encoding) : value];
  });
  const json = scriptJson(
    new Map([...entries, ...Object.entries(changes)]),
    (key, value) => {
      const face =
        typeof value === 'string' &&
        squashed(key) === 'fontfile' &&
        fontFiles.get(value);
      return face ? dataUrlOf(face) : value;
    },
  );
  return `<script type="application/json">${json}</script>`;
}

function textOf(bytes: Uint8Array, encoding?: string): string {
  const packing = packingOf(bytes);
  if (packing === 'xlsx') throw new NotJson('a workbook');
  return decodeText(packing ? rareReader(packing)(bytes) : bytes, encoding);
}

export function warnOfStillPicture(error: unknown, warn: Warn): void {
  warn(`The page shows a still picture, since ${obstacleOf(error)}.`);
}

function obstacleOf(error: unknown): string {
  if (error instanceof NotJson) return `the chart uses ${error.message}`;
  const { code } = error as NodeJS.ErrnoException;
  return code === 'MODULE_NOT_FOUND' || code === 'ENOENT'
    ? "the package's dist folder is missing"
    : "the chart can't be written as JSON";
}
