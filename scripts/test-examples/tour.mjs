// The four apps show the same page, so one tour drives them all. Each step starts where the last ended.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { TAGS } from '../project.mjs';
import { shown } from './page.mjs';

const field = (chart, name) => chart.marks.map((mark) => mark[name]);
const ofType = (chart, type) => chart.marks.filter((one) => one.type === type);
const seriesOf = (plot) => ofType(plot, 'series').map((series) => series.y);

export function itBindsAndListens(session) {
  let unstyled;

  async function charts() {
    const all = [];
    for (const tag of TAGS) all.push(await shown(session.page, tag));
    for (const { error } of all) assert.equal(error, null);
    const [sunburst, waffle, bar, plot] = all;
    return { sunburst, waffle, bar, plot };
  }

  async function status() {
    await charts();
    return session.page.$eval('output', (output) => output.textContent);
  }

  it('draws the bound data, and is quiet where there is none yet', async () => {
    const { sunburst, waffle, bar, plot } = await charts();
    assert.deepEqual(field(waffle, 'blocks'), [60, 40]);
    assert.equal(waffle.title, null);
    assert.deepEqual(field(bar, 'percent'), [75, 25, 50, 50]);
    assert.deepEqual(seriesOf(plot), [[20, 21, 22]]);
    const labelColor = plot.textColors[plot.texts.indexOf('hour')];
    assert.equal(labelColor, 'rgb(201, 42, 42)');
    assert.deepEqual(sunburst.marks, []);
    assert.match(sunburst.note, /No data/);
  });

  it('follows new data', async () => {
    await session.page.click('#add');
    unstyled = await charts();
    const { sunburst, waffle, bar, plot } = unstyled;
    assert.deepEqual(field(waffle, 'blocks'), [80, 20]);
    assert.deepEqual(field(bar, 'percent'), [75, 25, 50, 50, 20, 80]);
    assert.deepEqual(seriesOf(plot), [[20, 21, 22, 20]]);
    assert.deepEqual(field(sunburst, 'value').sort(), [10, 30, 60, 70]);
  });

  it('follows text, numbers, booleans, lists and objects', async () => {
    await session.page.click('#styled');
    const { sunburst, waffle, bar, plot } = await charts();
    assert.equal(waffle.title, 'Poll');
    assert.deepEqual(field(waffle, 'blocks'), [32, 8]);
    assert.deepEqual(field(waffle, 'color'), ['#0b7285', '#f08c00']);
    assert.deepEqual(field(sunburst, 'value'), [70, 30]);
    assert.equal(bar.marks[0].color, '#2b8a3e');
    const hasText = (chart) =>
      ['80%', 'Agree'].map((text) => chart.texts.includes(text));
    assert.deepEqual(hasText(unstyled.bar), [false, true]);
    assert.deepEqual(hasText(bar), [true, false]);
    assert.deepEqual(seriesOf(plot)[1], [5, 6, 7, 8]);
    assert.deepEqual(ofType(plot, 'panel')[0].yDomain, [0, 50]);
  });

  it('goes back to the defaults on null', async () => {
    await session.page.click('#styled');
    assert.deepEqual(await charts(), unstyled);
  });

  it('hears a click and a key', async () => {
    const { page } = session;
    await page.click('waffle-chart');
    assert.equal(await status(), 'Selected Yes');

    await page.$eval('sun-burst', (chart) => chart.focus());
    await page.keyboard.press('Home');
    await page.keyboard.press('Enter');
    assert.equal(await status(), 'Zoomed into Staff');
  });

  it('calls a method through a reference', async () => {
    await session.page.click('#export');
    assert.match(await status(), /Yes,32.*No,8/s);
  });
}
