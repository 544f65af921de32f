/* global Plot */
import { BINS, COLORS, RAMP } from '../samples.js';

/** `options` is a function, as making a mark is part of the call. */
function chart(box, options) {
  return (container) =>
    container.append(
      Plot.plot({ ...box, color: { range: COLORS }, ...options() }),
    );
}

export const tasks = {
  waffle: ({ rows, parts }, box) =>
    chart(box, () => ({
      axis: null,
      marks: [
        Plot.waffleX(parts, {
          x: 'value',
          fill: 'label',
          multiple: rows,
          gap: 0,
        }),
      ],
    })),
  bars({ names, labels, percents }, box) {
    const rows = labels.flatMap((label, at) =>
      names.map((name, bar) => ({ name, label, percent: percents[at][bar] })),
    );
    // Plot would write all 1,000 names over each other.
    const ticks = names.filter((_, at) => at % 25 === 0);
    return chart(box, () => ({
      marginLeft: 70,
      y: { domain: names, ticks, padding: 0, round: false, label: null },
      marks: [Plot.barX(rows, { x: 'percent', y: 'name', fill: 'label' })],
    }));
  },
  histogram({ values, low, high }, box) {
    const thresholds = Array.from(
      { length: BINS + 1 },
      (_, at) => low + (at * (high - low)) / BINS,
    );
    return chart(box, () => ({
      marginLeft: 55,
      marks: [
        Plot.rectY(
          values,
          Plot.binX({ y: 'count' }, { x: values, thresholds, fill: COLORS[0] }),
        ),
      ],
    }));
  },
  boxes(groups, box) {
    const x = groups.flatMap(({ name, values }) =>
      Array.from(values, () => name),
    );
    const y = Float64Array.from(groups.flatMap(({ values }) => [...values]));
    return chart(box, () => ({ marks: [Plot.boxY(y, { x, y })] }));
  },
  heatmap: ({ side, values }, box) =>
    chart(box, () => ({
      color: { type: 'linear', range: RAMP },
      marks: [
        Plot.raster(values, {
          width: side,
          height: side,
          imageRendering: 'pixelated',
        }),
      ],
    })),
  smallLine: ({ x, y }, box) =>
    chart(box, () => ({
      grid: true,
      marks: [Plot.line(x, { x, y, stroke: COLORS[0], strokeWidth: 1 })],
    })),
};
