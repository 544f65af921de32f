// What the tests call in the page, in every engine.

/** The widths of texts, by font and text: those that layouts get, and this engine's own. */
const widths = { given: {}, own: {} };

// A hundredth of a pixel can wrap a line or drop a label, and move all the rest.
// So every engine lays out with Chromium's widths, and its own are compared apart.
const { measureText } = CanvasRenderingContext2D.prototype;
const font = Object.getOwnPropertyDescriptor(
  CanvasRenderingContext2D.prototype,
  'font',
);
Object.defineProperty(CanvasRenderingContext2D.prototype, 'font', {
  ...font,
  set(value) {
    this.writtenFont = value;
    font.set.call(this, value);
  },
});
CanvasRenderingContext2D.prototype.measureText = function (text) {
  const key = `${this.writtenFont}\n${text}`;
  widths.own[key] = measureText.call(this, text).width;
  return { width: widths.given[key] ?? widths.own[key] };
};

const chartElement = () => document.body.firstElementChild;

Object.assign(window, {
  useWidths: (given) => void Object.assign(widths.given, given),

  /** Draws an example alone on the page. Gives its error, and the widths that it was the first to measure. */
  async show({ tag, src, spec, style = '' }) {
    const chart = document.createElement(tag);
    chart.style.cssText = style;
    chart.options = { ...(src && { src }), ...spec };
    widths.own = {};
    document.body.replaceChildren(chart);
    await chart.updateComplete;
    return {
      error: chart.error?.message,
      widths: widths.own,
      canvases: chart.shadowRoot.querySelectorAll('canvas').length,
    };
  },

  painted: () =>
    new Promise((done) =>
      requestAnimationFrame(() => requestAnimationFrame(() => done())),
    ),

  textBox(text) {
    const texts = [...chartElement().shadowRoot.querySelectorAll('text')];
    const { x, y, width, height } = texts
      .find((one) => one.textContent === text)
      .getBoundingClientRect();
    return { x, y, width, height };
  },

  hasFaded: () =>
    [...chartElement().shadowRoot.querySelectorAll('canvas')].some(
      (canvas) => canvas.style.opacity,
    ),

  tooltipText: () =>
    chartElement().shadowRoot.querySelector('[part=tooltip]').textContent,

  addStyle: (text) =>
    void document.head.append(
      Object.assign(document.createElement('style'), { textContent: text }),
    ),

  /** A screenshot as the mean red, green and blue of each square of `side` device pixels, row by row, in base 64. */
  async cellsOf(png, columns, rows, side) {
    const image = new Image();
    image.src = `data:image/png;base64,${png}`;
    await image.decode();
    const [width, height] = [columns * side, rows * side];
    if (image.width < width || image.height < height)
      throw new Error(
        `The screenshot has only ${image.width} by ${image.height} pixels.`,
      );
    const context = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    });
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const sums = new Uint32Array(columns * rows * 3);
    for (let y = 0, at = 0; y < height; y++) {
      const first = Math.floor(y / side) * columns;
      for (let x = 0; x < width; x++, at += 4) {
        const cell = (first + Math.floor(x / side)) * 3;
        sums[cell] += data[at];
        sums[cell + 1] += data[at + 1];
        sums[cell + 2] += data[at + 2];
      }
    }
    return btoa(
      Array.from(sums, (sum) =>
        String.fromCharCode(Math.round(sum / side ** 2)),
      ).join(''),
    );
  },
});
