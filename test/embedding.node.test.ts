// The built script in pages as a CMS serves them. TEST_BROWSER=firefox runs these in Firefox.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import sirv from 'sirv';
import { launchBrowser } from '../scripts/browser.mjs';
import { ROOT } from '../scripts/project.mjs';
import { serveFolders } from '../scripts/static-server.mjs';
import { render } from '../src/server/index.js';
import { snippetsOf } from './manual/pages.js';

const IS_FIREFOX = process.env.TEST_BROWSER === 'firefox';
const SCRIPT = '<script src="nickel-charts.min.js"></script>';
const CSV = 'fruit,sold\nApple,30\nPear,16';
const TAGS = {
  'sun-burst': 'path="fruit" value="sold"',
  'waffle-chart': 'label="fruit" value="sold"',
  'bar-100': 'label="fruit" value="sold"',
  'five-cent-plot': 'x="fruit" y="sold" legend="fruit"',
};
const CHARTS = `[...document.querySelectorAll('${Object.keys(TAGS)}')]`;

const everyTag = (children, attributes = '') =>
  Object.entries(TAGS)
    .map(([tag, own]) => `<${tag} ${own} ${attributes}>${children}</${tag}>`)
    .join('');

describe('the script in a page', () => {
  const dist = sirv(join(ROOT, 'dist'), { dev: true });
  let answer, slow;
  const server = createServer((request, response) => {
    if (request.url === '/') answer(response);
    else if (request.url === '/slow.js')
      slow.then(() =>
        dist(
          Object.assign(request, { url: '/nickel-charts.min.js' }),
          response,
        ),
      );
    else if (request.url === '/favicon.ico') response.writeHead(204).end();
    else dist(request, response);
  });
  let browser, url;

  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}/`;
    browser = await launchBrowser(process.env.TEST_BROWSER);
  });

  after(async () => {
    await browser?.close();
    server.close();
    server.closeAllConnections();
  });

  /** A tab whose test fails if anything in it throws. */
  async function newTab(t) {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const thrown = [];
    page.on('pageerror', ({ message }) => {
      // Firefox reports what it blocks in the same way.
      if (!/^(Content-Security-Policy|Cross-Origin)/.test(message))
        thrown.push(message);
    });
    t.after(async () => {
      await page.close();
      assert.deepEqual(thrown, []);
    });
    return page;
  }

  function startPage(response, headers = {}) {
    response.writeHead(200, {
      'content-type': 'text/html; charset=utf-8',
      ...headers,
    });
    response.write('<!doctype html>');
  }

  async function visit(page, html, headers = {}) {
    answer = (response) => {
      startPage(response, headers);
      response.end(html);
    };
    await page.goto(url);
    return page;
  }

  /** Each chart's error, or else its data. */
  const outcomesIn = (page) =>
    page.evaluate(`Promise.all(${CHARTS}.map(async (chart) => {
      await chart.updateComplete;
      return chart.error?.message ?? chart.toCSV();
    }))`);

  async function assertAllFour(page, pattern) {
    const outcomes = await outcomesIn(page);
    assert.equal(outcomes.length, 4);
    for (const outcome of outcomes) assert.match(outcome, pattern);
  }

  it('draws when loaded twice', async (t) => {
    const page = await visit(await newTab(t), SCRIPT + everyTag(CSV) + SCRIPT);
    await assertAllFour(page, /Pear.*16/);
    await page.evaluate(`
      for (const chart of ${CHARTS}) chart.theme = 'house';
      NickelCharts.registerTheme('house', { colors: ['#123456'] })`);
    await assertAllFour(page, /Pear.*16/);
  });

  it('draws when loaded late, with the properties set before', async (t) => {
    const page = await visit(await newTab(t), everyTag(CSV));
    await page.evaluate(
      `for (const chart of ${CHARTS}) chart.data = [{ fruit: 'Fig', sold: 9 }]`,
    );
    await page.addScriptTag({ url: 'nickel-charts.min.js' });
    await assertAllFour(page, /Fig.*9/);
  });

  it('waits in the head for children that arrive slowly', async (t) => {
    const page = await newTab(t);
    const requested = new Promise((resolve) => (answer = resolve));
    const loaded = page.goto(url);
    const response = await requested;
    startPage(response);
    response.write(`<head>${SCRIPT}<script>
      const seen = [];
      addEventListener('chart-error', ({ detail }) => seen.push(detail.error.message));
      addEventListener('chart-render', ({ target }) => seen.push(target.toCSV()));
    </script></head><body>`);
    for (const [tag, attributes] of Object.entries(TAGS)) {
      response.write(
        `<${tag} ${attributes}>[{"fruit": "Apple", "sold": 30}, {"fr`,
      );
      // Longer than an element waits before it asks whether it is complete.
      await new Promise((resolve) => setTimeout(resolve, 300));
      response.write(`uit": "Pear", "sold": 16}]</${tag}>`);
    }
    response.end();
    await loaded;
    await assertAllFour(page, /Pear.*16/);
    for (const text of await page.evaluate('seen'))
      assert.match(text, /Pear.*16/);
  });

  it('draws in a tab that is behind another', async (t) => {
    const page = await visit(await newTab(t), SCRIPT + everyTag(CSV));
    await (await newTab(t)).bringToFront();
    await page.evaluate(
      `for (const chart of ${CHARTS}) chart.data = 'fruit,sold\\nFig,9'`,
    );
    await assertAllFour(page, /Fig.*9/);
  });

  it('leaves a table readable where scripts are off', async (t) => {
    const table = '<table><tr><th>fruit<th>sold<tr><td>Pear<td>16</table>';
    const page = await visit(await newTab(t), SCRIPT + everyTag(table), {
      'content-security-policy': "script-src 'none'",
    });
    const shown = await page.evaluate('document.body.innerText');
    assert.equal(shown.match(/Pear\s+16/g).length, 4);
  });

  it('draws a div whose children arrive slowly', async (t) => {
    const page = await newTab(t);
    const requested = new Promise((resolve) => (answer = resolve));
    const loaded = page.goto(url);
    const response = await requested;
    startPage(response);
    response.write(
      `${SCRIPT}<div data-nickel="bar-100"><table><tr><th>fruit<th>sold<tr><td>Apple<td>30`,
    );
    await new Promise((resolve) => setTimeout(resolve, 300));
    response.end(
      '<tr><td>Pear<td>16</table><figcaption>In May</figcaption></div>',
    );
    await loaded;
    assert.match((await outcomesIn(page))[0], /Pear.*16/);
    assert.match(
      await page.$eval('bar-100', (chart) => chart.toSVG()),
      />In May</,
    );
  });

  /** Where the page's paragraphs stand before the script comes, and once the charts are drawn. */
  async function placesAround(t, html, width) {
    const page = await newTab(t);
    await page.setViewport({ width, height: 900 });
    let release;
    slow = new Promise((resolve) => (release = resolve));
    await visit(page, `<body style="font-family: sans-serif">${html}`);
    const places = () =>
      page.$$eval('body > p', (all) => all.map((one) => one.offsetTop));
    const pictures = () =>
      page.$$eval('[slot=picture]', (all) =>
        all.map((one) => one.getBoundingClientRect().width),
      );
    const script = page.addScriptTag({ url: 'slow.js' });
    const before = { places: await places(), pictures: await pictures() };
    release();
    await script;
    await assertAllFour(page, /Pear.*16/);
    await page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    );
    await outcomesIn(page);
    return {
      before,
      after: { places: await places(), pictures: await pictures() },
    };
  }

  for (const width of [360, 900]) {
    it(`shows the picture of toEmbed at once, and then moves nothing, at ${width} px`, async (t) => {
      let html = '';
      for (const [tag, attributes] of Object.entries(TAGS)) {
        const keywords = [...attributes.matchAll(/(\w+)="(\w+)"/g)].map(
          (match) => match.slice(1),
        );
        const title = 'Apples outsold pears by nearly two to one last autumn';
        const chart = await render(tag, {
          data: CSV,
          title,
          ...Object.fromEntries(keywords),
        });
        html += `${await chart.toEmbed()}<p>Next</p>`;
      }
      const { before, after } = await placesAround(t, html, width);
      assert.deepEqual(after.places, before.places);
      for (const shown of before.pictures)
        assert.ok(shown > width - 40 && shown < width, `${shown} px`);
      assert.deepEqual(after.pictures, [0, 0, 0, 0]);
    });

    it(
      `keeps the room of width and height with the manual's CSS, at ${width} px`,
      { skip: IS_FIREFOX },
      async (t) => {
        const { code } = snippetsOf('docs/cms.md').find(({ code }) =>
          code.includes(':defined'),
        );
        const charts = everyTag(CSV, 'width="600" height="280"').replace(
          /<\/[\w-]+>/g,
          '$&<p>Next</p>',
        );
        const { before, after } = await placesAround(
          t,
          /<style>[^]*<\/style>/.exec(code)[0] + charts,
          width,
        );
        assert.deepEqual(after.places, before.places);
      },
    );
  }

  it('names a missing file', async (t) => {
    const html = SCRIPT + everyTag('', 'src="fruit.csv"');
    await assertAllFour(await visit(await newTab(t), html), /"fruit.csv".*404/);
  });

  it('names a refusal by another origin, and draws once it allows', async (t) => {
    const data = join(ROOT, 'node_modules/vega-datasets/data');
    const refusing = await serveFolders([data]);
    const allowing = await serveFolders([data], {
      headers: { 'access-control-allow-origin': '*' },
    });
    t.after(() => [refusing, allowing].forEach((one) => one.close()));
    const plots = [refusing, allowing].map(
      (one) =>
        `<five-cent-plot src="${one.url}stocks.csv" x="date" y="price"></five-cent-plot>`,
    );
    const page = await visit(await newTab(t), SCRIPT + plots.join(''));
    const [refused, allowed] = await outcomesIn(page);
    assert.match(refused, /cross-origin.*Access-Control-Allow-Origin/);
    assert.match(allowed, /39\.81/);
  });

  it('needs no exception from a strict policy', async (t) => {
    const html = `${everyTag(CSV)}
      <five-cent-plot x="fruit" y="sold" toolbar renderer="canvas" title-font-color="light-dark(red, pink)">${CSV}</five-cent-plot>
      <five-cent-plot kind="pie" x="fruit" y="sold"><table><tr><th>fruit<th>sold<tr><td>Pear<td>16</table></five-cent-plot>
      <waffle-chart icons="star">${CSV}</waffle-chart>
      <bar-100 data="<style>td { color: red }</style><table><tr><th>fruit<th>sold<tr><td>Pear<td>1<i style='display: none'>0</i>6</table>"></bar-100>
      <bar-100 values="30,-10"></bar-100>`;
    const page = await newTab(t);
    await page.evaluateOnNewDocument(`
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective))`);
    await visit(page, SCRIPT + html, {
      'content-security-policy':
        "default-src 'self'; require-trusted-types-for 'script'",
    });
    const outcomes = await outcomesIn(page);
    assert.match(outcomes.pop(), /-10/);
    for (const outcome of outcomes) assert.match(outcome, /Pear.*16/);

    const found = await page.evaluate(`(async () => {
      const charts = ${CHARTS};
      const failed = charts.pop();
      const styleIn = (chart, selector) => getComputedStyle(chart.shadowRoot.querySelector(selector));
      const found = new Set([styleIn(failed, '[role=alert]').borderLeftWidth, styleIn(charts[4], 'button').width, styleIn(charts[4], 'canvas').display]);
      for (const chart of charts) {
        chart.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
        found.add(styleIn(chart, ':popover-open').borderRadius);
        found.add(chart.toSVG().slice(0, 4)).add((await chart.toPNG()).type);
      }
      // A violation of the test's own comes last, so all before it have been reported.
      document.body.setAttribute('style', 'color: red');
      await new Promise((resolve) => addEventListener('securitypolicyviolation', (event) => event.violatedDirective === 'style-src-attr' && resolve()));
      return [[...found], violations];
    })()`);
    assert.deepEqual(found, [
      ['4px', '30px', 'block', '6px', '<svg', 'image/png'],
      ['style-src-attr'],
    ]);
  });

  for (const [tag, attributes] of Object.entries(TAGS)) {
    it(`prints a 2,400 px <${tag}> from a dark page on one sheet, for white`, async (t) => {
      const page = await visit(
        await newTab(t),
        `${SCRIPT}<body style="background: #111; color: #eee">
        <${tag} ${attributes} title="Fruit" style="width: 2400px; --nickel-ax-size: 2200 1200">${CSV}</${tag}>`,
      );
      await outcomesIn(page);
      await page.evaluate(`
        const drawings = [];
        addEventListener('chart-render', ({ target: { shadowRoot } }) => drawings.push({
          ink: shadowRoot.querySelector('[part=title] text').getAttribute('fill'),
          width: shadowRoot.querySelector('.stage > svg').viewBox.baseVal.width,
        }))`);
      const pdf = Buffer.from(await page.pdf({ format: 'A4' })).toString(
        'latin1',
      );
      // Firefox compresses the list of pages.
      if (!IS_FIREFOX) assert.match(pdf, /\/Type \/Pages\s+\/Count 1\b/);
      await outcomesIn(page);
      const [printed, ...later] = await page.evaluate('drawings');
      assert.ok(printed.ink < '#444444', `The title is in ${printed.ink}.`);
      // On a sheet 720 px wide, text of 12 px is then no smaller than 9.
      assert.ok(printed.width <= 960, `It is laid out in ${printed.width} px.`);
      assert.equal(later.at(-1).ink, '#eeeeee');
      assert.ok(later.at(-1).width > 2200);
    });
  }
});
