import { expect, fixtureSync, oneEvent } from '@open-wc/testing';
import {
  chart,
  CSV,
  forEachTag,
  markupOf,
  OTHER_CSV,
  record,
  ROWS,
} from '../../../../test/charts.js';

const TABLE = `<table><tr><th>fruit<th>sold${ROWS.map((row) => `<tr><td>${row.fruit}<td>${row.sold}`).join('')}</table>`;
const fileOf = (text) => URL.createObjectURL(new Blob([text]));
const json = (value) =>
  `<script type="application/json">${JSON.stringify(value)}</script>`;

forEachTag('data', (tag) => {
  let expected;
  before(async () => {
    const element = await chart(tag, '');
    element.data = ROWS;
    await element.updateComplete;
    expected = element.marks;
    expect(element.toCSV()).to.match(/Apple.*30/);
  });

  const sources = {
    'a CSV attribute': [`data="${CSV}"`],
    'a JSON attribute': [`data='${JSON.stringify(ROWS)}'`],
    'a file': [`src="${fileOf(CSV)}"`],
    'slotted JSON': ['', json(ROWS)],
    'slotted JSON with keywords': ['', json({ data: ROWS, locale: 'en' })],
    'slotted JSON with src': ['', json({ src: fileOf(CSV) })],
    'a file, with slotted keywords': [
      `src="${fileOf(CSV)}"`,
      json({ locale: 'en' }),
    ],
    'indented slotted CSV': [
      '',
      `<script type="text/csv">\n\t\t${CSV.replaceAll('\n', '\n\t\t')}\n\t</script>`,
    ],
    'a table': ['', TABLE],
    'a table, with slotted keywords': ['', TABLE + json({ locale: 'en' })],
    'plain text': ['', CSV],
    'CSV that an editor rewrote': [
      '',
      '<p>fruit,sold<br>\n“Apple”,&nbsp;30</p><p>Pear,16<br />Plum,4</p>',
    ],
    'JSON that an editor rewrote': [
      '',
      `<p>${JSON.stringify(ROWS, null, 1)
        .replace(/"(\w+)"/g, '“$1”')
        .replaceAll('\n ', '<br>&nbsp;')}</p>`,
    ],
  };
  for (const [name, [attributes, children]] of Object.entries(sources)) {
    it(`draws the same from ${name}`, async () => {
      const element = await chart(tag, attributes, children);
      expect(element.error).to.equal(null);
      expect(element.warnings).to.deep.equal([]);
      expect(element.marks).to.deep.equal(expected);
    });
  }

  it('takes property, attribute, src and children in that order', async () => {
    const one = (fruit) => `fruit,sold\n${fruit},1`;
    const element = await chart(
      tag,
      `data="${one('Second')}" src="${fileOf(one('Third'))}"`,
      one('Fourth'),
    );
    const steps = {
      First: () => (element.data = one('First')),
      Second: () => (element.data = null),
      Third: () => element.removeAttribute('data'),
      Fourth: () => element.removeAttribute('src'),
    };
    for (const [fruit, step] of Object.entries(steps)) {
      step();
      await element.updateComplete;
      expect(element.toCSV()).to.contain(fruit);
    }
  });

  it('redraws by itself when a child changes', async () => {
    const element = await chart(tag, '', TABLE);
    element.querySelector('td').firstChild.data = 'Quince';
    await oneEvent(element, 'chart-render');
    expect(element.toCSV()).to.contain('Quince');
    element.textContent = OTHER_CSV;
    await oneEvent(element, 'chart-render');
    expect(element.toCSV()).to.contain('Lime');
  });

  it('reads the same object again when it is assigned again, and never changes it', async () => {
    const element = await chart(tag, '');
    const rows = ROWS.map((row) => Object.freeze({ ...row }));
    element.data = rows;
    await element.updateComplete;
    rows.push({ fruit: 'Fig', sold: 9 });
    element.data = rows;
    await element.updateComplete;
    expect(element.toCSV()).to.contain('Fig');
  });

  it('shows only the newer of two files', async () => {
    const element = await chart(tag, '');
    const renders = record(element, 'chart-render');
    element.src = '/node_modules/vega-datasets/data/flights-200k.json';
    await new Promise((resolve) => setTimeout(resolve));
    element.src = fileOf(OTHER_CSV);
    await element.updateComplete;
    expect(element.toCSV()).to.contain('Lime');
    expect(renders).to.have.length(1);
  });

  it('is quiet while it has no data, and fills when data arrives', async () => {
    const element = await chart(tag, '');
    expect(element.error).to.equal(null);
    expect(element.marks).to.deep.equal([]);
    expect(element.shadowRoot.querySelector('[role=alert]')).to.equal(null);
    expect(element.shadowRoot.textContent).to.contain('No data');
    element.data = ROWS;
    await element.updateComplete;
    expect(element.shadowRoot.textContent).not.to.contain('No data');
  });

  it('shows bad input in place of the chart, harms no neighbour, and recovers', async () => {
    const parent = fixtureSync(
      `<div>${markupOf(tag, `data='{"a": 1,\n "b"}'`)}${markupOf(tag, `data="${CSV}"`)}</div>`,
    );
    const errors = record(parent, 'chart-error');
    const [bad, good] = parent.children;
    await Promise.all([bad.updateComplete, good.updateComplete]);
    expect(bad.shadowRoot.querySelector('[role=alert]').textContent).to.match(
      /line 2, column/,
    );
    expect(bad.shadowRoot.querySelector('svg')).to.equal(null);
    expect(errors).to.deep.equal([{ error: bad.error }]);
    expect(() => bad.toSVG()).to.throw(/line 2/);
    expect(good.marks).not.to.be.empty;
    bad.data = ROWS;
    await bad.updateComplete;
    expect(bad.error).to.equal(null);
    expect(bad.shadowRoot.querySelector('[role=alert]')).to.equal(null);
  });

  it('names a missing file, and a web page where data was expected', async () => {
    expect(
      (await chart(tag, 'src="/no-such-file.csv"')).error.message,
    ).to.match(/no-such-file\.csv.*404/);
    const page = fileOf('<!doctype html><html><body>Sign in</body></html>');
    expect((await chart(tag, `src="${page}"`)).error.message).to.match(
      /web page/,
    );
  });
});
