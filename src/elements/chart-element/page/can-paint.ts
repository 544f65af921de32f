/** False in the simulated DOMs of unit tests, such as jsdom and happy-dom, which have no working canvas. */
export function canPaint(): boolean {
  return (
    typeof CanvasRenderingContext2D !== 'undefined' &&
    typeof CSS !== 'undefined'
  );
}
