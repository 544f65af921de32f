import type { Warn } from '../chart-error.js';
import { readDataset } from '../input/dataset.js';
import type { FetchedFile } from '../input/sources.js';
import type { Dataset, ReadOptions } from '../input/types.js';
import { isSame } from './recall.js';

/** Readings of one file under different keywords that are kept. */
const MOST_READINGS = 4;

interface Reading {
  readonly keywords: object;
  /** What the reader asked about the chart's columns, and what it was told. */
  readonly answers: readonly (readonly [names: readonly string[], boolean])[];
  readonly warnings: readonly string[];
  readonly dataset: Dataset | undefined;
}

const readings = new WeakMap<FetchedFile, Reading[]>();
const listeners = new WeakMap<FetchedFile, Warn>();

/** Has the warnings about a file's columns go to the chart that is being drawn. */
export function listenTo(file: FetchedFile, warnOfColumn: Warn): void {
  listeners.set(file, warnOfColumn);
}

/** Reads a file once for all charts that read it alike. Each of them gets its warnings. */
export function readShared(
  file: FetchedFile,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  const { isNamedColumn = () => false, warnOfColumn: _, ...keywords } = options;
  const known = readings.get(file) ?? [];
  let reading = known.find(
    (one) =>
      isSame(one.keywords, keywords) &&
      one.answers.every(([names, answer]) => isNamedColumn(names) === answer),
  );
  if (!reading) {
    const answers: [readonly string[], boolean][] = [];
    const warnings: string[] = [];
    const shared: ReadOptions = {
      ...keywords,
      warnOfColumn: (message) => listeners.get(file)?.(message),
      isNamedColumn(names) {
        const answer = isNamedColumn(names);
        answers.push([names, answer]);
        return answer;
      },
    };
    const dataset = readDataset(file, shared, (message) =>
      warnings.push(message),
    );
    reading = { keywords, answers, warnings, dataset };
    readings.set(file, [reading, ...known].slice(0, MOST_READINGS));
  }
  reading.warnings.forEach((message) => warn(message));
  return reading.dataset;
}
