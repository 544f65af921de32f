/* global Plot */
import { BINS, COLORS, RAMP } from '../samples.js';

/** `options` is a function, as making a mark is part of the call. */
function chart(box, options) {
  return (container) =>
    container.append(
      Plot.plot({ ...box, color: { range: COLORS }, ...options() }),
    );
}

const shareRows = ({ names, labels, percents }) =>
  labels.flatMap((label, at) =>
    names.map((name, bar) => ({ name, label, percent: percents[at][bar] })),
  );

export const tasks = {
  columns: ({ names, amounts }, box) =>
    chart(box, () => ({
      x: { domain: names },
      y: { grid: true },
      marks: [Plot.barY(amounts, { x: names, y: amounts, fill: COLORS[0] })],
    })),
  survey(sample, { width, height }) {
    const rows = shareRows(sample);
    // The legend stands above the picture.
    return chart({ width, height: height - 70 }, () => ({
      marginLeft: 70,
      color: { range: COLORS, legend: true },
      y: { domain: sample.names, label: null },
      marks: [Plot.barX(rows, { x: 'percent', y: 'name', fill: 'label' })],
    }));
  },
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
  bars(sample, box) {
    const { names } = sample;
    const rows = shareRows(sample);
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
  heatmap: ({ side, x, y, z }, box) =>
    chart(box, () => ({
      color: { type: 'linear', range: RAMP },
      marks: [
        Plot.raster(z, {
          x,
          y,
          fill: z,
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
