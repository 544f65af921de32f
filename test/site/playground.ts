import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { KINDS } from '../../demo/steps/choices.js';
import { SAMPLES } from '../../demo/playground/samples.js';
import { waitForText } from '../../scripts/browser.mjs';
import { TAGS } from '../../scripts/project.mjs';
import { sheetOf, workbookOf } from '../workbooks.js';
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
      await page.waitForFunction(
        () => !document.querySelector('[aria-busy=true]'),
      );
      return chartIn(page, '.preview');
    }

    async function paste(selector, text) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await page.focus(selector);
      await page.$eval(selector, (field) => field.select());
      await page.keyboard.press('Insert', { commands: ['Paste'] });
    }

    async function drop(name, bytes) {
      const status = await page.$eval('.data-status', (one) => one.textContent);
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
          document.querySelector('.data-status').textContent !== status,
        {},
        status,
      );
    }

    async function pick(title) {
      await drawn();
      await page.click(`.picture::-p-text(${title})`);
    }

    const pictures = () =>
      page.$$eval('.picture', (all) =>
        all.map((card) => ({
          title: card.textContent.trim(),
          isPicked: card.control.checked,
          data: card.querySelector('.thumbnail > *').toCSV(),
        })),
      );

    async function copySnippet() {
      await page.click('button::-p-text(Copy snippet)');
      await waitForText(page, '[role=status]', 'Copied');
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
      const chart = await chartIn(blank.page, 'body');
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

    it('offers pictures of the pasted data, and starts with the likeliest', async () => {
      await paste(
        '[name=data]',
        'Month\tVisits\n2024-01\t31\n2024-02\t47\n2024-03\t44',
      );
      await drawn();
      const [first, ...others] = await pictures();
      assert.deepEqual([first.title, first.isPicked], ['Line chart', true]);
      assert.ok(others.length > 0);
      for (const { data } of [first, ...others]) assert.match(data, /47/);
    });

    it('turns pasted cells into a snippet that draws the same chart in a blank page', async () => {
      await paste('[name=data]', CELLS);
      await pick('Waffle');
      await page.click('summary');
      assert.equal((await drawn()).title, null, 'the sample’s title is gone');
      await paste('[name=title]', MARKUP_TITLE);
      await paste('#search', 'rows');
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
      assert.doesNotMatch(snippet, /<(img|b)\b/);
      assert.match(
        snippet,
        /^<div data-nickel=.*\n<table><thead><tr><th>Shop</,
      );
      assert.deepEqual(await chartOfSnippet(snippet), live);
    });

    it('keeps the work through a reload, and in a link', async () => {
      const live = await drawn();
      await page.bringToFront();
      await page.click('button::-p-text(Copy link)');
      await waitForText(page, '[role=status]', 'Link copied');
      const link = await page.evaluate(() => navigator.clipboard.readText());
      await page.reload();
      assert.deepEqual(await drawn(), live);
      await page.click('summary');

      const context = await site().browser.createBrowserContext();
      const other = await context.newPage();
      other.setDefaultTimeout(120_000);
      await other.goto(link);
      await other.waitForSelector('.preview[aria-busy="false"]');
      assert.deepEqual(await chartIn(other, '.preview'), live);
      await other.goto(link.slice(0, -20));
      await waitForText(other, '.data-status', 'damaged or cut short');
      await context.close();
    });

    it('reads a dropped file, and leads from a warning to its setting', async () => {
      const text = 'Stadt;Menschen\nKöln;1.500\nFürth;500\n';
      await drop('städte.csv', Buffer.from(text, 'latin1'));
      await drawn();
      await page.click('.preview button::-p-text(Set decimal)');
      assert.equal(
        await page.evaluate(() => document.activeElement.id),
        'keyword-decimal',
      );
      await page.select('#keyword-decimal', ',');
      const live = await drawn();
      assert.equal(await page.$('.warning'), null);
      assert.deepEqual(partsOf(live), [
        ['Köln', 1500],
        ['Fürth', 500],
      ]);
      assert.deepEqual(await chartOfSnippet(await copySnippet()), live);
      await page.click('[aria-label="Remove decimal"]');
    });

    it('gives a snippet whose numbers are the same in a page of another language', async () => {
      await paste('[name=data]', 'Town\tPeople\nElm\t12,500\nOak\t500');
      const live = await drawn();
      assert.deepEqual(partsOf(live), [
        ['Elm', 12500],
        ['Oak', 500],
      ]);
      const german = await chartOfSnippet(
        `<div lang="de">${await copySnippet()}</div>`,
      );
      assert.deepEqual(partsOf(german), partsOf(live));
    });

    it('reads a workbook, and then another of its sheets', async () => {
      const sheets = {
        Pets: sheetOf([
          ['Pet', 'Count'],
          ['Cats', 30],
          ['Dogs', 10],
          ['Fish', 5],
        ]),
        Fruit: sheetOf([
          ['Fruit', 'Sold'],
          ['Figs', 2.125],
          ['Limes', 1],
        ]),
      };
      await drop('both.xlsx', workbookOf(sheets));
      assert.equal(partsOf(await drawn())[0].join(), 'Cats,30');
      await page.type('[name=sheet]', 'Fruit\n');
      await waitForText(page, '.data-status', '2 rows');
      const live = await drawn();
      assert.deepEqual(partsOf(live), [
        ['Figs', 2.125],
        ['Limes', 1],
      ]);
      assert.deepEqual(await chartOfSnippet(await copySnippet()), live);
    });

    it('puts JSON in the options, and leaves the div not empty', async () => {
      await paste(
        '[name=data]',
        JSON.stringify({ [MARKUP_TITLE]: 3, No: 1 }, null, 2),
      );
      const live = await drawn();
      assert.deepEqual(
        live.marks.map(({ label }) => label),
        [MARKUP_TITLE, 'No'],
      );
      const snippet = await copySnippet();
      assert.match(snippet, /<p>.+<\/p>\s*<\/div>/);
      assert.deepEqual(await chartOfSnippet(snippet), live);
    });

    it('points to a file where the data is too large to embed', async () => {
      await drop(
        'big.csv',
        Buffer.from(`Shop,Sales\n${'North,1\nSouth,3\n'.repeat(8000)}`),
      );
      assert.deepEqual(
        (await drawn()).marks.map(({ value }) => value),
        [24000, 8000],
      );
      assert.match(await copySnippet(), /"src":"big.csv".*\n<p>/);
    });

    it('names the fault in broken data, and offers nothing to copy', async () => {
      await paste('[name=data]', '{"Yes": 1,, }');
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
        '[name=data]',
        ['Shop,Ware,Cost,Price,Stock,Ordered,Sold', ...rows].join('\n'),
      );
      const faults = [];
      const check = async (name) => {
        const { error, marks } = await drawn();
        if (error || !marks.length) faults.push(`${name}: ${error}`);
      };
      await drawn();
      for (const { title } of await pictures()) {
        await pick(title);
        await check(title);
      }
      for (const type of [...TAGS.slice(0, -1), ...KINDS]) {
        await page.select('[name=type]', type);
        await check(type);
      }
      assert.deepEqual(faults, []);
    });

    it('draws the columns that are chosen', async () => {
      await page.select('[name=type]', 'pie');
      await page.select('[name=x]', 'Ware');
      await page.select('[name=y]', 'Cost');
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

const partsOf = ({ marks }) => marks.map(({ label, value }) => [label, value]);

function chartIn(page, scope) {
  return page.$eval(`${scope} :is(${TAGS})`, async (chart) => {
    await chart.updateComplete;
    const title = [...chart.shadowRoot.querySelectorAll('[part=title] text')];
    return {
      error: chart.error?.message,
      marks: chart.marks,
      title: title.map((line) => line.textContent).join(' ') || null,
    };
  });
}
