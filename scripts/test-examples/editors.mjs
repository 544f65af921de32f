// Charts saved by real editors and a real sanitiser, with the settings that the manual quotes.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { installExample } from './install.mjs';
import { openFolder, shown } from './page.mjs';

const TITLE = `Ann's "poll" & more`;
const OPTIONS = JSON.stringify({ title: TITLE }).replace("'", '&#39;');
const TABLE =
  '<table><caption>Asked in May</caption><tr><th>Answer</th><th>Votes</th></tr><tr><td>Yes &lt;b&gt;</td><td>3</td></tr><tr><td>No</td><td>1</td></tr></table>';
const VALUES = JSON.stringify({ values: { 'Yes b': 3, No: 1 } });

export function describeEditors(name, folder, tarball) {
  describe('a chart that an editor has saved', { concurrency: 1 }, () => {
    let session;
    before(async () => {
      await installExample(name, tarball, folder);
      session = await openFolder(folder);
      await session.page.waitForFunction('window.savedBy');
    });
    after(() => session?.close());

    async function published(editor, html) {
      await session.page.evaluate(
        (editor, html) => {
          const post =
            document.querySelector('article') ??
            document.body.appendChild(document.createElement('article'));
          post.innerHTML = window.savedBy[editor](`<p>Before</p>${html}`);
        },
        editor,
        html,
      );
      const chart = await shown(session.page, 'article waffle-chart');
      assert.equal(chart.error, null);
      assert.deepEqual(
        chart.marks.map(({ blocks }) => blocks),
        [75, 25],
      );
      return chart;
    }

    for (const editor of ['DOMPurify', 'TinyMCE', 'CKEditor']) {
      it(`draws as a div with a table, after ${editor}`, async () => {
        const html = `<div data-nickel="waffle-chart" data-options='${OPTIONS}'>${TABLE}</div>`;
        const { title, texts, marks } = await published(editor, html);
        assert.deepEqual([title, marks[0].label], [TITLE, 'Yes <b>']);
        assert.ok(texts.includes('Asked in May'), texts.join());
      });

      it(`draws as a div with its data in the options, after ${editor}`, () =>
        published(
          editor,
          `<div data-nickel="waffle-chart" data-options='${VALUES}'>Most said yes.</div>`,
        ));
    }

    it('draws as a tag, after TinyMCE', () =>
      published(
        'TinyMCE',
        `<waffle-chart rows="4" columns="25">${TABLE}</waffle-chart>`,
      ));
  });
}
