import { dirname, resolve } from 'node:path';
import { ChartError } from '../../core/chart-error.js';
import { registryOf, type Chart } from '../../core/drawing/chart.js';
import { isSpec } from '../../core/drawing/spec.js';
import {
  entriesOf,
  isRecord,
  looksLikeJson,
  parseJson,
} from '../../core/input/json.js';
import { checkLimit, MAX_BYTES } from '../../core/input/limits.js';
import { decodeText } from '../../core/input/readers/decode.js';
import type { Spec } from '../../core/keywords/keyword.js';
import { withKeywordInError } from '../../core/keywords/options.js';
import { quoted } from '../../core/suggest.js';
import { readBytes, refuseWebAddress } from '../local-files.js';
import { savingRegistry } from '../saving.js';
import { UsageError, type Terminal } from './terminal.js';

const STDIN = '-';
const API_KEY =
  /status|success|^ok$|meta|links|pag(e|in)|total|next|more|object|source|message|code|version|error/i;

export interface InputRequest {
  readonly dataPath?: string;
  readonly specPath?: string;
  readonly keywords: Spec;
}

export interface Input {
  readonly spec: Spec;
  /** The folder of the file that the spec's keywords came from. */
  readonly folder: string;
}

/** Joins the flags, the spec file and the data file, in that order of precedence. */
export async function readInput(
  chart: Chart,
  { dataPath, specPath, keywords }: InputRequest,
  terminal: Terminal,
): Promise<Input> {
  const folderOf = (path = STDIN): string =>
    dirname(resolve(terminal.cwd, path));
  const written = specPath ? await readSpec(specPath, terminal) : {};
  const hasData = isSpec(written, chart) || isSpec(keywords, chart);
  if (hasData && dataPath === undefined) {
    const spec = merged(chart, written, keywords);
    return { spec, folder: folderOf(specPath) };
  }
  if (dataPath === undefined && terminal.stdin.isTTY) {
    throw new UsageError(
      'There is no data. Name a file, pipe it in, or give --data.',
    );
  }

  const bytes = await readPath(dataPath ?? STDIN, terminal);
  if (!bytes.length) {
    const what = dataPath ?? STDIN;
    throw new ChartError(
      'no-rows',
      `There is no data: ${what === STDIN ? 'standard input' : quoted(what)} is empty.`,
    );
  }
  const own = specInside(bytes, chart, keywords);
  const others = withoutData(chart, written);
  const spec = merged(chart, own ?? { data: bytes }, others);
  return {
    spec: merged(chart, spec, keywords),
    folder: folderOf(own ? dataPath : specPath),
  };
}

async function readPath(path: string, terminal: Terminal): Promise<Uint8Array> {
  if (path !== STDIN) {
    refuseWebAddress(path);
    return readBytes(resolve(terminal.cwd, path), path);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of terminal.stdin) {
    checkLimit((size += chunk.length), MAX_BYTES, 'bytes');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readSpec(path: string, terminal: Terminal): Promise<Spec> {
  const bytes = await readPath(path, terminal);
  const value = withKeywordInError(quoted(path), () =>
    parseJson(decodeText(bytes)),
  );
  if (isRecord(value)) return value;
  throw new ChartError(
    'bad-data',
    `The spec ${quoted(path)} must be a JSON object of keywords.`,
  );
}

/** The spec, if a data file turns out to be one. */
function specInside(
  bytes: Uint8Array,
  chart: Chart,
  { encoding, rows_at }: Spec,
): Spec | undefined {
  if (rows_at) return undefined;
  try {
    const text = decodeText(bytes, encoding as string | undefined);
    if (!looksLikeJson(text) || /^\s*\[/.test(text)) return undefined;
    const value = parseJson(text);
    return isSpec(value, chart) && !isApiAnswer(value, chart)
      ? value
      : undefined;
  } catch (error) {
    // It may be JSON lines. If not, reading it as data gives the same error.
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

/** An API puts its rows under `data` too, but beside keys that are mostly no keywords. */
function isApiAnswer(value: Spec, chart: Chart): boolean {
  const isKeyword = (key: string): boolean =>
    !!(registryOf(chart).nameOf(key) ?? savingRegistry.nameOf(key));
  const keys = Object.keys(value).filter((key) => key !== 'data');
  const foreign = keys.filter((key) => !isKeyword(key));
  return (
    'data' in value &&
    foreign.length * 2 >= keys.length &&
    foreign.some((key) => API_KEY.test(key))
  );
}

function withoutData(chart: Chart, spec: Spec): Spec {
  const isData = (key: string): boolean =>
    ['data', 'src'].includes(registryOf(chart).nameOf(key) ?? '');
  return Object.fromEntries(entriesOf(spec).filter(([key]) => !isData(key)));
}

/** As in the element, the source decides first: a general keyword above wins over a specific one below. */
function merged(chart: Chart, below: Spec, above: Spec): Spec {
  const registry = registryOf(chart);
  const entries = entriesOf(above);
  const set = new Set([
    ...registry.read(entries).keys(),
    ...savingRegistry.read(entries).keys(),
  ]);
  const kept = entriesOf(below).filter(([key]) => {
    const name = registry.nameOf(key) ?? savingRegistry.nameOf(key) ?? key;
    const chain = [name, ...(registry.get(name)?.inherits ?? [])];
    return !chain.some((one) => set.has(one));
  });
  return Object.fromEntries([...kept, ...entries]);
}
