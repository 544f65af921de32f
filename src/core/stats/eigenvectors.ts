const MOST_SWEEPS = 50;

export interface Eigenpair {
  readonly value: number;
  readonly vector: Float64Array;
}

/** Diagonalises a symmetric matrix in place by Jacobi's rotations. The largest value comes first. */
export function eigenpairs(matrix: Float64Array[]): Eigenpair[] {
  const vectors = matrix.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
  const trace = matrix.reduce((total, row, i) => total + Math.abs(row[i]), 0);
  const negligible = (trace / matrix.length) * Number.EPSILON;

  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let isDiagonal = true;
    for (let p = 0; p < matrix.length; p++) {
      for (let q = p + 1; q < matrix.length; q++) {
        if (Math.abs(matrix[p][q]) <= negligible) continue;
        cancel(matrix, vectors, p, q);
        isDiagonal = false;
      }
    }
    if (isDiagonal) break;
  }
  return vectors
    .map((vector, i) => ({ value: matrix[i][i], vector }))
    .sort((a, b) => b.value - a.value);
}

/** Turns the plane of axes `p` and `q` until their shared entry is zero. */
function cancel(
  matrix: Float64Array[],
  vectors: Float64Array[],
  p: number,
  q: number,
): void {
  const shared = matrix[p][q];
  const angle = Math.atan((2 * shared) / (matrix[q][q] - matrix[p][p])) / 2;
  const first = matrix[p][p] - Math.tan(angle) * shared;
  const second = matrix[q][q] + Math.tan(angle) * shared;
  rotate(vectors[p], vectors[q], angle);
  rotate(matrix[p], matrix[q], angle);
  matrix[p][p] = first;
  matrix[q][q] = second;
  matrix[p][q] = matrix[q][p] = 0;
  for (let k = 0; k < matrix.length; k++) {
    matrix[k][p] = matrix[p][k];
    matrix[k][q] = matrix[q][k];
  }
}

function rotate(a: Float64Array, b: Float64Array, angle: number): void {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (let k = 0; k < a.length; k++) {
    const held = a[k];
    a[k] = cos * held - sin * b[k];
    b[k] = sin * held + cos * b[k];
  }
}
