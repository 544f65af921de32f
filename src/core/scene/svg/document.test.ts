import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  cloud,
  sampleLayers,
  sceneOf,
} from '../../../../test/sample-layers.js';
import { plotLayers as layers } from '../pixels/plot-layers.js';
import { svgDocument } from './document.js';

const font = { family: '"Open Sans"', size: 12, weight: 400, style: 'normal' };
const label = (text, rest = {}) => ({
  type: 'text',
  text,
  x: 5,
  y: 20,
  width: 42,
  font,
  fill: '#000000',
  ...rest,
});
const clipped = (...children) => ({
  type: 'group',
  clip: { x: 0, y: 0, width: 50, height: 50 },
  children,
});
const idsOf = (svg) => Array.from(svg.matchAll(/ id="(.*?)"/g), ([, id]) => id);

test('is a named image with a description', () => {
  const svg = svgDocument(sceneOf([]), { title: 'Sales' });
  assert.match(svg, /role="img"><title>Sales<\/title><desc>A sample\.<\/desc>/);
});

test('writes alpha as an opacity attribute', () => {
  assert.match(
    svgDocument(sceneOf([]), { ground: '#ff000033' }),
    /fill="#ff0000" fill-opacity="0.2"/,
  );
});

test('text fits where its font is missing', () => {
  const svg = svgDocument(sceneOf([label('Hello')]));
  assert.match(svg, /font-family="&#34;Open Sans&#34;, sans-serif"/);
  assert.match(svg, /textLength="42"/);
});

test('ids are the same for the same chart and differ between charts', () => {
  const svgOf = (text) =>
    svgDocument(
      sceneOf([clipped(label(text, { bend: 40, anchor: 'middle' }))]),
    );
  assert.equal(svgOf('a'), svgOf('a'));
  assert.equal(new Set([...idsOf(svgOf('a')), ...idsOf(svgOf('b'))]).size, 2);
  const references = Array.from(
    svgOf('a').matchAll(/(?:url\(|href=")#(.*?)[)"]/g),
    ([, id]) => id,
  );
  assert.deepEqual(references, idsOf(svgOf('a')));
});

test('curved text is set letter by letter, and by the word where letters join', () => {
  const piecesOf = (text, more) => {
    const bent = { x: 0, y: 0, width: 100 * Math.PI, bend: 100, ...more };
    const svg = svgDocument(
      sceneOf([label(text, { anchor: 'middle', ...bent })]),
      { measure: (text) => text.length },
    );
    assert.doesNotMatch(svg, /textPath/);
    assert.ok(svg.includes(`<title>${text}</title>`));
    return Array.from(
      svg.matchAll(/rotate\((\S+) (\S+) (\S+)\)">([^<]+)</g),
      ([, turn, x, y, piece]) => [piece, ...[turn, x, y].map(Math.round)],
    );
  };
  // Half a circle of radius 100: the middles of three equal letters lie 60° apart.
  assert.deepEqual(piecesOf('abc'), [
    ['a', -60, -87, 50],
    ['b', 0, 0, 0],
    ['c', 60, 87, 50],
  ]);
  assert.deepEqual(piecesOf('a c', { bend: -100 })[0], ['a', 60, -87, -50]);
  const [first, second] = piecesOf('مصر لبن', { rtl: true });
  assert.deepEqual([first[0], first[2] > second[2]], ['مصر', true]);
});

test('a label that looks like an id is left as it is', () => {
  assert.match(
    svgDocument(sceneOf([clipped(label('url(#nickel-0)'))])),
    />url\(#nickel-0\)</,
  );
});

test('only rasters become pictures while layers are small', () => {
  for (const [name, nodes] of Object.entries(sampleLayers())) {
    const svg = svgDocument(sceneOf(nodes), { layers });
    assert.equal(svg.includes('<image'), name.includes('raster'), name);
    assert.doesNotMatch(svg, /NaN|undefined| style=|<style/, name);
  }
});

test('a million points make a small file', () => {
  const svg = svgDocument(sceneOf([cloud(1e6, { fill: '#1f77b4' })]), {
    layers,
  });
  assert.match(svg, /<image/);
  assert.ok(svg.length < 200_000);
});

test('the renderer overrides the choice of vectors or a picture', () => {
  const svgOf = (length, renderer) =>
    svgDocument(sceneOf([cloud(length, { fill: '#1f77b4' })]), {
      layers,
      renderer,
    });
  assert.match(svgOf(3, 'canvas'), /<image/);
  assert.match(svgOf(40_000, 'auto'), /<image/);
  assert.doesNotMatch(svgOf(40_000, 'svg'), /<image/);
});
