// The gallery's pixels in WebKit and Firefox, beside Chromium's of the same run. It uses dist/.
// Where pictures differ, both are saved in screenshots/engines.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { lacking } from '../scripts/programs.mjs';
import { DATASETS, ROOT } from '../scripts/project.mjs';
import { serveFolders } from '../scripts/static-server.mjs';
import { galleryExamples } from '../scripts/stored-pictures.mjs';
import { DENSE_EXAMPLES } from './engines/dense-examples.js';
import { compare, squaresOf } from './engines/likeness.js';
import { openTab } from './engines/tabs.js';

const SAVED = join(ROOT, 'screenshots/engines');
const FONT = 'node_modules/@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf';

/** In milliseconds. A screenshot shows the last frame that was composited, which lags on a busy machine. */
const RETRIES = [0, 200, 500, 1000, 2000, 4000];

const gallery = await galleryExamples();

/** Tries until `look` gives something that `isRight`, and gives the last that it gave. */
async function patiently(look, isRight, waits = RETRIES) {
  let seen;
  for (const wait of waits) {
    await pause(wait);
    if (isRight((seen = await look()))) break;
  }
  return seen;
}

function describeEngines(ratio, engines, examples, moreTests = (_tab) => {}) {
  const skip = engines.every(([, lack]) => lack) && 'no other engine';
  describe(`at a pixel ratio of ${ratio}`, { skip }, () => {
    let server, chromium;
    const references = new Map();
    before(async () => {
      server = await serveFolders(
        ['test/engines', 'dist']
          .map((folder) => join(ROOT, folder))
          .concat(DATASETS),
      );
      chromium = await openTab('chrome', ratio, server.url);
    });
    after(async () => {
      await chromium?.close();
      server?.close();
    });

    async function draw(tab, example) {
      const shown = await tab.call('show', example);
      assert.equal(shown.error ?? undefined, undefined);
      if (example.pointAt) await pointAt(tab, example.pointAt);
      return shown;
    }

    /** A browser may drop a move that comes before it has painted, so the pointer moves until the chart answers. */
    async function pointAt(tab, text) {
      const { x, y, width, height } = await tab.call('textBox', text);
      for (let move = 0; move < 20; move++) {
        await tab.call('painted');
        await tab.moveMouse(x + width / 2 + (move % 2), y + height / 2);
        await pause(200);
        if (await tab.call('hasFaded')) return;
      }
      assert.fail(`Pointing at ${text} faded nothing.`);
    }

    async function shoot(tab) {
      await tab.call('painted');
      const png = await tab.screenshot();
      return { png, squares: await squaresOf(png, ratio, chromium) };
    }

    async function referenceOf(example) {
      if (!references.has(example)) {
        references.set(example, {
          ...(await draw(chromium, example)),
          ...(await shoot(chromium)),
        });
        if (example.pointAt) await chromium.moveMouse(1, 1);
      }
      return references.get(example);
    }

    it('tells a picture from one that is faded, scaled or under a legend', async () => {
      const [plain, inside, , faded, scaled] = DENSE_EXAMPLES;
      const without = (example, spec) => ({
        ...example,
        pointAt: undefined,
        spec: { ...example.spec, ...spec },
      });
      for (const pair of [
        [plain, scaled],
        [faded, without(faded, {})],
        [inside, without(inside, { legend_on: false })],
      ]) {
        const [one, other] = [
          await referenceOf(pair[0]),
          await referenceOf(pair[1]),
        ];
        assert.ok(one.canvases > 0);
        assert.equal(
          compare(one.squares, other.squares).isAlike,
          false,
          pair[0].name,
        );
      }
    });

    for (const [engine, lack] of engines) {
      describe(engine, { skip: lack }, () => {
        let tab;
        let [failures, sent] = [0, 0];
        const known = {};
        before(async () => {
          // A browser's first start on a new machine can outlast its driver's patience.
          const open = () => openTab(engine, ratio, server.url);
          tab = await open().catch(open);
        });
        after(() => tab?.close());

        for (const example of examples) {
          it(`draws ${example.name} as Chromium does`, async () => {
            const expected = await referenceOf(example);
            // A text is measured once in a page, perhaps for an earlier example.
            const unsent = [...references.values()]
              .slice(sent)
              .map((one) => one.widths);
            sent = references.size;
            Object.assign(known, ...unsent);
            await tab.call('useWidths', Object.assign({}, ...unsent));
            const { widths } = await draw(tab, example);
            const likeness = (shot) => compare(shot.squares, expected.squares);
            // Once several have failed, more waiting would only hold up the run.
            const actual = await patiently(
              () => shoot(tab),
              (shot) => likeness(shot).isAlike,
              failures < 5 ? RETRIES : [0],
            );
            if (example.pointAt) await tab.moveMouse(1, 1);

            const { inked, differing, isAlike } = likeness(actual);
            if (!isAlike) {
              failures++;
              mkdirSync(SAVED, { recursive: true });
              for (const [name, { png }] of [
                [engine, actual],
                ['chromium', expected],
              ])
                writeFileSync(
                  join(SAVED, `${example.name} ${ratio}x ${name}.png`),
                  png,
                  'base64',
                );
            }
            assert.ok(inked > 20, 'Chromium drew nothing.');
            assert.ok(
              isAlike,
              `${differing} of ${inked} squares differ. See ${SAVED}.`,
            );
            assertSameWidths(widths, known);
          });
        }
        moreTests(() => tab);
      });
    }
  });
}

/** Only plain text: for other characters, each engine falls back on a font of its own choice. */
function assertSameWidths(own, chromium) {
  for (const [key, width] of Object.entries(own)) {
    const [font, text] = key.split('\n');
    if (
      !(key in chromium) ||
      !font.includes('Liberation Sans') ||
      /[^ -~]/.test(text)
    )
      continue;
    const spare = 1 + 0.6 * text.length;
    assert.ok(
      Math.abs(width - chromium[key]) <= spare,
      `${key} is ${width} wide, not ${chromium[key]}.`,
    );
  }
}

function pageTests(tabOf) {
  it('finds the mark under the pointer under CSS zoom', async () => {
    const tab = tabOf();
    await tab.call('show', {
      tag: 'bar-100',
      spec: { values: { Yes: 50, No: 50 }, legend_on: false },
      style: 'zoom: 0.5; width: 800px; margin-left: 200px',
    });
    // The bar runs from 140 to 540 on the screen.
    const height = await tab.evaluate(
      'document.body.getBoundingClientRect().height',
    );
    for (const [x, name] of [
      [320, 'Yes'],
      [360, 'No'],
    ]) {
      const point = async () => {
        await tab.moveMouse(1, 1);
        await tab.moveMouse(x, 16 + height * 0.7);
        return tab.call('tooltipText');
      };
      assert.match(
        await patiently(point, (text) => text.startsWith(name)),
        RegExp(`^${name}`),
      );
    }
    await tab.moveMouse(1, 1);
  });

  it('lays text out again when a web font arrives late', async (t) => {
    const tab = tabOf();
    const { promise: released, release } = gate();
    const fonts = createServer(async (_, response) => {
      await released;
      response
        .setHeader('access-control-allow-origin', '*')
        .end(readFileSync(join(ROOT, FONT)));
    });
    await once(fonts.listen(0, '127.0.0.1'), 'listening');
    t.after(() => fonts.close().closeAllConnections());

    await tab.call(
      'addStyle',
      `@font-face { font-family: Late; font-display: swap; src: url(http://127.0.0.1:${fonts.address().port}/) }`,
    );
    await tab.call('show', {
      tag: 'bar-100',
      spec: { values: { 'Strongly in favour of it all': 48, Against: 52 } },
      style: 'font-family: Late, "Liberation Serif", serif',
    });
    const second = async () => (await tab.call('textBox', 'Against')).x;
    const early = await second();
    // Past the time for which the text is hidden, after which WebKit sends no event.
    await pause(500);
    release();
    assert.ok(
      (await patiently(second, (x) => x > early + 10, [
        ...RETRIES,
        10_000,
        20_000,
      ])) >
        early + 10,
    );
  });
}

function gate() {
  let release;
  return { promise: new Promise((done) => (release = done)), release };
}

const WEBKIT = ['webkit', lacking('webkit')];
const FIREFOX = ['firefox', lacking('firefox')];
describeEngines(
  2,
  [WEBKIT, FIREFOX],
  [...DENSE_EXAMPLES, ...gallery],
  pageTests,
);
describeEngines(1, [WEBKIT], DENSE_EXAMPLES);
