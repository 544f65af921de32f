import { rounded } from './svg/element.js';

/** A marker one pixel wide, centred on 0,0: a circle's radius, or a polygon's corners. */
export type SymbolShape = number | readonly (readonly [x: number, y: number])[];

/** Corners spread evenly, clockwise from `turn` degrees past the top, taking the radii in turn. */
function polygon(corners: number, radii: number[], turn = 0): SymbolShape {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = (corner / corners + turn / 360) * 2 * Math.PI;
    const radius = radii[corner % radii.length];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

/** Bars are thin polygons rather than strokes, so that every symbol shows with a fill alone. */
function bars(
  arms: number,
  reach: number,
  half: number,
  turn = 0,
): SymbolShape {
  return Array.from({ length: arms }, (_, arm) => {
    const angle = (arm / arms + turn / 360) * 2 * Math.PI;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const corners = [
      [-half, -reach],
      [half, -reach],
      [half, -half],
    ];
    return corners.map(
      ([x, y]) => [x * cos - y * sin, x * sin + y * cos] as const,
    );
  }).flat();
}

/** Filled shapes are sized to look as heavy as the circle. */
export function symbolShape(name: string): SymbolShape | undefined {
  switch (name) {
    case 'o':
    case 'circle':
      return 0.5;
    case '.':
    case 'point':
    case 'dot':
      return 0.25;
    case ',':
    case 'pixel':
      return polygon(4, [0.15], 45);
    case 's':
    case 'square':
      return polygon(4, [0.625], 45);
    case 'D':
    case 'diamond':
      return polygon(4, [0.625]);
    case 'd':
    case 'thin_diamond':
      return polygon(4, [0.68, 0.42]);
    case '^':
    case 'triangle_up':
    case 'triangle':
      return polygon(3, [0.68]);
    case '>':
    case 'triangle_right':
      return polygon(3, [0.68], 90);
    case 'v':
    case 'triangle_down':
    case 'inverted_triangle':
      return polygon(3, [0.68], 180);
    case '<':
    case 'triangle_left':
      return polygon(3, [0.68], 270);
    case '*':
    case 'star':
      return polygon(10, [0.7, 0.31]);
    case 'p':
    case 'pentagon':
      return polygon(5, [0.57]);
    case 'h':
    case 'hexagon':
    case 'hexagon1':
      return polygon(6, [0.55]);
    case 'H':
    case 'hexagon2':
      return polygon(6, [0.55], 30);
    case '8':
    case 'octagon':
      return polygon(8, [0.53], 22.5);
    case '+':
    case 'plus':
      return bars(4, 0.56, 0.08);
    case 'x':
    case 'cross':
      return bars(4, 0.58, 0.08, 45);
    case 'P':
    case 'plus_filled':
      return bars(4, 0.55, 0.19);
    case 'X':
    case 'x_filled':
      return bars(4, 0.55, 0.19, 45);
    case '|':
    case 'vline':
      return bars(2, 0.56, 0.08);
    case '_':
    case 'hline':
      return bars(2, 0.56, 0.08, 90);
    case '1':
    case 'tri_down':
      return bars(3, 0.6, 0.08, 180);
    case '2':
    case 'tri_up':
      return bars(3, 0.6, 0.08, 0);
    case '3':
    case 'tri_left':
      return bars(3, 0.6, 0.08, 270);
    case '4':
    case 'tri_right':
      return bars(3, 0.6, 0.08, 90);
    default:
      return undefined;
  }
}

/** Path data of a shape at a size, centred on x, y. */
export function shapePath(
  shape: SymbolShape,
  size: number,
  x = 0,
  y = 0,
): string {
  if (typeof shape === 'number') {
    const radius = rounded(shape * size);
    const arc = `a${radius} ${radius} 0 1 1 `;
    return `M${rounded(x - radius)} ${rounded(y)}${arc}${2 * radius} 0${arc}${-2 * radius} 0z`;
  }
  const corners = shape.map(
    ([dx, dy]) => `${rounded(x + dx * size)} ${rounded(y + dy * size)}`,
  );
  return `M${corners.join('L')}z`;
}
