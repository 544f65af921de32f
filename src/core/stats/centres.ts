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
    const half = squared(reach) / 2;
    const ownInverse = inverseSizes[tip];
    // Variables stay in registers, where an array's items would be read again for each cluster.
    const own = tip * width;
    const a = centres[own];
    const b = centres[own + 1];
    const c = centres[own + 2];
    const d = centres[own + 3];
    const e = centres[own + 4];
    const f = centres[own + 5];
    const g = centres[own + 6];
    const h = centres[own + 7];

    for (let place = from; place < active.length; place++) {
      const other = active[place];
      const most = half * (ownInverse + inverseSizes[other]);
      const at = other * width;
      const first =
        squared(centres[at] - a) +
        squared(centres[at + 1] - b) +
        (squared(centres[at + 2] - c) + squared(centres[at + 3] - d)) +
        (squared(centres[at + 4] - e) +
          squared(centres[at + 5] - f) +
          (squared(centres[at + 6] - g) + squared(centres[at + 7] - h)));
      if (first <= most && this.isRestWithin(tip, other, most - first))
        return place;
    }
    return active.length;
  }

  private isRestWithin(a: number, b: number, most: number): boolean {
    const { centres, width } = this;
    let squares = 0;
    for (let at = STRIDE; at < width && squares <= most; at += STRIDE) {
      squares +=
        fourSquares(centres, a * width + at, b * width + at) +
        fourSquares(centres, a * width + at + 4, b * width + at + 4);
    }
    return squares <= most;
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
