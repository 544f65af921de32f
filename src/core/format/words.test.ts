import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EVERY_CHART } from '../../../test/every-chart.js';
import { textsOf } from '../../../test/scene-text.js';
import { drawChart, plot, registerWords, sunburst } from '../index.js';
import { targetsIn } from '../scene/targets.js';
import { ANALYSIS_PHRASES } from './words/analysis.js';
import { COMMON_PHRASES } from './words/common.js';
import { PLOT_PHRASES } from './words/plots.js';

const TREE = { data: { 'a/b': 1200.5, c: 2000 } };

const drawnTexts = (scene) => textsOf(scene).map((one) => one.text ?? one);
const centreOf = async (spec, page?) =>
  drawnTexts((await drawChart(sunburst, { ...TREE, ...spec }, page)).scene);

/** All that a reader sees or hears of a drawing, but for the table. */
function wordsOf({ scene, name }) {
  const pointed = scene.targets
    .flatMap((targets) => [...targetsIn(targets)])
    .flatMap(({ label, tooltip }) => [
      label,
      tooltip?.title,
      ...(tooltip?.rows?.flat() ?? []),
    ]);
  return [name, scene.summary, ...drawnTexts(scene), ...pointed].join(' ');
}

test('each translation has the fields of its English, and no phrase is there twice', () => {
  const entries = [COMMON_PHRASES, PLOT_PHRASES, ANALYSIS_PHRASES].flatMap(
    Object.entries,
  );
  const fieldsOf = (text) => text.match(/\{\w+\}/g)?.sort();
  for (const [phrase, translation] of entries) {
    for (const text of Object.values(translation))
      assert.deepEqual(fieldsOf(text), fieldsOf(phrase), `${text}`);
  }
  assert.equal(
    new Set(entries.map(([phrase]) => phrase.toLowerCase())).size,
    entries.length,
  );
});

test('in Japanese, no chart says an English word that its spec does not hold', async () => {
  const found = [];
  for (const { name, chart, spec } of EVERY_CHART) {
    const own = new Set(
      JSON.stringify({ ...spec, kind: '' })
        .replace(/"(?!a"|b"|value|name|side|st(art|op))\w+":/g, '')
        .toLowerCase()
        .match(/[a-z]+/g),
    );
    const drawn = await drawChart(
      chart,
      { ...spec, title: undefined },
      { locale: 'ja' },
    );
    const words =
      wordsOf(drawn)
        .toLowerCase()
        .match(/[a-z]{3,}(?!\w*…)/g) ?? [];
    for (const word of new Set(words))
      if (!own.has(word) && !/^[lu]cl$/.test(word))
        found.push(`${name}: ${word}`);
  }
  assert.deepEqual(found, []);
});

test('the keyword words changes a phrase, in any case, and warns of one that is never said', async () => {
  assert.ok((await centreOf({ words: { total: 'All' } })).includes('All'));
  const { warnings } = await drawChart(sunburst, {
    ...TREE,
    words: { Totl: 'All' },
  });
  assert.match(warnings.join(), /words has "Totl".*Did you mean "Total"\?/);
  await assert.rejects(
    drawChart(sunburst, {
      ...TREE,
      words: { 'Largest: {list}.': '{lust}' },
    }).then(({ scene }) => scene.summary),
    /words has no field \{lust\}/,
  );
});

test('registerWords adds a language, and changes a region’s words alone', async () => {
  registerWords('sv', { Total: 'Summa' });
  registerWords('de_CH', { Total: 'Insgesamt' });
  for (const [locale, word] of [
    ['sv-FI', 'Summa'],
    ['de-CH', 'Insgesamt'],
    ['de-AT', 'Gesamt'],
    ['fi', 'Total'],
  ])
    assert.ok((await centreOf({}, { locale })).includes(word), locale);
  assert.throws(() => registerWords('Swedish!', {}), /takes a language tag/);
});

test('a user’s column keeps its name, and one that the chart makes up is translated', async () => {
  const data = { Value: [1, 2], day: ['2024-01-05', '2024-02-05'] };
  const spec = { data, kind: 'bar', x: 'month(day)', y: 'Value' };
  const { summary } = (await drawChart(plot, spec, { locale: 'de' })).scene;
  assert.match(summary, /^Balkendiagramm: Value .* über Monat/);
});

test('an Arabic axis uses one set of digits', async () => {
  const dates = ['2020-01-01', '2024-06-01'];
  // prettier-ignore
  const specs = [
    { data: { x: [1990, 2020], y: [0, 2e7] } },
    { data: { x: dates, y: [1e-9, 5e-9] } },
    { data: { x: [1, 1e9], y: [1e-8, 1e20] }, ax_scale: 'log' },
    { data: { x: ['2020 Q1', '2020 Q4'], y: ['0:05:00', '1:30:00'] } },
    { data: { x: ['2020-01-01 10:00', '2020-01-01 14:00'], y: [1e16, 5e16] } },
    { data: { x: [1, 2], y: [1e6, 2e6] }, sci_y: true },
    { data: { x: [1, 2], y: [1e6, 2e6] }, theme: 'gray', y_format: '{:,.1f}' },
  ];
  const mixed = [];
  for (const spec of specs) {
    const texts = drawnTexts(
      (await drawChart(plot, { x: 'x', y: 'y', ...spec }, { locale: 'ar-EG' }))
        .scene,
    );
    if (/[0-9⁰¹²³⁴-⁹]/.test(texts.join()) || !/[٠-٩]/.test(texts.join()))
      mixed.push(texts.join(' '));
  }
  assert.deepEqual(mixed, []);
});
