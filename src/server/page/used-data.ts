// A published page should hold no row or column that its chart leaves out. Tags and kinds choose
// columns in many ways, so this drops what it can, and draws again to see that nothing was needed.
import { ChartError, type Warn } from '../../core/chart-error.js';
import { registryOf } from '../../core/drawing/chart.js';
import { readDataset } from '../../core/input/dataset.js';
import { entriesOf, isRecord } from '../../core/input/json.js';
import { shapeData, type ShapeOptions } from '../../core/input/shaping.js';
import type { Dataset, ReadOptions, Table } from '../../core/input/types.js';
import type { Spec } from '../../core/keywords/keyword.js';
import { readOptionsOf } from '../../core/keywords/reading-keywords.js';
import { fromJson } from '../../core/keywords/values.js';
import { csvOf } from '../../core/scene/csv.js';
import { svgDocument } from '../../core/scene/svg/document.js';
import type { Drawn } from '../draw.js';

/** They describe the file as it was, and not the table that is written in its place. */
// prettier-ignore
const OF_THE_FILE = ['data', 'encoding', 'delimiter', 'header_row', 'skip_rows', 'rows_at', 'sheet'];
/** They name no column for the live chart to read. */
// prettier-ignore
const NO_COLUMNS = ['data', 'title', 'subtitle', 'caption', 'description', 'column_types', 'filter'];

type Entry = readonly [key: string, value: unknown];
/** Some of a table's columns, as keywords that hold them. */
type Writer = (names: readonly string[]) => Spec;

/** The spec, with only the rows and columns that the chart uses. Warns where that would change the chart. */
export async function withUsedData(drawn: Drawn, warn: Warn): Promise<Spec> {
  const registry = registryOf(drawn.chart);
  const entries = entriesOf(drawn.spec).map(([key, value]): Entry => [
    registry.nameOf(key) ?? key,
    value,
  ]);
  const reading = readOptionsOf(drawn.options, drawn.locale, () => undefined);
  const source = entries.findLast(([key]) => key === 'data')?.[1];
  const data = readDataset(source, reading, () => undefined);
  const table = tableIfAny(data);
  const parts = partsWithFilters(entries);
  if (!data || !table) {
    if (drawn.options.filter || parts.length) warnOfWhole(warn);
    return drawn.spec;
  }

  // The chart's own filter counts only if one of its parts has none.
  const rowSets = (parts.length ? [parts, [{}, ...parts]] : [[{}]]).map(
    (some) => usedRows(data, drawn.options, some, reading),
  );
  const keepsFilter = parts.length > 0 || !!drawn.options.fold?.length;
  const keywords = entries.filter(
    ([key]) => !OF_THE_FILE.includes(key) && (keepsFilter || key !== 'filter'),
  );
  const unnamed = unnamedColumns(table, keywords);
  const picture = signatureOf(drawn);

  for (const write of rowSets.flatMap((rows) => writersOf(data, table, rows))) {
    const specOf = (names: readonly string[]): Spec => ({
      ...Object.fromEntries(keywords.map(typesAmong(table, names))),
      ...write(names),
    });
    const draws = async (names: readonly string[]): Promise<boolean> =>
      names.length > 0 && (await pictureOf(drawn, specOf(names))) === picture;
    const names = await fewestColumns(table.names, unnamed, draws);
    if (names) return specOf(names);
  }
  const isOwnShape = isRecord(data.value) && !keywords.length;
  if (rowSets[0].length < table.length || (unnamed.length && !isOwnShape))
    warnOfWhole(warn);
  return drawn.spec;
}

function warnOfWhole(warn: Warn): void {
  warn(
    'The page holds all of the data, also what the chart leaves out, since less would draw another chart. Take out what is private before you draw it.',
  );
}

function tableIfAny(data: Dataset | undefined): Table | undefined {
  try {
    return data?.isTable ? data.table() : undefined;
  } catch (error) {
    // The chart has read it as a shape of its own.
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

/** Layers and subplots that choose their own rows. */
function partsWithFilters(entries: readonly Entry[]): ShapeOptions[] {
  return entries
    .filter(([key]) => key !== 'data')
    .map(([, value]) => fromJson(value))
    .flatMap((value) => (isRecord(value) ? Object.values(value) : value))
    .filter((part): part is ShapeOptions => isRecord(part) && 'filter' in part);
}

function usedRows(
  data: Dataset,
  options: ShapeOptions,
  parts: readonly ShapeOptions[],
  reading: ReadOptions,
): number[] {
  const { fold, filter } = options;
  const rows = new Set<number>();
  for (const part of parts) {
    const shape = { fold, filter, ...part, keep_totals: true };
    try {
      const table = shapeData(data, shape, reading).table();
      table.sourceRows()?.forEach((row) => rows.add(row));
    } catch (error) {
      // A filter may name a column that the chart works out.
      if (!(error instanceof ChartError)) throw error;
      return [...Array(data.table().length).keys()];
    }
  }
  return [...rows].sort((a, b) => a - b);
}

/** The columns that no keyword names, by itself, in a list or in a template's braces. */
function unnamedColumns(table: Table, keywords: readonly Entry[]): string[] {
  const textsOf = (value: unknown): string[] => {
    if (typeof value === 'string') return [value];
    if (Array.isArray(value)) return value.flatMap(textsOf);
    return isRecord(value) ? Object.values(value).flatMap(textsOf) : [];
  };
  const named = keywords
    .filter(([key]) => !NO_COLUMNS.includes(key))
    .flatMap(([, value]) => textsOf(fromJson(value)))
    .flatMap((text) => [
      text,
      ...text.split(','),
      ...(text.match(/(?<=\{)[^{}:!]+/g) ?? []),
    ])
    .map((text) => table.find(text));
  return table.names.filter((name) => !named.includes(name));
}

/** `column_types` may name only columns that are there. */
function typesAmong(table: Table, names: readonly string[]) {
  return ([key, value]: Entry): Entry => {
    const types = key === 'column_types' && fromJson(value);
    if (!isRecord(types)) return [key, value];
    const kept = entriesOf(types).filter(([name]) =>
      names.includes(table.find(name) ?? ''),
    );
    return [key, Object.fromEntries(kept)];
  };
}

/** The user's own values keep their types. Any table can be written as the text of its cells. */
function writersOf(
  { value }: Dataset,
  table: Table,
  rows: readonly number[],
): Writer[] {
  const asCsv: Writer = (names) => {
    const lines = rows.map((row) =>
      names.map((name) => table.written(name, row)),
    );
    // A first column with no name is a row index.
    const header = names.map((name, at) =>
      !at && name === '0' && table.meaning(name).role === 'id' ? '' : name,
    );
    const text = [header, ...lines].map((cells) => cells.map(csvCell).join());
    return { data: text.join('\n'), delimiter: ',' };
  };
  const asRecords =
    (cellAt: (name: string, row: number) => unknown): Writer =>
    (names) => ({
      data: rows
        .map((row) => new Map(names.map((name) => [name, cellAt(name, row)])))
        .map((row) => Object.fromEntries(row)),
    });
  const ofText = [asCsv, asRecords((name, row) => table.written(name, row))];
  if (Array.isArray(value))
    return [asRecords((name, row) => value[row]?.[name]), ...ofText];
  if (!isRecord(value)) return ofText;
  const asColumns: Writer = (names) => {
    const columns = names.map((name): [string, unknown] => [
      name,
      rows.map((row) => (value[name] as ArrayLike<unknown> | undefined)?.[row]),
    ]);
    return { data: new Map(columns) };
  };
  return [asColumns, ...ofText];
}

function csvCell(text: string): string {
  return /[",\r\n]|^\s|\s$/.test(text)
    ? `"${text.replaceAll('"', '""')}"`
    : text;
}

/** Drops as many of `spare` as it can, by halves. Undefined if not even all the columns draw the chart. */
async function fewestColumns(
  all: readonly string[],
  spare: readonly string[],
  draws: (names: readonly string[]) => Promise<boolean>,
): Promise<readonly string[] | undefined> {
  let kept = all;
  async function dropped(some: readonly string[]): Promise<boolean> {
    const rest = kept.filter((name) => !some.includes(name));
    const isEnough = await draws(rest);
    if (isEnough) kept = rest;
    return isEnough;
  }
  async function dropHalves(some: readonly string[]): Promise<void> {
    if (some.length < 2) return;
    const middle = some.length >> 1;
    for (const half of [some.slice(middle), some.slice(0, middle)])
      if (!(await dropped(half))) await dropHalves(half);
  }
  if (await dropped(spare)) return kept;
  if (!spare.length || !(await draws(all))) return undefined;
  await dropHalves(spare);
  return kept;
}

async function pictureOf(
  drawn: Drawn,
  spec: Spec,
): Promise<string | undefined> {
  try {
    return signatureOf(await drawn.redrawn({ spec }));
  } catch (error) {
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

function signatureOf({ scene, chart }: Drawn): string {
  return svgDocument(scene, { layers: chart.layers }) + csvOf(scene.table());
}
