import { expect } from '@open-wc/testing';
import {
  SAMPLE_SIZE,
  sampleLayers,
  sceneOf,
} from '../../../../test/sample-layers.js';
import { pixelArea } from '../../../core/scene/pixels/pixel-area.js';
import { plotLayers as layers } from '../../../core/scene/pixels/plot-layers.js';
import { svgDocument } from '../../../core/scene/svg/document.js';
import { pngOf } from '../export/png.js';
import { paintedCanvas } from './canvas-painter.js';

function onWhite(source, ratio) {
  const [width, height] = [
    SAMPLE_SIZE.width * ratio,
    SAMPLE_SIZE.height * ratio,
  ];
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.drawImage(source, 0, 0, width, height);
  return context.getImageData(0, 0, width, height).data;
}

async function svgPixels(nodes, ratio) {
  const image = new Image();
  const svg = svgDocument(sceneOf(nodes), { layers, renderer: 'svg' });
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode();
  URL.revokeObjectURL(image.src);
  return onWhite(image, ratio);
}

/** Only inked pixels count, so that an empty picture can't pass for a sparse one. */
function expectAlike(actual, expected, name) {
  let inked = 0;
  let total = 0;
  let far = 0;
  for (let at = 0; at < actual.length; at += 4) {
    const channels = [at, at + 1, at + 2];
    if (
      channels.every(
        (channel) => actual[channel] === 255 && expected[channel] === 255,
      )
    )
      continue;
    const difference = Math.max(
      ...channels.map((channel) =>
        Math.abs(actual[channel] - expected[channel]),
      ),
    );
    inked++;
    total += difference;
    if (difference > 100) far++;
  }
  expect(inked).to.be.above(300);
  expect(total / inked, 'mean difference out of 255').to.be.below(20);
  // Browsers hint and place a glyph differently on a canvas and in SVG, and small letters are nearly all edge.
  const most = name === 'characters' ? 0.04 : 0.02;
  expect(far / inked, 'share of pixels that differ clearly').to.be.below(most);
}

for (const ratio of [1, 2]) {
  describe(`at ${ratio}x`, () => {
    for (const [name, nodes] of Object.entries(sampleLayers())) {
      it(`a canvas paints ${name} as SVG does`, async () => {
        const canvas = paintedCanvas(
          document,
          nodes,
          pixelArea({ x: 0, y: 0, ...SAMPLE_SIZE }, ratio),
          layers,
        );
        expectAlike(
          onWhite(canvas, ratio),
          await svgPixels(nodes, ratio),
          name,
        );
      });

      it(`a PNG shows ${name} as SVG does, inside a clip`, async () => {
        const clipped = [
          {
            type: 'group',
            clip: { x: 30, y: 20, width: 150, height: 100 },
            children: nodes,
          },
        ];
        const png = await pngOf(sceneOf(clipped), {
          scale: ratio,
          layers,
          document,
        });
        expectAlike(
          onWhite(await createImageBitmap(png), ratio),
          await svgPixels(clipped, ratio),
          name,
        );
      });
    }
  });
}

describe('an exported SVG', () => {
  it('is well-formed and keeps markup as text', () => {
    const text = '</text><b a="1">&amp; ]]> \u0000\u001b\ud800\uffff 😀';
    const font = { family: text, size: 12, weight: 400, style: text };
    const scene = sceneOf([
      { type: 'text', text, font, x: 0, y: 0, width: 9, fill: '#000000' },
    ]);
    const parsed = new DOMParser().parseFromString(
      svgDocument(scene, { title: text }),
      'image/svg+xml',
    );
    expect(parsed.querySelector('parsererror, b')).to.equal(null);
    expect(parsed.querySelector('text').textContent).to.equal(
      '</text><b a="1">&amp; ]]> \ufffd\ufffd\ufffd\ufffd 😀',
    );
  });
});

describe('a PNG', () => {
  it('has the size of the figure times the scale', async () => {
    const { width, height } = await createImageBitmap(
      await pngOf(sceneOf([]), { scale: 1.5, document }),
    );
    expect([width, height]).to.eql([300, 225]);
  });

  it('refuses a scale that is not positive or is too large', async () => {
    const messageFor = (scale) =>
      pngOf(sceneOf([]), { scale, document }).catch(
        (error) => `${error.name}: ${error.message}`,
      );
    for (const scale of [0, -1, NaN])
      expect(await messageFor(scale)).to.match(/^ChartError: .*above 0/);
    for (const scale of [1000, Infinity])
      expect(await messageFor(scale)).to.match(
        /^ChartError: .*scale of 47.29 or less/,
      );
  });
});
