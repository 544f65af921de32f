/* global Chart */
import { COLORS } from '../samples.js';

function chart(type, data, { width, height }, options) {
  return (container) => {
    const canvas = Object.assign(document.createElement('canvas'), {
      width,
      height,
    });
    container.append(canvas);
    new Chart(canvas, {
      type,
      data,
      options: {
        animation: false,
        responsive: false,
        normalized: true,
        parsing: false,
        plugins: { legend: false },
        ...options,
      },
    });
  };
}

const LEVEL_TICKS = { minRotation: 0, maxRotation: 0, sampleSize: 3 };

function shares({ names, labels, percents }, box, thickness, options) {
  const datasets = labels.map((label, at) => ({
    label,
    data: percents[at].map((x, y) => ({ x, y })),
    backgroundColor: COLORS[at],
    barPercentage: 1,
    categoryPercentage: thickness,
  }));
  return chart('bar', { labels: names, datasets }, box, {
    indexAxis: 'y',
    scales: {
      x: { stacked: true, min: 0, max: 100, ticks: LEVEL_TICKS },
      y: { stacked: true, ticks: LEVEL_TICKS, grid: { display: false } },
    },
    ...options,
  });
}

export const tasks = {
  columns({ names, amounts }, box) {
    const data = amounts.map((y, x) => ({ x, y }));
    const datasets = [{ data, backgroundColor: COLORS[0] }];
    return chart('bar', { labels: names, datasets }, box, {
      scales: { x: { ticks: LEVEL_TICKS }, y: { ticks: LEVEL_TICKS } },
    });
  },
  survey: (sample, box) => shares(sample, box, 0.7, { plugins: {} }),
  bars: (sample, box) => shares(sample, box, 1),
  smallLine({ x, y }, box) {
    const data = Array.from(x, (value, at) => ({ x: value, y: y[at] }));
    const datasets = [
      { data, borderColor: COLORS[0], borderWidth: 1, pointRadius: 0 },
    ];
    return chart('line', { datasets }, box, {
      scales: {
        x: { type: 'linear', ticks: LEVEL_TICKS },
        y: { ticks: LEVEL_TICKS },
      },
    });
  },
};
