// A large array that Vue has made reactive.
import assert from 'node:assert/strict';
import { it } from 'node:test';

const ROWS = 100_000;

export function itReadsAReactiveArrayOnce(session) {
  it('reads a reactive array once, draws once and writes nothing', async () => {
    const { reads, ...seen } = await session.page.evaluate(watchManyRows);
    // The search for totals may read a column that is not drawn.
    assert.deepEqual([reads.hour, reads.inside], [ROWS, ROWS]);
    assert.ok(reads.outside <= ROWS, `${reads.outside} reads`);
    assert.deepEqual(seen, {
      isReactive: true,
      rowsDrawn: ROWS,
      drawings: 1,
      writes: 0,
      isArrayUnchanged: true,
    });
  });
}

/** Runs in the page. Vue sets the property before the chart reads it, which leaves a moment to put a spy on each row. */
async function watchManyRows() {
  const chart = document.querySelector('five-cent-plot');
  const reads = { hour: 0, inside: 0, outside: 0 };
  const counts = { drawings: 0, writes: 0 };
  const spy = {
    get(row, key) {
      if (Object.hasOwn(reads, key)) reads[key]++;
      return row[key];
    },
    set: () => ++counts.writes,
    defineProperty: () => ++counts.writes,
    deleteProperty: () => ++counts.writes,
  };

  const assigned = new Promise((resolve) => {
    function set(rows) {
      const raw = rows.__v_raw;
      raw.forEach((row, index) => (raw[index] = new Proxy(row, spy)));
      delete chart.data;
      chart.data = rows;
      resolve({ raw, before: [...raw] });
    }
    Object.defineProperty(chart, 'data', { configurable: true, set });
  });
  chart.addEventListener('chart-render', () => counts.drawings++);
  document.querySelector('#many').click();
  const { raw, before } = await assigned;
  await chart.updateComplete;
  // A second drawing would follow an observer's report, in the next frames.
  for (let frame = 0; frame < 5; frame++)
    await new Promise(requestAnimationFrame);

  return {
    isReactive: chart.data.__v_isReactive,
    rowsDrawn: chart.marks.find((mark) => mark.type === 'series').y.length,
    reads,
    ...counts,
    isArrayUnchanged:
      Object.isExtensible(raw) &&
      Reflect.ownKeys(raw).length === before.length + 1 &&
      before.every((row, index) => row === raw[index]),
  };
}
