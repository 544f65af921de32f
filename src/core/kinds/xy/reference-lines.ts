import { REFERENCE_COLUMN } from '../../charts/plot/data/row-columns.js';
import type { PanelPlan } from '../../charts/plot/kind.js';
import { lineEntry } from '../../charts/plot/series-marks.js';
import { isList } from '../../input/lists.js';
import { forItem, readValue, withDefaults } from '../../keywords/options.js';
import { fromJson, list, text } from '../../keywords/values.js';
import { linePaintOf } from '../../layout/styles.js';
import type { SceneNode } from '../../scene/scene.js';
import { extent } from '../../stats/moments.js';
import { didYouMean, quoted } from '../../suggest.js';
import type { Curve, Points } from './curves.js';
import type { XYPanel } from './keywords.js';

const STYLES = ['-', '--', ':', '-.'];

function referenceColumns({ options, table, context }: XYPanel): string[] {
  const given = fromJson(options.ref_line);
  if (isList(given) && given.length && typeof given[0] !== 'string')
    return [REFERENCE_COLUMN];
  const names =
    typeof given === 'string' && table.find(given)
      ? [given]
      : (readValue(options, list(text), given, 'ref_line') ?? []);
  return names.flatMap((name) => {
    const found = table.find(name);
    if (found === undefined)
      context.warn(
        `ref_line ${quoted(name)} is ignored, since there is no such column.${didYouMean(name, table.names)}`,
      );
    return found ?? [];
  });
}

/** Columns drawn against x as plain lines, once for each panel. */
export function referenceLines(
  panel: XYPanel,
  curves: readonly Curve[],
): PanelPlan | undefined {
  const { options, context } = panel;
  if (!options.ref_line || !options.ref_line_on) return undefined;
  const names = referenceColumns(panel);
  const sources = curves.filter(
    (curve) =>
      curve.byRow &&
      curve.xAxis === 'x' &&
      curve.series.x === curves[0].series.x,
  );
  const lineOf = (name: string): Points => {
    const pairs = sources.flatMap(({ x, series }) => {
      const { values } = series.table.numbers(name);
      return Array.from(x, (across, row) => [across, values[row]]).filter(
        ([across, up]) => !Number.isNaN(across + up),
      );
    });
    pairs.sort(([a], [b]) => a - b);
    return {
      x: Float64Array.from(pairs, ([x]) => x),
      y: Float64Array.from(pairs, ([, y]) => y),
    };
  };
  const lines = panel.remember('references', () => names.map(lineOf), [
    names.join(),
    ...curves.map((curve) => curve.x),
  ]);

  const texts = [options.ref_line_legend_text ?? []].flat();
  const labels = names.map(
    (name, index) =>
      (names.length > 1 ? texts[index] : texts.join(', ')) ||
      panel.labelOf(name),
  );
  const paints = names.map((_, index) => {
    // Several lines of one colour are told apart by their dashes.
    const styled = index
      ? withDefaults(options, { ref_line_style: STYLES[index % STYLES.length] })
      : options;
    return linePaintOf(
      forItem(styled, index),
      'ref_line',
      context.theme === 'dark' ? context.ink : '#000000',
    );
  });
  return {
    entries: labels.map((label, index) =>
      lineEntry(label, `reference ${label}`, paints[index]),
    ),
    y: { include: lines.flatMap((line) => extent(line.y)) },
    draw: (area) => ({
      nodes: lines.map((line, index): SceneNode => ({
        type: 'line',
        key: `reference ${labels[index]}`,
        part: 'ref-line',
        x: area.x.coordinates(line.x),
        y: area.y.coordinates(line.y),
        ...paints[index],
      })),
      marks: () =>
        lines.map((line, index) => ({
          type: 'series',
          series: labels[index],
          x: [...line.x],
          y: [...line.y],
          color: paints[index].stroke,
        })),
    }),
  };
}
