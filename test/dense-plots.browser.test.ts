import { expect, fixtureSync } from '@open-wc/testing';
import { FiveCentPlot, record, svgOf, tooltipOf } from './charts.js';
import { drag, moveMouse, pointIn, press } from './commands.js';

const MILLION = 1_000_000;
const RED = 0xff0000ff;
const column = (length, valueAt) =>
  new Float64Array(length).map((_, row) => valueAt(row));

/** Red marks, with both axes from 0 to 100 over 400 px. */
async function plot(data, keywords = {}) {
  const element = new FiveCentPlot();
  const limits = { xmin: 0, xmax: 100, ymin: 0, ymax: 100 };
  element.options = {
    data,
    x: 'x',
    y: 'y',
    colors: ['red'],
    ax_size: [400, 400],
    ...limits,
    ...keywords,
  };
  fixtureSync('<div></div>').append(element);
  await element.updateComplete;
  expect(element.error).to.equal(null);
  return element;
}

const canvasOf = (element) => element.shadowRoot.querySelector('canvas');

/** A point of the data, in the viewport. The canvas covers just the plot area. */
const placeOf = (element, x, y) =>
  pointIn(canvasOf(element), { x: 4 * x, y: 400 - 4 * y });

/** The pixels within `reach` of a pixel. */
function pixelsAround(canvas, x, y, reach = 3) {
  const side = 2 * reach + 1;
  const { data } = canvas
    .getContext('2d')
    .getImageData(x - reach, y - reach, side, side);
  return [...new Uint32Array(data.buffer)];
}

const isInked = (element, x, y) =>
  pixelsAround(canvasOf(element), 4 * x, 400 - 4 * y).some(
    (pixel) => pixel >>> 24 > 100,
  );

describe('a million points', () => {
  const OUTLIER = 654_321;
  // A block from 10 to 40 each way, and one point far from it.
  const data = {
    x: column(MILLION, (row) =>
      row === OUTLIER ? 90 : 10 + (row % 1000) * 0.03,
    ),
    y: column(MILLION, (row) =>
      row === OUTLIER ? 80 : 10 + Math.floor(row / 1000) * 0.03,
    ),
  };
  const cloud = () =>
    plot(data, { theme: 'gray', lines: false, marker_fill: true });

  afterEach(() => moveMouse({ x: 790, y: 590 }));

  it('go to a canvas by themselves, with their lone outlier', async () => {
    const element = await cloud();
    expect(svgOf(element).querySelectorAll('*').length).to.be.below(200);
    expect(isInked(element, 25, 25)).to.equal(true);
    expect(isInked(element, 90, 80)).to.equal(true);
    expect(isInked(element, 70, 60)).to.equal(false);
  });

  it('show the outlier under the pointer, with no new painting', async () => {
    const element = await cloud();
    const canvas = canvasOf(element);
    const hovers = record(element, 'chart-hover');
    await moveMouse(placeOf(element, 89, 80));
    expect(hovers.at(-1).mark).to.include({ x: 90, y: 80 });
    expect(tooltipOf(element).textContent).to.match(/90.*80/);
    expect(canvasOf(element) === canvas).to.equal(true);
  });

  it('are stepped through by keyboard', async () => {
    const element = await cloud();
    const hovers = record(element, 'chart-hover');
    element.focus();
    await press('ArrowRight', 'ArrowRight', 'End');
    expect(hovers.map(({ mark }) => [mark.x, mark.y])).to.deep.equal(
      [0, 1, MILLION - 1].map((row) => [data.x[row], data.y[row]]),
    );
  });

  it('are painted anew in a zoom', async () => {
    const element = await cloud();
    await drag(placeOf(element, 80, 90), placeOf(element, 96, 70));
    await element.updateComplete;
    // 90 is five eighths of the way from 80 to 96.
    expect(isInked(element, 62.5, 50)).to.equal(true);
    expect(isInked(element, 25, 25)).to.equal(false);
  });

  it('keep the outlier in PNG, SVG and CSV', async () => {
    const element = await cloud();
    const corner = pointIn(svgOf(element), { x: 0, y: 0 });
    const { x, y } = placeOf(element, 90, 80);
    const svg = new Blob([element.toSVG()], { type: 'image/svg+xml' });
    for (const blob of [await element.toPNG({ scale: 1 }), svg]) {
      const image = new Image();
      image.src = URL.createObjectURL(blob);
      await image.decode();
      const canvas = new OffscreenCanvas(image.width, image.height);
      canvas.getContext('2d').drawImage(image, 0, 0);
      expect(pixelsAround(canvas, x - corner.x, y - corner.y)).to.include(RED);
    }
    expect(element.toCSV().split(/\r?\n/)[OUTLIER + 1]).to.equal('90,80');
  });
});

describe('a line of a million points', () => {
  const x = column(MILLION, (row) => row / 10_000);
  const line = (valueAt, keywords = {}) =>
    plot({ x, y: column(MILLION, valueAt) }, { markers: false, ...keywords });

  it('shows a spike on a log axis', async () => {
    const element = await line((row) => (row === 300_123 ? 1000 : 10), {
      ax_scale: 'logy',
      ymin: 1,
      ymax: 10_000,
    });
    // 1000 is three quarters of the way up.
    expect([25, 50, 75, 80].map((y) => isInked(element, 30, y))).to.deep.equal([
      true,
      true,
      true,
      false,
    ]);
  });

  it('shows a spike that is written into the same array later', async () => {
    const y = column(MILLION, () => 50);
    const element = await plot({ x, y }, { markers: false });
    y[300_123] = 90;
    element.data = { x, y };
    await element.updateComplete;
    expect(isInked(element, 30, 90)).to.equal(true);
  });

  for (const line_width of [1, 2.5]) {
    it(`shows a spike of one sample, up or down, at width ${line_width}`, async () => {
      const element = await line(
        (row) => (row === 300_123 ? 90 : row === 700_987 ? 10 : 50),
        { line_width },
      );
      for (const y of [60, 75, 90])
        expect(isInked(element, 30, y)).to.equal(true);
      for (const y of [40, 25, 10])
        expect(isInked(element, 70, y)).to.equal(true);
      expect(isInked(element, 30, 95)).to.equal(false);
      expect(isInked(element, 50, 75)).to.equal(false);
    });

    it(`leaves a gap open at width ${line_width}`, async () => {
      const element = await line(
        (row) => (row > 400_000 && row < 600_000 ? NaN : 50),
        { line_width },
      );
      expect([35, 50, 65].map((at) => isInked(element, at, 50))).to.deep.equal([
        true,
        false,
        true,
      ]);
    });
  }

  it('shows a point between two gaps, and leaves the gaps open', async () => {
    const element = await line((row) =>
      row === 500_000 || row < 200_000 || row > 800_000 ? 50 : NaN,
    );
    expect(
      [10, 35, 50, 65, 90].map((at) => isInked(element, at, 50)),
    ).to.deep.equal([true, false, true, false, true]);
  });
});

describe('renderer', () => {
  const points = (count) => ({
    x: column(count, (row) => row % 100),
    y: column(count, (row) => (100 * row) / count),
  });

  for (const [count, renderer, painter] of [
    [10, 'auto', 'SVG'],
    [10, 'canvas', 'a canvas'],
    [5000, 'auto', 'a canvas'],
    [5000, 'svg', 'SVG'],
  ]) {
    it(`${renderer} paints ${count} points to ${painter}`, async () => {
      const element = await plot(points(count), { lines: false, renderer });
      expect(Boolean(canvasOf(element))).to.equal(painter !== 'SVG');
      expect(
        Boolean(svgOf(element).querySelector('[part=markers] path')),
      ).to.equal(painter === 'SVG');
    });
  }
});
