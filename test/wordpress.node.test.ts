// The plugin of dist/ in a real WordPress, used through its own screens. Each test starts where the last ended.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser, launchOptions } from '../scripts/browser.mjs';
import { lacking } from '../scripts/programs.mjs';
import { ROOT, TAGS } from '../scripts/project.mjs';
import { startWordPress } from './wordpress/site.js';
import { sheetOf, workbookOf } from './workbooks.js';

const MARKUP = '<img src=x onerror=ran=1> &amp; [gallery]';
const TITLE = `"Ann's" </div><script>ran=1</script> & [caption] \\o/`;
const CELLS = `Answer\tVotes\nYes\t48\n${MARKUP}\t46\nUnsure\t6`;
const BLOCK = '.wp-block-nickel-charts-chart';

describe('the WordPress plugin', { skip: lacking('wordpress') }, () => {
  let site, browser, admin, author, blockPost;
  const strays = [];

  before(async () => {
    site = await startWordPress();
    browser = await launchBrowser('chrome', {
      protocolTimeout: 600_000,
      // No name resolves, so only the site's own address can be reached.
      args: [
        ...launchOptions().args,
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    admin = await signIn('admin');
    author = await signIn('author');
  });
  after(async () => {
    await browser?.close();
    await site?.stop();
  });

  async function newTab() {
    const context = await browser.createBrowserContext();
    await context.overridePermissions(site.url, [
      'clipboard-read',
      'clipboard-sanitized-write',
    ]);
    const page = await context.newPage();
    page.setDefaultTimeout(180_000);
    page.on('dialog', (dialog) => dialog.accept());
    page.on('request', (request) => {
      const url = request.url();
      if (/^http/.test(url) && !url.startsWith(site.url)) strays.push(url);
    });
    await page.setViewport({ width: 1280, height: 1400 });
    return page;
  }

  const follow = (page, selector) =>
    Promise.all([page.waitForNavigation(), page.locator(selector).click()]);

  async function signIn(user) {
    const page = await newTab();
    await page.goto(
      `${site.url}/wp-login.php?redirect_to=/wp-admin/profile.php`,
    );
    await page.evaluate(
      (user, password) => {
        document.querySelector('#user_login').value = user;
        document.querySelector('#user_pass').value = password;
      },
      user,
      site.password,
    );
    await follow(page, '#wp-submit');
    return page;
  }

  /** Gives the frame that holds the blocks, which newer versions put apart. */
  async function openEditor(page, id) {
    const screen = id ? `post.php?post=${id}&action=edit` : 'post-new.php';
    await page.goto(`${site.url}/wp-admin/${screen}`);
    const canvas = await page.waitForSelector(
      '.editor-post-title, [name=editor-canvas]',
    );
    return (await canvas.contentFrame()) ?? page.mainFrame();
  }

  function publish(page) {
    return page.evaluate(async () => {
      const editor = wp.data.dispatch('core/editor');
      editor.editPost({ title: 'A post', status: 'publish' });
      await editor.savePost();
      const { id, link } = wp.data.select('core/editor').getCurrentPost();
      return { id, link };
    });
  }

  /** A post with this content, as the classic editor saves it. */
  function post(page, content) {
    const data = { title: 'A post', status: 'publish', content };
    return page.evaluate(
      (data) => wp.apiFetch({ path: '/wp/v2/posts', method: 'POST', data }),
      data,
    );
  }

  async function paste(frame, selector, text) {
    await frame.evaluate((text) => navigator.clipboard.writeText(text), text);
    await frame.locator(selector).click();
    await frame.$eval(selector, (field) => field.select());
    await frame.page().keyboard.press('Insert', { commands: ['Paste'] });
  }

  async function chartIn(frame, scope) {
    return frame.$eval(
      scope,
      async (holder, tags) => {
        const chart = holder.querySelector(tags);
        await chart?.updateComplete;
        return {
          tag: chart?.localName,
          error: chart?.error?.message,
          parts: chart?.marks?.map(({ label, value }) => [label, value]),
          title: [
            ...(chart?.shadowRoot?.querySelectorAll('[part=title] text') ?? []),
          ]
            .map((line) => line.textContent)
            .join(' '),
          isHarmed: Boolean(window.ran || holder.querySelector('img, script')),
        };
      },
      TAGS.join(),
    );
  }

  async function previewed(frame) {
    await frame.waitForSelector(`${BLOCK} .preview[aria-busy=false]`);
    return chartIn(frame, `${BLOCK} .preview`);
  }

  /** What a reader who is not signed in gets. */
  async function read({ link }) {
    const page = await newTab();
    await page.goto(link);
    const chart = await chartIn(page, '.entry-content');
    const text = await page.$eval('.entry-content', (post) => post.innerText);
    const hasScript = await page.evaluate(() => 'NickelCharts' in window);
    await page.browserContext().close();
    return { chart, text, hasScript };
  }

  const waffle = (parts, title = '') => ({
    tag: 'waffle-chart',
    parts,
    title,
    isHarmed: false,
  });
  const votes = (yes) => [
    ['Yes', yes],
    [MARKUP, 46],
    ['Unsure', 6],
  ];
  const PETS = [
    ['Cats', 30],
    ['Dogs', 10],
  ];

  async function addBlock(frame) {
    await frame
      .locator('.block-editor-default-block-appender__content')
      .click();
    await author.keyboard.type('/chart');
    await author.locator('[role=option]::-p-text(Chart)').click();
  }

  const pickWaffle = (frame) =>
    frame.locator('.picture::-p-text(Waffle)').click();

  it('is installed from its zip', async () => {
    await admin.goto(`${site.url}/wp-admin/plugin-install.php?tab=upload`);
    const input = await admin.waitForSelector('#pluginzip');
    await input.uploadFile(join(ROOT, 'dist/nickel-charts-wordpress.zip'));
    await follow(admin, '#install-plugin-submit');
    await follow(admin, 'a::-p-text(Activate Plugin)');
    assert.ok(await admin.$('tr.active[data-plugin^=nickel-charts]'));
  });

  it('lets an author paste cells, pick a picture, see warnings and publish', async () => {
    const frame = await openEditor(author);
    await addBlock(frame);
    await paste(frame, '[name=data]', `${CELLS}\nTotal\t100`);
    await pickWaffle(frame);
    await paste(frame, `${BLOCK} [name=title]`, TITLE);
    assert.deepEqual(await previewed(frame), waffle(votes(48), TITLE));
    assert.match(
      await frame.$eval('.warning', (one) => one.textContent),
      /"Total"/,
    );

    blockPost = await publish(author);
    assert.deepEqual((await read(blockPost)).chart, waffle(votes(48), TITLE));
  });

  it('reopens the block whole, and publishes an edit', async () => {
    const frame = await openEditor(author, blockPost.id);
    assert.deepEqual(await previewed(frame), waffle(votes(48), TITLE));
    assert.deepEqual(
      await author.evaluate(() => [
        wp.data
          .select('core/block-editor')
          .getBlocks()
          .map((block) => block.isValid),
        wp.data.select('core/editor').isEditedPostDirty(),
      ]),
      [[true], false],
    );

    await frame.locator(`${BLOCK} .preview`).click();
    assert.equal(
      await frame.$eval('[name=data]', (field) => field.value),
      `${CELLS}\nTotal\t100`,
    );
    await paste(frame, '[name=data]', CELLS.replace('48', '58'));
    assert.deepEqual(await previewed(frame), waffle(votes(58), TITLE));
    await publish(author);
    assert.deepEqual((await read(blockPost)).chart, waffle(votes(58), TITLE));
  });

  it('takes an Excel file from the media library', async () => {
    const path = join(site.folder, 'pets.xlsx');
    writeFileSync(
      path,
      workbookOf({ Pets: sheetOf([['Pet', 'Count'], ...PETS]) }),
    );
    const frame = await openEditor(author);
    await addBlock(frame);
    await frame.locator('button::-p-text(Choose a CSV)').click();
    await (await author.waitForSelector('.moxie-shim input')).uploadFile(path);
    await author.waitForSelector(
      '.attachment.selected:not(.uploading) .filename',
    );
    await author.locator('.media-button-select:not([disabled])').click();
    await pickWaffle(frame);
    assert.deepEqual(await previewed(frame), waffle(PETS));
    assert.deepEqual((await read(await publish(author))).chart, waffle(PETS));
  });

  it('draws a shortcode in a classic post, also after an edit', async () => {
    const fileAddress = await author.evaluate(async () => {
      const body = new FormData();
      body.append(
        'file',
        new File(['Pet,Count\nCats,30\nDogs,10\n'], 'pets.csv'),
      );
      return (await wp.apiFetch({ path: '/wp/v2/media', method: 'POST', body }))
        .source_url;
    });
    const title = '"&gt;&lt;img src=x onerror=ran=1&gt;';
    const classic = await post(
      author,
      `Some words.\n\n[nickel_chart tag="waffle-chart" src="${fileAddress}" title='${title}' onclick="ran=1"]`,
    );
    const expected = waffle(PETS, '"><img src=x onerror=ran=1>');
    assert.deepEqual((await read(classic)).chart, expected);
    await addWordTo(author, classic);
    const { chart, text } = await read(classic);
    assert.deepEqual(chart, expected);
    assert.match(text, /One more/);
  });

  async function addWordTo(page, { id }) {
    const frame = await openEditor(page, id);
    await frame.locator('.mce-content-body p').click();
    await page.keyboard.type('One more word.');
    await frame.click('.editor-post-title');
    await page.waitForFunction(() =>
      wp.data
        .select('core/editor')
        .getEditedPostContent()
        .includes('One more word'),
    );
    await publish(page);
  }

  const TABLE = `<table><tr><th>Owner's pet</th><th>Count</th></tr><tr><td>Cats</td><td>30</td></tr><tr><td>Dogs</td><td>10</td></tr></table>`;

  it('keeps an author’s hand-written div, tag, and shortcode around a table', async () => {
    for (const content of [
      `<div data-nickel="waffle-chart" data-options='{"label": "Owner&#39;s pet"}'>${TABLE}</div>`,
      `<figure>\n<waffle-chart data='{"Cats": 30, "Dogs": 10}'>Mostly cats.</waffle-chart>\n</figure>`,
      `[nickel_chart tag="waffle-chart" label="Owner's pet"]${TABLE}[/nickel_chart]`,
    ]) {
      assert.deepEqual(
        (await read(await post(author, content))).chart,
        waffle(PETS),
        content,
      );
    }
  });

  it('keeps an administrator’s tag through the classic editor', async () => {
    await openEditor(admin);
    const classic = await post(
      admin,
      `Some words.\n\n<figure><waffle-chart values='{"Cats": 30, "Dogs": 10}'>Mostly cats.</waffle-chart></figure>`,
    );
    await addWordTo(admin, classic);
    assert.deepEqual((await read(classic)).chart, waffle(PETS));
  });

  it('names a tag that there is not, and loads no script without a chart', async () => {
    const { text, hasScript, chart } = await read(
      await post(author, '[nickel_chart tag="&lt;script&gt;"]'),
    );
    assert.match(text, /There is no chart .<script>/);
    assert.deepEqual([hasScript, chart.isHarmed], [false, false]);
  });

  it('leaves the table when it is switched off', async () => {
    await admin.goto(`${site.url}/wp-admin/plugins.php`);
    await follow(admin, '[data-plugin^=nickel-charts] .deactivate a');
    const { text, hasScript, chart } = await read(blockPost);
    assert.match(text, /Answer\s+Votes\s+Yes\s+58/);
    assert.ok(text.includes(MARKUP), text);
    assert.deepEqual([hasScript, chart.isHarmed], [false, false]);
  });

  it('asks no other server, and gives PHP nothing to complain of', () => {
    assert.deepEqual(strays, []);
    assert.doesNotMatch(readFileSync(site.log, 'utf8'), /nickel-charts/);
  });
});
