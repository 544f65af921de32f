import { expect, fixtureSync } from '@open-wc/testing';
import { chart, forEachTag, titleOf } from '../../../../test/charts.js';

const ROWS =
  '<tr><th>fruit<th>sold<tr><td>Apple<td>30<tr><td>Pear<td>16<tr><td>Plum<td>4';
const TABLE = `<table>${ROWS}</table>`;
const COLUMNS = {
  'sun-burst': { path: 'fruit', value: 'sold' },
  'waffle-chart': { label: 'fruit', value: 'sold' },
  'bar-100': { label: 'fruit', value: 'sold' },
  'five-cent-plot': { x: 'fruit', y: 'sold', legend: 'fruit' },
};

async function chartIn(holder) {
  await new Promise(requestAnimationFrame);
  await holder.firstElementChild.updateComplete;
  return holder.firstElementChild;
}

const textsOf = (element) =>
  [...element.shadowRoot.querySelectorAll('svg text')].map(
    (text) => text.textContent,
  );

forEachTag('asked for by a div', (tag) => {
  function holderWith(options, children = TABLE, attributes = '') {
    const json = JSON.stringify({ ...COLUMNS[tag], ...options });
    return fixtureSync(
      `<div style="width: 600px"><div data-nickel="${tag}" data-options='${json}' ${attributes}>${children}</div></div>`,
    ).firstElementChild;
  }

  it('takes the children, and draws as the tag does', async () => {
    const holder = holderWith({});
    const element = await chartIn(holder);
    expect([...holder.childNodes]).to.deep.equal([element]);
    expect(element.localName).to.equal(tag);
    expect(element.warnings).to.deep.equal([]);
    expect(element.marks).to.deep.equal((await chart(tag, '', TABLE)).marks);
  });

  it('takes its data from data-options too', async () => {
    const data = 'fruit,sold\nFig,1\nLime,3';
    for (const children of ['', 'Limes sell best.']) {
      const element = await chartIn(holderWith({ data }, children));
      expect(element.toCSV()).to.match(/Lime/);
    }
  });

  it('follows new options, new children and a new size', async () => {
    const holder = holderWith({}, TABLE, 'data-height="250"');
    expect((await chartIn(holder)).offsetHeight).to.equal(250);
    holder.dataset.options = JSON.stringify({ ...COLUMNS[tag], title: 'New' });
    expect(titleOf(await chartIn(holder)).textContent).to.equal('New');
    holder.innerHTML = TABLE.replace('Plum', 'Kiwi');
    holder.dataset.height = '320';
    const element = await chartIn(holder);
    expect(element.toCSV()).to.match(/Kiwi/);
    expect(element.offsetHeight).to.equal(320);
  });

  it('keeps the chart of a page that was saved after drawing', async () => {
    const holder = holderWith({}, `<${tag}>${TABLE}</${tag}>`);
    expect((await chartIn(holder)).toCSV()).to.match(/Pear/);
    expect(holder.querySelectorAll(tag)).to.have.length(1);
  });

  it('shows a caption as the title, and a figcaption under the chart', async () => {
    const children = `<table><caption>Fruit <b>sold</b></caption>${ROWS}</table><figcaption>Source: the till</figcaption>`;
    const plain = await chartIn(holderWith({}, children));
    expect(titleOf(plain).textContent).to.equal('Fruit sold');
    expect(textsOf(plain)).to.include('Source: the till');
    const titled = await chartIn(holderWith({ title: 'May' }, children));
    expect(titleOf(titled).textContent).to.equal('May');
    expect(textsOf(titled)).to.include('Fruit sold');
    const full = { title: 'a', subtitle: 'b', caption: 'Source: the till' };
    expect((await chartIn(holderWith(full, children))).warnings).to.deep.equal([
      'The <caption> "Fruit sold" is not shown, since title, subtitle and caption are all set. Remove one of them.',
    ]);
  });

  it('refuses rows that an editor has joined', async () => {
    for (const text of [
      'fruit,sold Apple,30 Red pear,16',
      'sold;fruit 30;Apple 16;Pear',
      'fruit sold Apple 30 Pear 16',
    ]) {
      const { error } = await chartIn(holderWith({}, text));
      expect(error?.message, text).to.match(/one line.*<table>/);
    }
  });
});

describe('a div that asks for a chart', () => {
  it('changes its chart with data-nickel', async () => {
    const holder = fixtureSync(`<div data-nickel="bar-100">${TABLE}</div>`);
    await chartIn(holder);
    holder.dataset.nickel = 'waffle-chart';
    const element = await chartIn(holder);
    expect(element.marks.map(({ blocks }) => blocks)).to.deep.equal([
      60, 32, 8,
    ]);
    expect(holder.querySelector('bar-100')).to.equal(null);
  });

  it('is left as it is in an editor, and where it names no chart', async () => {
    const html = `<div data-nickel="script">1</div><div contenteditable="true"><div data-nickel="bar-100">1,2</div></div>`;
    const page = fixtureSync(`<div>${html}</div>`);
    await new Promise(requestAnimationFrame);
    expect(page.innerHTML).to.equal(html);
  });

  it('reads a script that Markdown has made a paragraph of', async () => {
    const json = `{\n"values": {"Yes": 48, "No": 52},\n<p>&quot;title&quot;: &quot;R&amp;D&quot;\n}\n`;
    const holder = fixtureSync(
      `<div data-nickel="bar-100"><script type="application/json">${json}</script></div>`,
    );
    expect(titleOf(await chartIn(holder)).textContent).to.equal('R&D');
  });
});
