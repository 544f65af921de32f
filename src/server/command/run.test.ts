import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import {
  CARS,
  command,
  pngSize,
  scratchFolder,
  svgSize,
} from '../../../test/command.js';
import { render } from '../index.js';

const PLOT = 'five-cent-plot cars.csv --x Horsepower --y MPG';
const cars = { data: CARS, x: 'Horsepower', y: 'MPG' };

function setUp(test, files = {}) {
  const folder = scratchFolder(test, { 'cars.csv': CARS, ...files });
  return {
    ...folder,
    run: (line, terminal) => command(folder.root, line, terminal),
  };
}

function assertFails({ code, stdout, stderr }, expected, message) {
  assert.match(stderr, /^nickel-charts: [^\n]+\n$/);
  assert.match(stderr, message);
  assert.deepEqual([code, stdout], [expected, '']);
}

describe('flags', () => {
  for (const [flags, keywords] of [
    ['--grid-major false', { grid_major: false }],
    ['--no-grid-major', { grid_major: false }],
    ['--lines=false --swap', { lines: false, swap: true }],
    ['--xmin=-5', { xmin: -5 }],
    ['--xmin -5 --lines-style --', { xmin: -5, lines_style: '--' }],
    [
      '--titleFontSize 30 --title_text a=b',
      { title: 'a=b', title_font_size: 30 },
    ],
    ['--y Horsepower', { y: ['MPG', 'Horsepower'] }],
    ['--fit --no-grid-major', { fit: true, grid_major: false }],
    ['--xlim [0,300]', { xmin: 0, xmax: 300 }],
  ]) {
    it(`${flags} sets its keywords`, async (test) => {
      const { stdout, stderr } = await setUp(test).run(`${PLOT} ${flags} -o -`);
      const { svg } = await render(
        'five-cent-plot',
        { ...cars, ...keywords },
        { margin: 16 },
      );
      assert.equal(stderr, '');
      assert.equal(stdout, `${svg}\n`);
      assert.notEqual(
        svg,
        (await render('five-cent-plot', cars, { margin: 16 })).svg,
      );
    });
  }

  it('leave the file after a bare boolean alone', async (test) => {
    const { stdout } = await setUp(test).run(
      'five-cent-plot --x MPG --y MPG --dark cars.csv -o -',
    );
    assert.match(stdout, /fill="#16181d"/);
  });

  it('set the size, margin included', async (test) => {
    const { stdout } = await setUp(test).run(
      'sun-burst --data {"a":1} --width 300 --height 200 -o -',
    );
    assert.match(stdout, /width="300" height="200" viewBox="-16 -16 300 200"/);
  });

  it("open a tag's help with the dozen that most people need", async (test) => {
    for (const tag of [
      'sun-burst',
      'waffle-chart',
      'bar-100',
      'five-cent-plot',
    ]) {
      const { stdout } = await setUp(test).run(`${tag} --help`);
      const [opening] = stdout.split('The other keywords');
      assert.equal(opening.match(/^ {2}--/gm).length, 12, tag);
    }
  });

  it('have help and a version', async (test) => {
    const { run } = setUp(test);
    const { version } = JSON.parse(
      readFileSync(new URL('../../../package.json', import.meta.url)),
    );
    assert.equal((await run('--version')).stdout, `${version}\n`);
    assert.match((await run('--help')).stdout, /^Usage:.*waffle-chart.*--dpi/s);
    assert.match(
      (await run('waffle-chart --help')).stdout,
      /--rows +\w.*--title-\*/s,
    );
    assert.match(
      (await run('bar-100 -h title-font-size')).stdout,
      /^ +--title-font-size +Font size of the title/,
    );
  });
});

describe('input', () => {
  it('comes from standard input, as data or as a spec', async (test) => {
    const { run } = setUp(test);
    const { stdout } = await run(`${PLOT} -o -`);
    const piped = await run('five-cent-plot --x Horsepower --y MPG -o -', {
      input: CARS,
    });
    const spec = await run('five-cent-plot - -o -', {
      input: JSON.stringify(cars),
    });
    assert.deepEqual([piped.stdout, spec.stdout], [stdout, stdout]);
  });

  it("reads a spec's src beside the spec, and lets flags win", async (test) => {
    const spec = {
      ...cars,
      data: undefined,
      src: 'own.csv',
      labelXFontColor: '#123456',
    };
    const { run } = setUp(test, {
      'in/spec.json': JSON.stringify(spec),
      'in/own.csv': CARS,
    });
    assert.match(
      (await run('five-cent-plot in/spec.json -o -')).stdout,
      /#123456/,
    );
    const { stdout } = await run(
      'five-cent-plot in/spec.json --font-color #654321 -o -',
    );
    assert.ok(stdout.includes('#654321') && !stdout.includes('#123456'));
  });

  it('joins --spec and a data file', async (test) => {
    const { run } = setUp(test, {
      'look.json': '{"x": "Horsepower", "y": "MPG", "src": "old.csv"}',
    });
    const { stdout } = await run(
      'five-cent-plot cars.csv --spec look.json -o -',
    );
    assert.equal(stdout, (await run(`${PLOT} -o -`)).stdout);
  });

  it('has its warnings on standard error', async (test) => {
    const { code, stdout, stderr } = await setUp(test, {
      'cars.csv': `${CARS}90,,USA\n`,
    }).run(`${PLOT} -o -`);
    assert.match(stderr, /^nickel-charts: warning: Left out 1 /);
    assert.ok(code === 0 && stdout.startsWith('<svg'));
  });

  for (const [line, code, message] of [
    [`${PLOT} --x Horsepwer`, 1, /Horsepwer/],
    [`${PLOT} --titel a`, 2, /Did you mean "--title"/],
    [`${PLOT} --title`, 2, /--title needs a value/],
    [`${PLOT} --width wide`, 2, /number of pixels/],
    [`${PLOT} --title two words`, 2, /two inputs/],
    [`${PLOT} --spec broken.json`, 1, /line 2/],
    [`${PLOT} --font missing.ttf`, 1, /no such file/],
    ['five-cent-plot missing.csv', 1, /"missing.csv": there is no such file/],
    ['bar-100 broken.json', 1, /line 2/],
    ['bar-100 empty.csv', 1, /is empty/],
    ['bar-100 https://data.invalid/a.csv', 1, /never the network/],
    ['bar-100', 2, /no data/],
    ['pie cars.csv', 1, /no tag "pie"/],
  ]) {
    it(`${line} fails in one line, and keeps the old file`, async (test) => {
      const files = {
        'old.svg': 'old',
        'broken.json': '{"a":\n?}',
        'empty.csv': '',
      };
      const { run, read, written } = setUp(test, files);
      assertFails(await run(`${line} -o old.svg`), code, message);
      assert.deepEqual([read('old.svg'), written()], ['old', []]);
    });
  }
});

describe('saving', () => {
  it('goes by the extension', async (test) => {
    const { run, read, bytes } = setUp(test);
    for (const name of ['a.svg', 'new/a.PNG', 'a.html', 'a.csv'])
      assert.equal((await run(`${PLOT} -o ${name} --dpi 100`)).code, 0);
    assert.deepEqual(
      pngSize(bytes('new/a.PNG')),
      svgSize(read('a.svg')).map(Math.round),
    );
    assert.match(read('a.html'), /^<!doctype html>.*<svg/s);
    assert.match(read('a.csv'), /^\ufeff.*Horsepower,MPG.*\n.*130,18/s);
    assertFails(await run(`${PLOT} -o a.pdf`), 2, /End the name in/);
  });

  for (const [flags, files, printed] of [
    ['--dpi 50', ['MPG vs Horsepower.png'], /^$/],
    ['--save-ext svg -o out/', ['out/MPG vs Horsepower.svg'], /^$/],
    ['--filename a --filepath b --save-ext .svg', ['b/a.svg'], /^$/],
    ['-o a.svg --print-filename', ['a.svg'], /^a\.svg\n$/],
    ['-o a.svg --inline', ['a.svg'], /^<svg/],
    ['-o a.svg --inline --return-filename', ['a.svg'], /^a\.svg\n$/],
    ['--no-save', [], /^<svg/],
    ['--no-save --no-inline', [], /^$/],
    ['--no-save --return-filename', [], /^MPG vs Horsepower\.png\n$/],
    ['-o - --save-ext png --dpi 50', [], /^.PNG/],
  ]) {
    it(`follows ${flags}`, async (test) => {
      const { run, written } = setUp(test);
      const { code, stdout, stderr } = await run(`${PLOT} ${flags}`);
      assert.deepEqual([code, written()], [0, files]);
      const isNamed = /(^| )-o /.test(flags);
      const notices = files.map((file) => `Saved ${file}\n`);
      assert.equal(stderr, isNamed ? '' : notices.join(''));
      assert.match(stdout, printed);
    });
  }

  it('shows the saved file, and only warns if that fails', async (test) => {
    const { run, path } = setUp(test);
    assert.deepEqual((await run(`${PLOT} -o a.svg`)).opened, []);
    assert.deepEqual((await run(`${PLOT} -o a.svg --show`)).opened, [
      path('a.svg'),
    ]);
    const open = () => Promise.reject(new Error('no viewer'));
    const { code, stderr } = await run(`${PLOT} -o a.svg --show`, { open });
    assert.ok(code === 0 && stderr.includes('no viewer opened'));
  });

  it('keeps a PNG off the terminal', async (test) => {
    const result = await setUp(test).run(`${PLOT} -o - --save-ext png`, {
      isTTY: true,
    });
    assertFails(result, 2, /garble/);
  });

  it('keeps the permissions of a file that it replaces', async (test) => {
    const { run, path } = setUp(test, { 'a.svg': 'old' });
    chmodSync(path('a.svg'), 0o600);
    await run(`${PLOT} -o a.svg`);
    assert.equal(statSync(path('a.svg')).mode & 0o777, 0o600);
  });

  it('never overwrites its input', async (test) => {
    const { run, read } = setUp(test);
    const input = JSON.stringify({
      src: 'cars.csv',
      x: 'MPG',
      y: 'MPG',
      filename: 'cars.csv',
    });
    assertFails(await run(`${PLOT} -o cars.csv`), 1, /overwrite the input/);
    assertFails(
      await run('five-cent-plot', { input }),
      1,
      /overwrite the input/,
    );
    assert.equal(read('cars.csv'), CARS);
  });
});

describe('fig_groups', () => {
  const GROUPS = `${PLOT} --fig-groups Origin -o out/a.svg`;
  const rowsOf = (groups) =>
    `Horsepower,MPG,Origin\n${groups.map((group, at) => `${at},1,${group}`).join('\n')}`;

  it('gives a file for each figure', async (test) => {
    const { run, written } = setUp(test);
    await run(GROUPS);
    assert.deepEqual(
      written(),
      ['Europe', 'Japan', 'USA'].map(
        (origin) => `out/a where Origin=${origin}.svg`,
      ),
    );
  });

  it('keeps every group apart, and inside the folder', async (test) => {
    const long = ['x', 'é', '日'].map((letter) => letter.repeat(230));
    const groups = [
      'a/b',
      'a:b',
      'A_B',
      '../../up',
      '..\\up',
      ...long,
      'x'.repeat(300),
    ];
    const { run, written } = setUp(test, { 'cars.csv': rowsOf(groups) });
    assert.equal((await run(GROUPS)).code, 0);
    assert.equal(
      new Set(written().map((name) => name.toLowerCase())).size,
      groups.length,
    );
    for (const name of written()) assert.match(name, /^out\/[^/\\]+\.svg$/);
  });

  it('writes all or nothing', async (test) => {
    const europe = 'out/a where Origin=Europe.svg';
    const { run, path, read, written } = setUp(test, { [europe]: 'old' });
    mkdirSync(path('out/a where Origin=USA.svg'));
    assertFails(await run(GROUPS), 1, /it is a folder/);
    assert.deepEqual([read(europe), written()], ['old', []]);
  });
});

describe('data', () => {
  const inWork = (test) => {
    const folder = scratchFolder(test, {
      'work/keep': '',
      'private/a.csv': CARS,
    });
    const run = (spec, line = 'five-cent-plot --save-ext svg') =>
      command(folder.path('work'), line, {
        input: JSON.stringify({ ...cars, ...spec }),
      });
    return { ...folder, run };
  };

  it('makes names, never paths', async (test) => {
    const { run, path, written } = inWork(test);
    await run({ filename: '../up' });
    await run({ filename: path('private/b.svg') });
    await run({ data: '../x,/y\n1,2\n3,4', x: '../x', y: '/y' });
    await run(
      { data: { a: 1 }, x: null, y: null, title: '../t' },
      'bar-100 --save-ext svg',
    );
    assert.equal(written().length, 4);
    for (const name of written()) assert.match(name, /^work\/[^./][^/]*$/);
  });

  it("can't leave the folder by filepath or src", async (test) => {
    const { run, path, written } = inWork(test);
    for (const filepath of ['..', path('private'), 'a/../../b'])
      assertFails(await run({ filepath }), 1, /leads out of/);
    assertFails(
      await run({ data: null, src: '../private/a.csv' }),
      1,
      /outside the base/,
    );
    assert.deepEqual(written(), []);
    symlinkSync(path('private'), path('work/link'));
    assertFails(await run({ filepath: 'link/new' }), 1, /leads out of/);
  });

  it('yields to the command line', async (test) => {
    const { run, written } = inWork(test);
    await run(
      { filepath: '..', filename: 'theirs' },
      'five-cent-plot -o mine.svg',
    );
    assert.deepEqual(written(), ['work/mine.svg']);
  });
});

it('runs as a process', () => {
  const cli = fileURLToPath(new URL('../cli.ts', import.meta.url));
  const start = (input) =>
    spawnSync(
      process.execPath,
      ['--import', 'tsx', cli, 'bar-100', '-o', '-'],
      { input, encoding: 'utf8' },
    );
  const good = start('{"Yes": 3, "No": 1}');
  assert.ok(good.status === 0 && good.stdout.includes('75%'), good.stderr);
  const bad = start('{"Yes": ?}');
  assertFails({ ...bad, code: bad.status }, 1, /line 1/);
});

describe('a file from the command', () => {
  const files = { 'a.csv': 'k,v\nA,1\nB,2\n' };

  it('is a PNG no wider than its chart, unless a width is given', async (test) => {
    const { root, bytes } = scratchFolder(test, files);
    const sizeOf = async (line) => {
      await command(root, `${line} a.csv -o a.png`);
      return pngSize(bytes('a.png'));
    };
    for (const chart of [
      'sun-burst --title Round',
      'waffle-chart',
      'five-cent-plot --kind pie --x k --y v',
    ]) {
      const [width, height] = await sizeOf(chart);
      assert.ok(width < 1.45 * height, `${chart}: ${width} by ${height}`);
    }
    assert.equal((await sizeOf('bar-100'))[0], 1800);
    assert.equal((await sizeOf('waffle-chart --width 900'))[0], 1800);
  });

  it('is the tag with its picture for a name in .embed.html', async (test) => {
    const { root, read } = scratchFolder(test, files);
    await command(root, 'bar-100 a.csv -o chart.embed.html');
    assert.match(read('chart.embed.html'), /^<bar-100 .*<svg .*<\/bar-100>\n$/);
  });
});
