// Examples as SVG files, drawn by the product with no browser.
import { render } from '../../src/server/index.js';
import { DATASETS } from '../project.mjs';

const MARGIN = 20;
const WIDTHS = new Map([
  ['sun-burst', 560],
  ['five-cent-plot', 800],
]);
const USUAL_WIDTH = 680;
const CARD = { width: 680, height: 510 };

export async function drawExample({ tag, src, spec }, options = {}) {
  const width = WIDTHS.get(tag) ?? USUAL_WIDTH;
  const { svg, warnings } = await render(
    tag,
    { src, ...spec },
    { base: DATASETS, width, ...options },
  );
  const size = (side) =>
    Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)[1]);
  return { svg, warnings, width: size('width'), height: size('height') };
}

/** Sets columns of drawings on white paper, which reads in light and dark viewers alike. */
export function onPaper(columns) {
  const placed = [];
  let height = 0;
  let x = MARGIN;
  for (const column of columns) {
    let y = MARGIN;
    for (const drawing of column) {
      placed.push(`<g transform="translate(${x} ${y})">${drawing.svg}</g>`);
      y += drawing.height + MARGIN;
    }
    height = Math.max(height, y);
    x += Math.max(...column.map(({ width }) => width)) + 2 * MARGIN;
  }
  const paper = '<rect width="100%" height="100%" rx="8" fill="#fff"/>';
  return svgOf({ width: x - MARGIN, height }, paper + placed.join(''));
}

/** A picture too small for its headings. It holds both schemes, and shows its page's. */
export async function cardPicture(example) {
  const spec = { ...example.spec, title: '', subtitle: '', caption: '' };
  const layer = async (scheme, ground) => {
    const options = { width: CARD.width, dark: scheme === 'dark' };
    const drawing = await drawExample(
      { ...example, spec: { ...spec, fig_fill_color: ground } },
      options,
    );
    return `<g class="${scheme}"><rect width="100%" height="100%" fill="${ground}"/>${fitted(drawing)}</g>`;
  };
  const style =
    '<style>@media (prefers-color-scheme: light) { .dark { display: none } }</style>';
  return svgOf(
    CARD,
    style +
      (await layer('light', '#ffffff')) +
      (await layer('dark', '#16181d')),
  );
}

/** Of a tall drawing, only the top. */
function fitted({ svg, width, height }) {
  const room = `x="${MARGIN}" y="${MARGIN}" width="${CARD.width - 2 * MARGIN}" height="${CARD.height - 2 * MARGIN}"`;
  return `<svg ${room} viewBox="0 0 ${width} ${height > 1.5 * width ? 0.74 * width : height}">${svg}</svg>`;
}

function svgOf({ width, height }, content) {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${content}</svg>\n`;
}
