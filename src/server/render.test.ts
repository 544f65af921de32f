import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { CARS, pngSize, scratchFolder, svgSize } from '../../test/command.js';
import { withFallbacks } from './fallback-fonts.js';
import { defaultFaces } from './font-faces.js';
import { ChartError, registerIcons, registerTheme, render } from './index.js';
import { pngOf } from './png.js';
import { Typesetter } from './typesetter.js';

const data = { Yes: 3, No: 1 };
const cars = { data: CARS, x: 'Horsepower', y: 'MPG' };
const WOFF = fileURLToPath(
  import.meta
    .resolve('@fortawesome/fontawesome-free/webfonts/fa-solid-900.woff2'),
);

const refuses = (promise, message) =>
  assert.rejects(promise, (error) => {
    assert.ok(error instanceof ChartError);
    assert.match(error.message, message);
    return true;
  });

/** Arimo Bold under the family name "Other", so that it differs from the default in name and shape. */
function otherFont() {
  const wide = (text) => [...text].map((letter) => `\0${letter}`).join('');
  const text = defaultFaces()[1].bytes.toString('latin1');
  return Buffer.from(
    text.replaceAll(wide('Arimo'), wide('Other')).replaceAll('Arimo', 'Other'),
    'latin1',
  );
}

describe('render', () => {
  it('needs no DOM and defines no tag', () => {
    assert.equal(globalThis.document, undefined);
    assert.equal(globalThis.customElements, undefined);
  });

  for (const [tag, spec, marks] of [
    ['sun-burst', { data }, 2],
    ['waffle-chart', { values: data, rows: 2 }, 2],
    ['bar-100', { data }, 2],
    ['five-cent-plot', { ...cars, legend: 'Origin' }, 3],
  ]) {
    it(`draws ${tag} as SVG and PNG`, async () => {
      const chart = await render(tag, { ...spec, title: 'A <b> & c' });
      assert.match(chart.svg, /^<svg xmlns=.*A &#60;b&#62; &#38; c.*<\/svg>$/s);
      assert.ok(chart.marks.length >= marks);
      assert.deepEqual(chart.warnings, []);
      const [width] = pngSize(await chart.toPNG());
      assert.ok(Math.abs(width - 2 * svgSize(chart.svg)[0]) <= 1);
    });
  }

  it('takes the data alone, and JSON as text in its written order', async () => {
    const { svg } = await render('bar-100', { data });
    assert.equal((await render('bar-100', data)).svg, svg);
    const years = await render(
      'waffle-chart',
      '{"data": {"2024": 1, "2023": 2}}',
    );
    assert.deepEqual(
      years.marks.map((mark) => mark.label),
      ['2024', '2023'],
    );
  });

  it('follows width, height, margin and dark', async () => {
    const options = { width: 400, height: 300, margin: 10, dark: true };
    const { svg } = await render('sun-burst', { data }, options);
    assert.match(svg, /width="400" height="300" viewBox="-10 -10 400 300"/);
    assert.match(
      svg,
      /<rect x="-10" y="-10" width="400" height="300" fill="#16181d"/,
    );
  });

  it('uses registered themes and icons', async () => {
    registerTheme('house', { palette: ['#123456', '#654321'] });
    registerIcons({ kite: 'M5 0 10 4 5 12 0 4z' });
    const { svg } = await render('waffle-chart', {
      data,
      theme: 'house',
      icons: 'kite',
    });
    assert.match(svg, /fill="#123456" d="M5 0/);
  });

  it('says what is wrong', async () => {
    await refuses(render('bar100', { data }), /Did you mean "bar-100"/);
    await refuses(render('bar-100'), /no data/);
    await refuses(render('bar-100', { data }, { width: 0 }), /width is 0/);
    await refuses(render('bar-100', { data, dpi: 'high' }), /dpi is "high"/);
    const { warnings } = await render('bar-100', { data, titel: 'x' });
    assert.match(warnings[0], /Did you mean "title"/);
  });
});

describe('src', () => {
  it('is read from the base folder', async (test) => {
    const { root } = scratchFolder(test, { 'in/cars.csv': CARS });
    const spec = { ...cars, data: undefined, src: 'in/cars.csv' };
    const { marks } = await render('five-cent-plot', spec, { base: root });
    assert.deepEqual(marks, (await render('five-cent-plot', cars)).marks);
  });

  it('is only a data file, and no hidden one, where there is no base', async (test) => {
    const names = ['.env', '.git/a.csv', 'server.js', 'key.pem', 'notes'];
    const { root, path } = scratchFolder(test, {
      ...Object.fromEntries(names.map((name) => [name, CARS])),
      'in/cars.CSV': CARS,
    });
    symlinkSync(path('.env'), path('link.csv'));
    const home = process.cwd();
    process.chdir(root);
    try {
      const draw = (src, options) =>
        render('five-cent-plot', { ...cars, data: undefined, src }, options);
      for (const src of [...names, 'link.csv']) {
        await refuses(draw(src), /To read it, set base/);
        await draw(src, { base: '.' });
      }
      await draw('./in/../in/cars.CSV');
    } finally {
      process.chdir(home);
    }
  });

  it('never leaves it, and never uses the network', async (test) => {
    const { path } = scratchFolder(test, {
      'in/a.csv': CARS,
      'private.csv': CARS,
    });
    symlinkSync(path('private.csv'), path('in/link.csv'));
    const draw = (src) => render('bar-100', { src }, { base: path('in') });
    for (const src of ['../private.csv', path('private.csv'), 'link.csv'])
      await refuses(draw(src), /outside the base folder/);
    await refuses(draw('https://data.invalid/a.csv'), /never the network/);
    await refuses(draw('b.csv'), /"b.csv": there is no such file/);
  });
});

describe('text', () => {
  const font = { family: 'Arial', size: 1000, weight: 400, style: 'normal' };
  const near = (actual, expected) =>
    assert.ok(Math.abs(actual - expected) < 2, `${actual} for ${expected}`);

  it("has the widths in Helvetica's published metrics", () => {
    const { measure } = new Typesetter();
    near(measure('Hello', font), 722 + 556 + 222 + 222 + 556);
    near(
      measure('Hello', { ...font, weight: 600 }),
      722 + 556 + 278 + 278 + 611,
    );
    assert.ok(measure('AV', font) < 2 * 667 - 50, 'kerning');
    near(measure('日本\u200d', font), 2000);
  });

  it('is painted in a PNG', async () => {
    const pictures = [];
    for (const title of ['ab', 'ba'])
      pictures.push(await (await render('bar-100', { data, title })).toPNG());
    assert.notDeepEqual(pictures[0], pictures[1]);
  });

  it('keeps its weight in a font of the machine’s', async (test) => {
    const title = 'Rain ☂';
    if (!withFallbacks('', new Set('☂')).paths.length)
      return test.skip('No font here has the character.');
    const pictures = [];
    for (const title_font_weight of ['normal', 'bold']) {
      const chart = await render('bar-100', { data, title, title_font_weight });
      // With the same widths, only the letters' weight can differ.
      const svg = chart.svg.replace(/ textLength="[^"]*"/g, '');
      const typesetter = new Typesetter();
      typesetter.measure(title, font);
      const size = { width: 900, height: 200 };
      pictures.push(
        await pngOf({ svg, size, scale: 1, typesetter, warn() {} }),
      );
    }
    assert.notDeepEqual(pictures[0], pictures[1]);
  });

  it("is measured, embedded and painted in the user's font", async (test) => {
    const { path } = scratchFolder(test, { 'other.ttf': otherFont() });
    const spec = { data, subtitle: 'Hello', subtitle_font_size: 100 };
    const chart = await render('bar-100', spec, { font: path('other.ttf') });
    near(Number(/textLength="([\d.]+)"[^>]*>Hello/.exec(chart.svg)[1]), 244.5);
    assert.match(chart.svg, /@font-face\{font-family:'Other'/);
    assert.deepEqual(chart.warnings, []);
  });

  it('warns of a family that it has no file for', async () => {
    const { warnings } = await render('bar-100', { data }, { font: 'Georgia' });
    assert.match(warnings[0], /"Georgia" is fitted to the widths of Arial/);
  });

  it("uses a waffle's font_file, in subplots and in a PNG too", async (test) => {
    const { root: base } = scratchFolder(test, {
      'other.ttf': otherFont(),
      'bad.ttf': 'text',
    });
    const plot = { values: data, characters: '0' };
    const draw = (font_file) =>
      render(
        'waffle-chart',
        { plots: { 111: { ...plot, font_file } } },
        { base },
      );
    const [own, usual] = [await draw('other.ttf'), await draw()];
    assert.match(own.svg, /@font-face.*font-family="'Other', /s);
    // Both zeros are equally wide, so only their shapes can differ.
    assert.notDeepEqual(await own.toPNG(), await usual.toPNG());
    await refuses(draw('bad.ttf'), /"bad.ttf" is not a font/);
  });

  it('takes WOFF for SVG, and says that PNG does not', async (test) => {
    const { root: base } = scratchFolder(test, {
      'icons.woff2': readFileSync(WOFF),
    });
    const spec = { data, characters: '\uf005', font_file: 'icons.woff2' };
    const chart = await render('waffle-chart', spec, { base });
    assert.match(chart.svg, /@font-face\{font-family:'Font Awesome/);
    await refuses(chart.toPNG(), /as TTF or OTF/);
  });
});

describe('PNG', () => {
  it('follows dpi, once', async () => {
    const sizeOf = async (tag, spec, options) =>
      pngSize(await (await render(tag, spec, options)).toPNG());
    assert.equal(
      (await sizeOf('bar-100', { data, dpi: 300 }, { width: 200 }))[0],
      600,
    );
    assert.deepEqual(
      await sizeOf('five-cent-plot', { ...cars, figsize: [4, 3], dpi: 150 }),
      [600, 450],
    );
  });

  it('refuses a huge picture', async () => {
    const chart = await render('bar-100', { data });
    await refuses(chart.toPNG({ scale: 500 }), /limits are/);
  });

  it('names the package to install if the rasteriser is missing', async () => {
    const request = {
      svg: '',
      size: { width: 9, height: 9 },
      scale: 1,
      typesetter: new Typesetter(),
    };
    const missing = () => Promise.reject(new Error('Cannot find package'));
    await refuses(pngOf(request, missing), /npm install @resvg\/resvg-js/);
  });
});

describe('the saving keywords in render', () => {
  it('name the figures', async () => {
    const chart = await render('five-cent-plot', {
      ...cars,
      fig_groups: 'Origin',
      sort: true,
    });
    assert.equal(chart.filename, 'MPG vs Horsepower.png');
    assert.equal(
      chart.figures()[0].filename,
      'MPG vs Horsepower where Origin=Europe.png',
    );
  });

  it('write nothing without a folder', async () => {
    const { files, warnings } = await render('bar-100', {
      data,
      save: true,
      show: true,
    });
    assert.deepEqual(files, []);
    assert.match(warnings.join(), /only the command opens.*Nothing is saved/);
  });

  it('save inside the folder', async (test) => {
    const { root: folder, path, written } = scratchFolder(test);
    const log = test.mock.method(console, 'log', () => undefined);
    const draw = (more) =>
      render(
        'bar-100',
        { data, filename: 'poll', save_ext: 'svg', ...more },
        { folder },
      );

    assert.deepEqual((await draw({ save: false })).files, []);
    const named = await draw({ save: false, return_filename: true });
    assert.deepEqual([named.svg, named.filename], ['', 'poll.svg']);
    const saved = await draw({
      filepath: 'a',
      inline: false,
      print_filename: true,
    });
    assert.deepEqual([saved.svg, saved.files], ['', [path('a/poll.svg')]]);
    assert.deepEqual(log.mock.calls[0].arguments, saved.files);
    await refuses(draw({ filepath: '..' }), /leads out of the output folder/);
    assert.deepEqual(written(), ['a/poll.svg']);
  });
});
