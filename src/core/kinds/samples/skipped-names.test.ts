import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawPlot } from '../../../../test/plot-drawing.js';
import { textsOf } from '../../../../test/scene-text.js';
import { withSkippedNames } from './skipped-names.js';

// prettier-ignore
for (const [given, expected, locale = 'en'] of [
  ['Jan Feb May', 'Jan Feb Mar Apr May'],
  ['May April January', 'May April March February January'],
  ['NOV DEC FEB', 'NOV DEC JAN FEB'],
  ['Mo Tu Th', 'Mo Tu We Th'],
  ['Januar Februar April', 'Januar Februar März April', 'de'],
  ['Jan Apr Jul Oct', 'Jan Apr Jul Oct'],
  ['Jan May Feb Jul', 'Jan May Feb Jul'],
  ['Jan Feb Otto', 'Jan Feb Otto'],
]) {
  test(`${given} is drawn as ${expected}`, () =>
    assert.equal(withSkippedNames(given.split(' '), locale).join(' '), expected));
}

test('bars and cells over weekdays keep their gaps, but not in gray', async () => {
  const data = { day: ['Fri', 'Mon', 'Tue'], n: [3, 1, 2], site: [...'aab'] };
  const days = async (spec) => {
    const { scene } = await drawPlot({ data, x: 'day', ...spec });
    return textsOf(scene)
      .filter((text) => /^(Mon|Tue|Wed|Thu|Fri)$/.test(text))
      .join(' ');
  };
  const bars = { kind: 'bar', y: 'n' };
  assert.equal(await days(bars), 'Mon Tue Wed Thu Fri');
  assert.equal(
    await days({ kind: 'heatmap', y: 'site', z: 'n' }),
    'Mon Tue Wed Thu Fri',
  );
  assert.equal(await days({ ...bars, theme: 'gray' }), 'Mon Tue Fri');
});
