import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { registerTheme, render } from '../index.js';

const STAFF = `Name,Team,Site,Year,Pay,Days
Ada Private,Sales,North,2023,"$51,000",3
Bo Private,Sales,South,2024,"$48,500",5
Cy Private,"Care, home",North,2023,"$39,000",8
Di Private,"Care, home",South,2024,"$41,250",2
Ed Private,Board,Hidden Isle,2024,"$99,999",1`;
const filter = 'Team != "Board"';
const CHARTS = [
  ['sun-burst', { path: 'Team,Site', value: 'Pay' }],
  ['waffle-chart', { label: 'Team', value: 'Pay' }],
  ['bar-100', { bar: 'Site', label: 'Team', value: 'Pay' }],
  ['five-cent-plot', { kind: 'bar', x: 'Team', y: 'Pay', legend: 'Site' }],
];

const specIn = (html) =>
  JSON.parse(/<script type="application\/json">(.*?)<\/script>/.exec(html)[1]);

describe('toEmbed', () => {
  for (const [tag, keywords] of CHARTS) {
    it(`gives <${tag}> its picture, and only the data that it uses`, async () => {
      const chart = await render(tag, { data: STAFF, filter, ...keywords });
      const embed = await chart.toEmbed();
      assert.match(
        embed,
        new RegExp(`^<${tag} [^>]*><script.*</script><svg .*</svg></${tag}>$`),
      );
      assert.doesNotMatch(embed, /Private|Board|Hidden|99,999|Days|2023/);
      assert.equal((await render(tag, specIn(embed))).svg, chart.svg);
      assert.deepEqual(chart.warnings, []);
    });
  }

  it('drops the fields of records and columns that are not drawn', async () => {
    const columns = { k: ['a', 'b'], v: [1, 3], note: ['secret', 'secret'] };
    const records = [
      { k: 'a', v: 1, note: 'secret' },
      { k: 'b', v: 3, note: 'secret' },
    ];
    for (const data of [columns, records]) {
      const chart = await render('bar-100', { data, label: 'k', value: 'v' });
      const embed = await chart.toEmbed();
      assert.doesNotMatch(embed, /secret/);
      assert.equal((await render('bar-100', specIn(embed))).svg, chart.svg);
    }
  });

  it('finds the columns that a chart chose by itself', async () => {
    const data = 'Pet,Count,id\nCats,30,70701\nDogs,10,70702';
    const embed = await (await render('waffle-chart', { data })).toEmbed();
    assert.equal(specIn(embed).data, 'Pet,Count\nCats,30\nDogs,10');
  });

  it('keeps a column that only the tooltip shows, and the rows of each layer', async () => {
    const spec = { data: STAFF, kind: 'scatter', x: 'Days', y: 'Pay' };
    const tips = await render('five-cent-plot', { ...spec, tooltip: 'Name' });
    assert.match(specIn(await tips.toEmbed()).data, /Ada Private/);

    const layers = ['Sales', 'Board'].map((team) => ({
      filter: `Team == "${team}"`,
    }));
    const layered = await render('five-cent-plot', { ...spec, layers });
    const { data } = specIn(await layered.toEmbed());
    assert.match(data, /Sales.*Board/s);
    assert.doesNotMatch(data, /Care|Private/);
  });

  it('keeps text as text', async () => {
    const markup = '</script><img src=x onerror="ran=1"><!--';
    const spec = { data: { [markup]: 1 }, title: markup };
    const embed = await (await render('waffle-chart', spec)).toEmbed();
    assert.doesNotMatch(embed, /<img|<!--/);
    assert.equal(specIn(embed).title, markup);
  });

  it('carries a registered theme, and its language', async () => {
    registerTheme('embedded', { theme: 'gray', palette: ['#123456'] });
    const spec = { data: { a: 1 }, theme: 'embedded' };
    const { theme, locale } = specIn(
      await (await render('bar-100', spec)).toEmbed(),
    );
    assert.deepEqual(theme, { theme: 'gray', palette: ['#123456'] });
    assert.equal(locale, 'en');
  });

  it('is the picture alone, with a warning, where the chart needs code', async () => {
    const spec = { data: { a: 1 }, format_text: () => 'x' };
    const chart = await render('sun-burst', spec);
    assert.match(await chart.toEmbed(), /^<svg .*<\/svg>$/);
    assert.match(chart.warnings.join(), /still picture.*a function/);
  });
});
