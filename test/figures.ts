// The matching rules of figures/README.md, for Node and the browser.

type Fields = Readonly<Record<string, unknown>>;

export interface Expectation extends Fields {
  readonly where?: Fields;
  readonly nth?: number;
}

export interface FigureCase {
  readonly name: string;
  readonly spec: Fields;
  readonly file?: string;
  readonly count?: number;
  readonly expect: readonly Expectation[];
}

/** The width in pixels of the chart that the figures describe. */
export const FIGURE_WIDTH = 900;

/** The cases of a tag, such as `bar-100`. */
export async function loadCases(tag: string): Promise<FigureCase[]> {
  return JSON.parse(await readText(`./figures/${tag}.json`)).cases;
}

/** The text of a file of the `vega-datasets` package. */
export function loadDataset(file: string): Promise<string> {
  return readText(`../node_modules/vega-datasets/data/${file}`);
}

/** Throws an error that lists every difference between a case and the marks. */
export function checkCase(figure: FigureCase, marks: readonly Fields[]): void {
  const problems = figure.expect.flatMap((entry) => checkEntry(entry, marks));
  if (figure.count !== undefined && marks.length !== figure.count) {
    problems.unshift(`expected ${figure.count} marks, got ${marks.length}`);
  }
  if (problems.length > 0) {
    throw new Error([`${figure.name}:`, ...problems].join('\n  '));
  }
}

/** Where `actual` departs from `expected`. It may have more fields, but no more items. */
export function differences(
  actual: unknown,
  expected: unknown,
  path = 'value',
): string[] {
  if (Array.isArray(expected) && isList(actual)) {
    if (actual.length !== expected.length) {
      return [
        `${path}: expected ${expected.length} items, got ${actual.length}`,
      ];
    }
    return expected.flatMap((item, index) =>
      differences(actual[index], item, `${path}[${index}]`),
    );
  }
  if (isRecord(expected) && isRecord(actual)) {
    return Object.entries(expected).flatMap(([field, value]) =>
      differences(actual[field], value, `${path}.${field}`),
    );
  }
  if (agrees(actual, expected)) return [];
  return [`${path}: expected ${show(expected)}, got ${show(actual)}`];
}

function checkEntry(entry: Expectation, marks: readonly Fields[]): string[] {
  const { where = {}, nth = 0, ...fields } = entry;
  const matching = marks.filter((mark) => !differences(mark, where).length);
  const name = `mark ${nth}${entry.where ? ` of ${show(where)}` : ''}`;
  if (nth >= matching.length) return [`there is no ${name}`];
  return differences(matching[nth], fields, name);
}

function agrees(actual: unknown, expected: unknown): boolean {
  if (typeof actual !== 'number' || typeof expected !== 'number') {
    return actual === expected;
  }
  // Half a unit of the sixth significant digit.
  const magnitude = Math.floor(Math.log10(Math.abs(expected)));
  const tolerance = Math.max(1e-6, 0.5 * 10 ** (magnitude - 5));
  return Math.abs(actual - expected) <= tolerance;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !isList(value);
}

function show(value: unknown): string {
  return typeof value === 'number' ? String(value) : JSON.stringify(value);
}

async function readText(path: string): Promise<string> {
  const url = new URL(path, import.meta.url);
  if (url.protocol === 'file:') {
    return process.getBuiltinModule('node:fs').readFileSync(url, 'utf8');
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  return response.text();
}
