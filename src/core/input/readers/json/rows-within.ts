// Rows that JSON holds under a key, as the answers of most APIs do.
import { ChartError } from '../../../chart-error.js';
import { didYouMean, quoted } from '../../../suggest.js';
import { entriesOf, isRecord, keysOf } from '../../json.js';
import { isList } from '../../lists.js';
import { shapeOf } from '../grid/cell-shapes.js';
import { areRowKeys, isKeyedTwice, splitColumns } from './data-frames.js';

const DEEPEST = 4;
const MOST_KEYS = 200;
const USUAL_KEY =
  /(^|\.)(data|results?|items|rows|records|observations|entries|hits|list|docs|content)$/i;

export interface RowsWithin {
  /** As `rows_at` takes it. */
  readonly path: string;
  readonly rows: unknown;
  readonly length: number;
}

/** The value at a dotted path. A key may have dots of its own, and a number counts into a list from 0. */
export function valueAt(root: unknown, path: string): unknown {
  let value = root;
  let rest = path
    .trim()
    .replace(/^\$\.?/, '')
    .replace(/\[(\d+)\]/g, '.$1')
    .replace(/^\./, '');
  while (rest) {
    const keys = Array.isArray(value)
      ? [rest.split('.')[0]]
      : isRecord(value)
        ? keysOf(value)
        : [];
    const [key] = keys
      .filter(
        (key) =>
          `${rest}.`.startsWith(`${key}.`) &&
          Object.hasOwn(value as object, key),
      )
      .sort((a, b) => b.length - a.length);
    if (key === undefined) throw noRowsAt(root, path);
    value = (value as Record<string, unknown>)[key];
    rest = rest.slice(key.length + 1);
  }
  if (typeof value === 'object') return value;
  throw noRowsAt(root, path);
}

function noRowsAt(root: unknown, path: string): ChartError {
  const paths = rowsWithin(root).map((found) => found.path);
  const keys = isRecord(root) ? keysOf(root) : [];
  const listed = (paths.length ? paths : keys)
    .slice(0, 10)
    .map(quoted)
    .join(', ');
  const advice = paths.length
    ? `There are rows at ${listed}.`
    : listed
      ? `The keys are ${listed}.`
      : 'Remove rows_at.';
  return new ChartError(
    'bad-keyword',
    `rows_at is ${quoted(path)}, but the data has no rows there.${didYouMean(path, [...paths, ...keys])} ${advice}`,
  );
}

/** Every table inside a value, the likeliest first. */
export function rowsWithin(root: unknown): RowsWithin[] {
  const found: RowsWithin[] = [];
  function search(value: unknown, above: readonly string[]): void {
    const isShortList = Array.isArray(value) && value.length <= 3;
    if (above.length >= DEEPEST || !(isRecord(value) || isShortList)) return;
    for (const [key, inner] of entriesOf(value as object).slice(0, MOST_KEYS)) {
      const length = countRows(inner);
      if (length)
        found.push({ path: [...above, key].join('.'), rows: inner, length });
      if (length < 2) search(inner, [...above, key]);
    }
  }
  search(root, []);
  const rank = ({ path, length }: RowsWithin): number =>
    +(USUAL_KEY.test(path) && length > 1);
  return found.sort((a, b) => rank(b) - rank(a) || b.length - a.length);
}

function countRows(value: unknown): number {
  if (Array.isArray(value))
    return isRecord(value[0]) || Array.isArray(value[0]) ? value.length : 0;
  if (!isRecord(value)) return 0;
  const [first, second] = splitColumns(value)?.values() ?? Object.values(value);
  if (isList(first) && isList(second))
    return first.length === second.length && typeof first[0] !== 'object'
      ? first.length
      : 0;
  const keys = keysOf(value);
  return keys.length > 1 && areRowKeys(keys) && isKeyedTwice(value)
    ? keys.length
    : 0;
}

/** Whether a value is no more than a wrapper of its rows, and so no tree and no set of bars. */
export function isWrapper(
  root: unknown,
  [{ path, rows }, ...others]: readonly RowsWithin[],
): boolean {
  if (!isRecord(root)) return true;
  const first: unknown = Array.isArray(rows) ? rows[0] : undefined;
  const isOwn =
    /(^|\.)(children|values)(\.|$)/.test(path) ||
    (isRecord(first) && 'children' in first);
  if (isOwn || 'shape' in root) return false;
  const hasText = (value: object): boolean =>
    Object.values(value).some(
      (field) =>
        typeof field === 'boolean' ||
        (typeof field === 'string' && shapeOf(field) !== 'number'),
    );
  const isDescribed = [root, ...Object.values(root).filter(isRecord)].some(
    hasText,
  );
  if (isDescribed || (first && USUAL_KEY.test(path))) return true;
  // Several lists of nodes are the branches of a tree, and a list of labelled values is a bar.
  const isOwnItem =
    isRecord(first) &&
    (others.length
      ? 'name' in first || 'value' in first
      : 'value' in first &&
        Object.keys(first).every((key) => /^(value|label|style)$/.test(key)));
  return isRecord(first) && !isOwnItem;
}

/** The properties of GeoJSON's features, with a point's longitude and latitude. */
export function featureRows(value: unknown): object[] | undefined {
  const features =
    isRecord(value) && value.type === 'FeatureCollection'
      ? value.features
      : value;
  if (!Array.isArray(features) || features[0]?.type !== 'Feature')
    return undefined;
  return features.filter(isRecord).map(({ id, properties, geometry }) => {
    const { type, coordinates } = isRecord(geometry)
      ? geometry
      : ({} as Record<string, unknown>);
    const [longitude, latitude] =
      type === 'Point' && Array.isArray(coordinates) ? coordinates : [];
    const row: Record<string, unknown> = {
      ...(isRecord(properties) && properties),
    };
    if (id !== undefined) row.id ??= id;
    if (longitude === undefined) return row;
    row.longitude ??= longitude;
    row.latitude ??= latitude;
    return row;
  });
}

/** What an API says when it has no data to give, though its status is 200. */
export function errorWithin(value: unknown): string | undefined {
  if (!isRecord(value)) return undefined;
  const error = value.error ?? value.errors ?? value['Error Message'];
  const hasFailed =
    error === true ||
    value.success === false ||
    /^(error|fail)/i.test(typeof value.status === 'string' ? value.status : '');
  const first: unknown = Array.isArray(error) ? error[0] : error;
  const said = isRecord(first)
    ? (first.message ?? first.detail ?? first.info)
    : first;
  const texts = [
    said,
    ...(hasFailed ? [value.message, value.reason, value.status] : []),
  ];
  const hasRows = rowsWithin(value).some(
    ({ path }) => !/^errors?\b/.test(path),
  );
  return hasRows
    ? undefined
    : texts.find(
        (text): text is string =>
          typeof text === 'string' && shapeOf(text) === 'word',
      );
}
