/** How many variables are summed between looks at whether a cluster is out of reach. */
const STRIDE = 8;

export function squared(value: number): number {
  return value * value;
}

/** The squared differences of four values from `a` on and four from `b` on. */
function fourSquares(values: Float64Array, a: number, b: number): number {
  const first = values[a] - values[b];
  const second = values[a + 1] - values[b + 1];
  const third = values[a + 2] - values[b + 2];
  const fourth = values[a + 3] - values[b + 3];
  return first * first + second * second + (third * third + fourth * fourth);
}

/** Ward's distances between clusters, from their centres and sizes. A cluster is known by one of its rows. */
export class Centres {
  /** The variables, filled up with zeros to whole strides. */
  private readonly width: number;
  private readonly centres: Float64Array;
  private readonly sizes: Float64Array;
  private readonly inverseSizes: Float64Array;

  constructor(columns: readonly Float64Array[]) {
    const rows = columns[0].length;
    const width = Math.ceil(columns.length / STRIDE) * STRIDE;
    this.width = width;
    this.sizes = new Float64Array(rows).fill(1);
    this.inverseSizes = this.sizes.slice();
    this.centres = new Float64Array(rows * width).map(
      (_, at) => columns[at % width]?.[Math.floor(at / width)] ?? 0,
    );
  }

  between(a: number, b: number): number {
    const { centres, sizes, width } = this;
    let squares = 0;
    for (let at = 0; at < width; at++)
      squares += squared(centres[a * width + at] - centres[b * width + at]);
    return Math.sqrt(
      (2 * sizes[a] * sizes[b] * squares) / (sizes[a] + sizes[b]),
    );
  }

  /** The first few variables show most clusters to be too far away. */
  nextWithin(
    tip: number,
    reach: number,
    active: readonly number[],
    from: number,
  ): number {
    const { centres, inverseSizes, width } = this;
    const own = tip * width;
    const half = squared(reach) / 2;
    const ownInverse = inverseSizes[tip];
    for (let place = from; place < active.length; place++) {
      const other = active[place];
      const most = half * (ownInverse + inverseSizes[other]);
      const start = other * width;
      let squares = 0;
      for (let at = 0; at < width && squares <= most; at += STRIDE) {
        squares +=
          fourSquares(centres, own + at, start + at) +
          fourSquares(centres, own + at + 4, start + at + 4);
      }
      if (squares <= most) return place;
    }
    return active.length;
  }

  /** The union takes b's place. */
  unite(a: number, b: number): void {
    const { centres, sizes, width } = this;
    sizes[b] += sizes[a];
    this.inverseSizes[b] = 1 / sizes[b];
    for (let at = 0; at < width; at++) {
      const difference = centres[a * width + at] - centres[b * width + at];
      centres[b * width + at] += (difference * sizes[a]) / sizes[b];
    }
  }
}
