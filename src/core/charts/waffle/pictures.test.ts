import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import {
  nodesOf,
  sceneTextProblems,
  textsOf,
} from '../../../../test/scene-text.js';
import {
  assertRefused,
  blockBoxes,
  drawBare as draw,
  partsOf,
} from '../../../../test/waffles.js';
import { fontAwesomeIcon, loadIcons } from './font-awesome.js';
import { registerIcons } from './index.js';

const SVGS = new URL(
  '../../../../node_modules/@fortawesome/fontawesome-free/svgs/',
  import.meta.url,
);
const outlineOf = (file) =>
  / d="([^"]+)"/.exec(readFileSync(new URL(`${file}.svg`, SVGS), 'utf8'))[1];
const pathsOf = (scene) =>
  nodesOf(scene).filter((node) => node.type === 'path');

describe('Font Awesome icons', () => {
  it('are all there, as the package’s own files draw them', async () => {
    for (const style of ['solid', 'regular', 'brands']) {
      const names = readdirSync(new URL(style, SVGS)).map((file) =>
        file.replace('.svg', ''),
      );
      await loadIcons(names);
      const wrong = names.filter(
        (name) =>
          fontAwesomeIcon(name, style, [])[4] !== outlineOf(`${style}/${name}`),
      );
      assert.deepEqual(wrong, []);
    }
  });

  const names = [
    ['star', 'solid/star'],
    ['fa-Star', 'solid/star'],
    ['home', 'solid/house'],
    ['star-o', 'regular/star'],
    ['github', 'brands/github'],
  ];
  for (const [icons, file] of names) {
    it(`draw ${icons} as ${file}`, async () => {
      const { scene } = await draw({ values: [2, 1], rows: 1, icons });
      assert.deepEqual(
        pathsOf(scene).map(({ d }) => d),
        Array(3).fill(outlineOf(file)),
      );
    });
  }

  it('take a style for each category, and show in the legend', async () => {
    const spec = {
      values: { A: 1, B: 1 },
      rows: 1,
      icons: 'sun',
      icon_style: 'regular,solid',
      icon_legend: true,
    };
    const expected = [
      'regular/sun',
      'solid/sun',
      'regular/sun',
      'solid/sun',
    ].map(outlineOf);
    assert.deepEqual(
      pathsOf((await draw(spec)).scene).map(({ d }) => d),
      expected,
    );
  });

  it('suggest the nearest name, and the styles that exist', async () => {
    await assertRefused(
      { values: [1], icons: 'snowflak' },
      'bad-keyword',
      /Did you mean "snowflake"/,
    );
    await assertRefused(
      { values: [1], icons: 'constructor' },
      'bad-keyword',
      /no icon "constructor"/,
    );
    await assertRefused(
      { values: [1], icons: 'github', icon_style: 'solid' },
      'bad-keyword',
      /icon_style to brands/,
    );
  });

  it('are cut for a part of a block, and stand for empty blocks too', async () => {
    const { scene } = await draw({
      values: [3.5],
      total: 5,
      columns: 5,
      vertical: true,
      rounding_rule: 'none',
      icons: 'star',
      font_size: 20,
    });
    assert.deepEqual(
      nodesOf(scene).flatMap(({ clip }) =>
        clip ? [[clip.x, clip.width]] : [],
      ),
      [
        [82, 10],
        [72, 10],
      ],
    );
    assert.equal(partsOf(scene, 'empty-blocks')[0].children.length, 2);
  });

  it('give way to blocks when too many', async () => {
    const { scene, warnings } = await draw({
      values: [1],
      rows: 101,
      columns: 101,
      icons: 'star',
    });
    assert.equal(blockBoxes(scene).length, 10_201);
    assert.match(warnings.join(), /too small or too many/);
  });
});

describe('registered icons', () => {
  it('fit the block, whatever their units', async () => {
    registerIcons({ Bar: 'M100 100h4v2h-4z' });
    const { scene } = await draw({
      values: [1],
      rows: 1,
      icons: 'bar',
      icon_size: 20,
    });
    assert.deepEqual(pathsOf(scene)[0].transform, [5, 0, 0, 5, -500, -495]);
  });

  it('must be path data', async () => {
    for (const bad of [null, 'M0 0', { a: 3 }, { a: '<svg/>' }]) {
      assert.throws(() => registerIcons(bad), /SVG path data/);
    }
    registerIcons({ broken: 'M0 0 banana' });
    await assertRefused(
      { values: [1], icons: 'broken' },
      'bad-keyword',
      /"broken" can't be drawn/,
    );
  });
});

describe('characters', () => {
  it('stand for blocks, at the size asked for', async () => {
    const { scene } = await draw({
      values: [2, 1],
      rows: 1,
      characters: 'x,o',
      font_size: 24,
    });
    assert.deepEqual(textsOf(scene), ['x', 'x', 'o']);
    assert.equal(partsOf(scene, 'blocks')[0].children[0].font.size, 24);
  });

  it('shrink rather than overlap', async () => {
    const { scene } = await draw(
      { values: [60, 40], rows: 5, characters: 'W,WW', font_size: 'xx-large' },
      { width: 320 },
    );
    assert.deepEqual(sceneTextProblems(scene), []);
  });

  it('show in the legend if they are emoji, which take no colour', async () => {
    const { scene } = await draw({
      values: { Cats: 1, Dogs: 1 },
      rows: 1,
      characters: '🐱,🐶',
    });
    assert.deepEqual(textsOf(scene), ['🐱', '🐶', '🐱', 'Cats', '🐶', 'Dogs']);
  });
});
