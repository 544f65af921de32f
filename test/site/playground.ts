import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { KINDS } from '../../demo/playground/choices.js';
import { SAMPLES } from '../../demo/playground/samples.js';
import { TAGS } from '../../scripts/project.mjs';
import { accessibilityFaults } from './visit.js';

const MARKUP_LABEL = '</td><img src=x onerror="alert(1)"> &amp; Co';
const MARKUP_TITLE = `"Ann's" <b>shops</b> & more`;
const CELLS = `Shop\tSales\nNorth\t$1,200.00\n${MARKUP_LABEL}\t$600.00\nSouth\t$200.00\n`;

export function describePlayground(site) {
  describe('playground.html', () => {
    let page, errors;
    before(async () => {
      ({ page, errors } = await site().open('playground.html'));
      await page
        .browserContext()
        .overridePermissions(page.url(), [
          'clipboard-read',
          'clipboard-sanitized-write',
        ]);
      await drawn();
    });
    after(() => page?.close());

    async function drawn() {
      await page.waitForSelector('.preview[aria-busy="false"]');
      return chartIn(page);
    }

    async function paste(selector, text) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await page.focus(selector);
      await page.$eval(selector, (field) => field.select());
      await page.keyboard.press('Insert', { commands: ['Paste'] });
    }

    async function drop(name, bytes) {
      const status = await page.$eval('#data-status', (one) => one.textContent);
      await page.evaluate(
        (name, bytes) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
          document.body.dispatchEvent(
            new DragEvent('drop', { dataTransfer, bubbles: true }),
          );
        },
        name,
        [...bytes],
      );
      await page.waitForFunction(
        (status) =>
          document.querySelector('#data-status').textContent !== status,
        {},
        status,
      );
    }

    const chooseTag = (tag) => page.click(`label:has([value="${tag}"])`);

    async function copySnippet() {
      await page.click('button::-p-text(Copy snippet)');
      await page.waitForSelector('[role=status]::-p-text(Copied)');
      return page.evaluate(() => navigator.clipboard.readText());
    }

    async function useSample({ name, keywords }) {
      await page.click(`button::-p-text(${name})`);
      await page.waitForFunction(
        (title) => document.querySelector('[name=title]').value === title,
        {},
        keywords.title,
      );
      return drawn();
    }

    async function chartOfSnippet(snippet) {
      const blank = await site().openBlank(snippet);
      const chart = await chartIn(blank.page);
      await blank.page.close();
      assert.deepEqual(blank.errors, []);
      return chart;
    }

    it('passes axe, light and dark, and fits a phone', async () => {
      assert.deepEqual(await accessibilityFaults(page), []);
      await page.setViewport({ width: 360, height: 900 });
      assert.deepEqual(await page.evaluate(() => probes.drawingFaults()), []);
      await page.setViewport({ width: 1200, height: 900 });
    });

    it('turns pasted cells into a snippet that draws the same chart in a blank page', async () => {
      await paste('#data', CELLS);
      await chooseTag('waffle-chart');
      assert.equal((await drawn()).title, null, 'the sample’s title is gone');
      await paste('[name=title]', MARKUP_TITLE);
      await page.type('#search', 'number of rows');
      await page.type('#keyword-rows', '2');
      await paste('#search', 'columns');
      await page.type('#keyword-columns', '5');

      const live = await drawn();
      assert.equal(live.error, undefined);
      assert.deepEqual(
        live.marks.map(({ label, value, blocks }) => [label, value, blocks]),
        [
          ['North', 1200, 6],
          [MARKUP_LABEL, 600, 3],
          ['South', 200, 1],
        ],
      );
      assert.equal(live.title, MARKUP_TITLE);

      const snippet = await copySnippet();
      assert.doesNotMatch(snippet, /<(script|img|b)\b/);
      assert.match(snippet, /<table>\s*<tr><th>Shop<\/th>/);
      assert.deepEqual(await chartOfSnippet(snippet), live);
    });

    it('reads a dropped file, and asks about a number that reads two ways', async () => {
      await drop(
        'städte.csv',
        Buffer.from('Stadt;Menschen\nKöln;1.500\nFürth;500\n', 'latin1'),
      );
      assert.match((await drawn()).error, /"1.500".*decimal/);
      await paste('#search', 'decimal');
      await page.select('#keyword-decimal', ',');
      const live = await drawn();
      assert.equal(live.error, undefined);
      assert.deepEqual(
        live.marks.map(({ label, value }) => [label, value]),
        [
          ['Köln', 1500],
          ['Fürth', 500],
        ],
      );
      assert.deepEqual(await chartOfSnippet(await copySnippet()), live);
      await page.click('[aria-label="Remove decimal"]');
    });

    it('puts JSON in an attribute, and leaves the element not empty', async () => {
      await paste(
        '#data',
        JSON.stringify({ [MARKUP_TITLE]: 3, No: 1 }, null, 2),
      );
      const live = await drawn();
      assert.deepEqual(
        live.marks.map(({ label }) => label),
        [MARKUP_TITLE, 'No'],
      );
      const snippet = await copySnippet();
      assert.match(snippet, /<p>.+<\/p>\s*<\/waffle-chart>$/);
      assert.deepEqual(await chartOfSnippet(snippet), live);
    });

    it('points to a file where the data is too large to embed', async () => {
      await drop(
        'big.csv',
        Buffer.from(`Shop,Sales\n${'North,1\nSouth,3\n'.repeat(8000)}`),
      );
      assert.deepEqual(
        (await drawn()).marks.map(({ value }) => value),
        [8000, 24000],
      );
      assert.match(await copySnippet(), /src="big.csv"\s*>\s*<p>/);
    });

    it('names the fault in broken data, and offers nothing to copy', async () => {
      await paste('#data', '{"Yes": 1,, }');
      assert.match((await drawn()).error, /line 1/i);
      assert.ok(await page.$eval('.primary', (button) => button.disabled));
    });

    it('draws every sample', async () => {
      for (const sample of SAMPLES) {
        const { error, marks } = await useSample(sample);
        assert.equal(error, undefined, sample.name);
        assert.ok(marks.length, sample.name);
      }
    });

    it('starts every tag and kind with columns that draw', async () => {
      const rows = Array.from({ length: 24 }, (_, at) => [
        ['North', 'South', 'East'][at % 3],
        ['Tea', 'Rice'][at % 2],
        10 + ((at * 7) % 23),
        40 + ((at * 5) % 17),
        1 + (at % 7),
        `2024-03-0${1 + (at % 9)}`,
        `2024-04-1${at % 7}`,
      ]);
      await paste(
        '#data',
        ['Shop,Ware,Cost,Price,Stock,Ordered,Sold', ...rows].join('\n'),
      );
      const faults = [];
      const check = async (name) => {
        const { error, marks } = await drawn();
        if (error || !marks.length) faults.push(`${name}: ${error}`);
      };
      for (const tag of TAGS) {
        await chooseTag(tag);
        await check(tag);
      }
      for (const kind of KINDS) {
        await page.select('[name=kind]', kind);
        await check(kind);
      }
      assert.deepEqual(faults, []);
    });

    it('draws the columns that are chosen', async () => {
      await page.select('[name=kind]', 'pie');
      await page.select('[name=x]', 'Ware');
      const wedges = (await drawn()).marks.filter(
        ({ type }) => type === 'wedge',
      );
      assert.deepEqual(wedges.map(({ x }) => x).sort(), ['Rice', 'Tea']);
    });

    it('saves SVG and PNG', async () => {
      await page.evaluate(() => {
        window.saved = [];
        const addressOf = URL.createObjectURL;
        URL.createObjectURL = (blob) => (saved.push(blob), addressOf(blob));
      });
      const session = await page.createCDPSession();
      await session.send('Browser.setDownloadBehavior', { behavior: 'deny' });
      for (const [format, start] of [
        ['SVG', /^<svg/],
        ['PNG', /^.PNG/],
      ]) {
        await page.click(`button::-p-text(Save ${format})`);
        const file = await page.waitForFunction(
          (type) => saved.findLast((blob) => blob.type.includes(type))?.text(),
          {},
          format.toLowerCase(),
        );
        assert.match(await file.jsonValue(), start);
      }
    });

    it('logs no error, and asks no other server', () => {
      assert.deepEqual(errors, []);
    });
  });
}

function chartIn(page) {
  return page.evaluate(async () => {
    const [chart] = probes.charts();
    await chart.updateComplete;
    return {
      error: chart.error?.message,
      marks: chart.marks,
      title: chart.getAttribute('title'),
    };
  });
}
