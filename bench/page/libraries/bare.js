// The least that a page's first chart can cost: one string of SVG, with fixed ticks and no library.
import { COLORS } from '../samples.js';

const TICKS = [0, 1, 2, 3, 4, 5];

export const tasks = {
  smallLine:
    ({ x, y }, { width, height }) =>
    (container) => {
      const [across, down] = [(width - 60) / 5, (height - 40) / 5];
      const guides = TICKS.map(
        (at) =>
          `<path d="M30 ${10 + at * down}H${width}" stroke="#ddd"/><text y="${14 + at * down}">${5 - 2 * at}</text><text x="${30 + at * across}" y="${height - 8}">${2 * at}</text>`,
      );
      const points = Array.from(x, (one, at) => [
        30 + (one * across) / 2,
        10 + ((5 - y[at]) * down) / 2,
      ]);
      container.innerHTML = `<svg width="${width}" height="${height}" font-size="12">${guides.join('')}<polyline points="${points}" fill="none" stroke="${COLORS[0]}"/></svg>`;
    },
};
