import { expect, fixture } from '@open-wc/testing';
import { setViewport } from '../../../../test/commands.js';
import { cloud, SAMPLE_SIZE } from '../../../../test/sample-layers.js';
import { plotLayers } from '../../../core/scene/pixels/plot-layers.js';
import { ScreenPainter } from './screen-painter.js';

const font = { family: 'sans-serif', size: 14, weight: 400, style: 'normal' };
const label = (text, rest = {}) => ({
  type: 'text',
  text,
  x: 100,
  y: 50,
  width: 40,
  font,
  fill: '#000000',
  ...rest,
});
const block = (key) => ({
  type: 'rect',
  x: 0,
  y: 0,
  width: 9,
  height: 9,
  fill: '#ff0000',
  key,
});

async function painted(nodes, renderer = 'auto', dir = 'ltr') {
  const svg = (
    await fixture(
      `<div dir="${dir}" style="position: relative; width: fit-content"><svg></svg></div>`,
    )
  ).firstElementChild;
  const painter = new ScreenPainter(svg, plotLayers);
  painter.paint(nodes, SAMPLE_SIZE, renderer);
  return {
    svg,
    painter,
    all: (selector) => [...svg.parentElement.querySelectorAll(selector)],
  };
}

describe('the screen painter', () => {
  afterEach(() => setViewport(800, 600));

  it('writes parts and keys, and no markup of styles', async () => {
    const { svg, all } = await painted([
      { ...block('a'), part: 'block' },
      cloud(5000, { fill: '#000000' }),
    ]);
    expect(svg.getAttribute('viewBox')).to.equal('0 0 200 150');
    expect(all('rect[part=block][data-key=a]')).to.have.length(1);
    expect(all('style, image, foreignObject')).to.have.length(0);
  });

  it('chooses a canvas by density, unless told', async () => {
    const canvases = async (rows, renderer) => {
      const layers = [1, 2].map((seed) =>
        cloud(rows, { fill: '#000000' }, seed),
      );
      return (await painted(layers, renderer)).all('canvas').length;
    };
    expect([await canvases(50, 'auto'), await canvases(1500, 'auto')]).to.eql([
      0, 1,
    ]);
    expect([await canvases(50, 'canvas'), await canvases(1500, 'svg')]).to.eql([
      1, 0,
    ]);
  });

  it('sends a long run of paths to a canvas', async () => {
    const { all } = await painted(
      Array(2000).fill({ type: 'path', d: 'M0 0h9v9z', fill: '#000000' }),
    );
    expect([all('canvas').length, all('path').length]).to.eql([1, 0]);
  });

  for (const ratio of [1, 2]) {
    it(`lays a canvas over its clip, pixel for pixel at ${ratio}x, between its neighbours`, async () => {
      await setViewport(800, 600, ratio);
      const children = [
        block('under'),
        cloud(9, { fill: '#000000' }),
        { ...block('over'), x: 30, y: 30 },
      ];
      const clip = { x: 20, y: 10, width: 100, height: 80 };
      const { svg, all } = await painted(
        [{ type: 'group', clip, children }],
        'canvas',
        'rtl',
      );
      const [canvas] = all('canvas');
      const [box, figure] = [
        canvas.getBoundingClientRect(),
        svg.getBoundingClientRect(),
      ];
      expect([canvas.width, canvas.height]).to.eql([100 * ratio, 80 * ratio]);
      expect([
        box.x - figure.x,
        box.y - figure.y,
        box.width,
        box.height,
      ]).to.eql([20, 10, 100, 80]);
      expect(
        all('[data-key], canvas').map((element) => element.dataset.key),
      ).to.eql(['under', undefined, 'over']);
    });
  }

  it('needs three sheets for any number of panels, and keeps the order in each', async () => {
    const panels = [0, 50, 100, 150].flatMap((x) => [
      { ...block('under'), x },
      {
        type: 'group',
        clip: { x, y: 0, width: 40, height: 40 },
        children: [cloud(9, { fill: '#000000' })],
      },
      { ...block('over'), x },
    ]);
    const { all, painter } = await painted(panels, 'canvas');
    painter.overlay([block('ring')]);
    const keys = (sheet) =>
      all(`${sheet} rect`).map((rect) => rect.dataset.key);
    expect(all('.sheets > *')).to.have.length(2);
    expect(all('.sheets > div canvas')).to.have.length(4);
    expect(keys(':scope > svg')).to.eql(Array(4).fill('under'));
    expect(keys('.sheets > svg')).to.eql([...Array(4).fill('over'), 'ring']);
    painter.paint([block('plain')], SAMPLE_SIZE, 'auto');
    expect(all('.sheets')).to.have.length(0);
  });

  it('keeps a shape between two canvases', async () => {
    const dots = cloud(9, { fill: '#000000' });
    const { all } = await painted([dots, block('middle'), dots], 'canvas');
    expect(all('canvas, rect').map((one) => one.localName)).to.eql([
      'canvas',
      'rect',
      'canvas',
    ]);
  });

  it('fades other keys, leaves unkeyed nodes, and restores them', async () => {
    const group = { type: 'group', key: 'b', children: [block(), block('a')] };
    const { painter, all } = await painted([
      block('a'),
      block('b'),
      block(),
      group,
    ]);
    const bright = () =>
      all('rect').map((rect) => getComputedStyle(rect).fillOpacity === '1');
    painter.highlight(['a']);
    expect(bright()).to.eql([true, false, true, false, true]);
    painter.highlight(undefined);
    expect(bright()).to.eql([true, true, true, true, true]);
  });

  it('highlights one layer of a canvas', async () => {
    const layers = [
      cloud(3000, { fill: '#ff0000', key: 'a' }),
      cloud(3000, { fill: '#0000ff', key: 'b' }),
    ];
    const { painter, all } = await painted(layers);
    const shown = () =>
      all('canvas').map((canvas) => ({
        red: canvas
          .getContext('2d')
          .getImageData(100 * devicePixelRatio, 75 * devicePixelRatio, 1, 1)
          .data[0],
        bright: getComputedStyle(canvas).opacity === '1',
      }));
    painter.highlight(['a']);
    expect(shown()).to.eql([
      { red: 0, bright: false },
      { red: 255, bright: true },
    ]);
    painter.highlight(undefined);
    expect(shown()).to.eql([{ red: 0, bright: true }]);
  });

  it('paints a new picture on the last canvas, with no trace of the old one', async () => {
    const next = [cloud(3000, { fill: '#0000ff' }, 2)];
    const [fresh] = (await painted(next)).all('canvas');
    const { painter, all } = await painted([
      cloud(3000, { fill: '#ff0000', key: 'a' }),
    ]);
    const [used] = all('canvas');
    painter.highlight(['b']);
    painter.paint(next, SAMPLE_SIZE, 'auto');
    expect(all('canvas').map((one) => one === used)).to.eql([true]);
    expect(getComputedStyle(used).opacity).to.equal('1');
    expect(used.toDataURL()).to.equal(fresh.toDataURL());
  });

  it('keeps the elements of the last picture, and writes only what differs', async () => {
    const { svg, painter, all } = await painted([block('a'), label('One')]);
    const before = all('rect, text');
    const observer = new MutationObserver(() => {});
    observer.observe(svg, { attributes: true, childList: true, subtree: true });
    painter.paint(
      [{ ...block('a'), width: 20 }, label('One')],
      SAMPLE_SIZE,
      'auto',
    );
    expect(all('rect, text')).to.have.ordered.members(before);
    expect(observer.takeRecords().map((one) => one.attributeName)).to.eql([
      'width',
    ]);
  });

  it('gives the same markup and pixels after any other picture as on its own', async () => {
    const clip = { x: 20, y: 10, width: 100, height: 80 };
    const dots = (seed) => cloud(3000, { fill: '#000000', key: 'b' }, seed);
    const pictures = [
      [],
      [block('a'), label('One')],
      [
        { ...block(), stroke: '#0000ff', part: 'bar' },
        label('Two', { rotation: 45 }),
        block('b'),
      ],
      [label(''), { type: 'group', key: 'a', children: [block(), block('b')] }],
      [
        {
          type: 'group',
          clip,
          children: [block('a'), dots(1), { ...block('c'), x: 30, y: 30 }],
        },
      ],
      [dots(2), block('a'), dots(3), label('Three')],
    ];
    const shown = ({ svg, all }) => [
      svg.parentElement.innerHTML.replaceAll(/ style="[^"]*"/g, ''),
      all('canvas').map((canvas) => [
        canvas.toDataURL(),
        getComputedStyle(canvas).opacity,
      ]),
    ];
    for (const last of pictures) {
      const alone = shown(await painted(last));
      for (const first of pictures) {
        const screen = await painted(first);
        screen.painter.highlight(['a']);
        screen.painter.overlay([block('ring')]);
        screen.painter.paint(last, SAMPLE_SIZE, 'auto');
        expect(shown(screen)).to.eql(alone);
      }
    }
  });

  it('leaves a canvas as it is while it shows the same nodes', async () => {
    const dots = cloud(3000, { fill: '#ff0000' });
    const { painter, all } = await painted([dots]);
    const context = all('canvas')[0].getContext('2d');
    const alphaAtCentre = () =>
      context.getImageData(100 * devicePixelRatio, 75 * devicePixelRatio, 1, 1)
        .data[3];
    context.reset();
    painter.paint([dots, block('a')], SAMPLE_SIZE, 'auto');
    expect(alphaAtCentre()).to.equal(0);
    painter.paint([{ ...dots }], SAMPLE_SIZE, 'auto');
    expect(alphaAtCentre()).to.be.above(0);
  });

  it('replaces the overlay and keeps it on top', async () => {
    const { painter, all } = await painted([block('picture')]);
    painter.overlay([block('first')]);
    painter.overlay([block('second')]);
    expect(all('rect').map((rect) => rect.dataset.key)).to.eql([
      'picture',
      'second',
    ]);
  });

  it('keeps spaces', async () => {
    const [one, three] = (await painted([label('a b'), label('a   b')])).all(
      'text',
    );
    expect(three.getComputedTextLength()).to.be.above(
      one.getComputedTextLength() + 4,
    );
  });

  it('keeps a minus sign on the left on a right-to-left page', async () => {
    const [text] = (
      await painted([label('-5', { anchor: 'end' })], 'auto', 'rtl')
    ).all('text');
    expect(text.getExtentOfChar(0).x).to.be.below(text.getExtentOfChar(1).x);
    expect(text.getBBox().x + text.getBBox().width).to.be.closeTo(100, 1);
  });

  it('orders right-to-left text from the right, with its anchor on the left', async () => {
    const [text] = (await painted([label('אב!', { rtl: true })])).all('text');
    expect(text.getExtentOfChar(2).x).to.be.below(text.getExtentOfChar(0).x);
    expect(text.getBBox().x).to.be.closeTo(100, 1);
  });

  it('bends text along a circle', async () => {
    const [text] = (
      await painted([label('Around the rim', { anchor: 'middle', bend: 60 })])
    ).all('text');
    for (const index of [0, 7, 13]) {
      const { x, y } = text.getStartPositionOfChar(index);
      expect(Math.hypot(x - 100, y - 110)).to.be.closeTo(60, 1);
    }
  });
});
