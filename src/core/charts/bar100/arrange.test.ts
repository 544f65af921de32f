import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { drawBars, marksOf, textsIn } from '../../../../test/bar-charts.js';

const data = 'who,No,Unsure,Yes\nb10,1,2,7\nb9,50,40,10\na,6,2,12';

describe('sorting', () => {
  for (const [keywords, expected] of [
    [{}, 'b10 b9 a'],
    [{ sort: 'Yes' }, 'b10 a b9'],
    [{ sort: 'Yes', sort_order: 'ascending' }, 'b9 a b10'],
    [{ sort: 'No,Yes' }, 'a b10 b9'],
    [{ sort: true }, 'b9 a b10'],
    [{ sort: 'name' }, 'a b9 b10'],
    [{ sort: 'total' }, 'b9 a b10'],
  ]) {
    it(`with ${JSON.stringify(keywords)} gives ${expected}`, async () => {
      const { scene } = await drawBars({ data, ...keywords });
      const names = textsIn(scene, 'names').sort((a, b) => a.y - b.y);
      assert.equal(names.map(({ text }) => text).join(' '), expected);
    });
  }

  it('goes by time where names are dates', async () => {
    const marks = await marksOf({
      data: 't,a,b\n2001-04-01,1,1\n2001-01-01,1,1',
      sort: 'name',
    });
    assert.equal(marks[0].bar, 'Jan 2001');
  });

  it('puts the labels of order first', async () => {
    const marks = await marksOf({ data, order: 'Yes' });
    assert.deepEqual(
      marks.slice(0, 3).map(({ label }) => label),
      ['Yes', 'No', 'Unsure'],
    );
  });

  it('suggests the label that was meant', async () => {
    for (const keyword of ['sort', 'order', 'diverging']) {
      await assert.rejects(
        drawBars({ data, [keyword]: 'Yess' }),
        /Did you mean "Yes"/,
      );
    }
  });
});

describe('a diverging scale', () => {
  for (const [diverging, expected] of [
    ['Unsure', [-20, -70, -35]],
    [true, [-20, -70, -35]],
    ['No,Unsure', [-10, -50, -30]],
    [2, [-30, -90, -40]],
  ]) {
    it(`centres on ${diverging}`, async () => {
      const marks = await marksOf({ data, diverging });
      const firsts = marks.filter(({ label }) => label === 'No');
      assert.deepEqual(
        firsts.map(({ start }) => Math.round(start)),
        expected,
      );
    });
  }

  it('centres a bar that lacks the middle label on the gap', async () => {
    const values = { x: { No: 1, Unsure: 1, Yes: 1 }, y: { No: 1, Yes: 3 } };
    assert.equal(
      (await marksOf({ values, diverging: 'Unsure' }))[3].start,
      -25,
    );
  });

  it('is red on one side and blue on the other, with ticks that count outwards', async () => {
    const { scene } = await drawBars({ data, diverging: true });
    const redness = scene
      .marks()
      .map(
        ({ color }) =>
          parseInt(color.slice(1, 3), 16) - parseInt(color.slice(5), 16),
      );
    assert.ok(redness[0] > 80 && Math.abs(redness[1]) < 10 && redness[2] < -80);
    const ticks = textsIn(scene, 'tick-labels').map(({ text }) => text);
    assert.equal(ticks.join(' '), '50% 25% 0% 25% 50% 75%');
  });

  it('refuses two labels that are not neighbours', async () => {
    await assert.rejects(
      drawBars({ data, diverging: 'No,Yes' }),
      /two neighbours/,
    );
  });
});
