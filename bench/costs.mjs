// Our own figures, with no peer: growth, memory, the reader's steps, the heap and bytes.
import { spawnSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { ROOT } from '../scripts/project.mjs';
import { OURS } from './libraries.mjs';
import { median, timeAtRest, timeToScreen, timeWorkload } from './timing.mjs';
import { workloadNamed } from './workloads.mjs';

const GROWING = [
  'sunburst',
  'waffle',
  'bars',
  'scatter',
  'line',
  'histogram',
  'boxes',
  'csv',
  'series',
  'panels',
  'categories',
  'fits',
];
const HOVERED = [
  'sunburst',
  'waffle',
  'bars',
  'scatter',
  'line',
  'histogram',
  'boxes',
  'heatmap',
];
const ZOOMED = ['scatter', 'line', 'heatmap'];
const STEPS = 11;

/** In bytes: JavaScript's objects, its typed arrays, and the DOM. */
async function heldMemory(session) {
  // The second collection takes what the first one's finalizers let go.
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const heap = await session.send('Runtime.getHeapUsage');
  return heap.usedSize + heap.backingStorageSize + heap.embedderHeapUsedSize;
}

function addedMemory(stage, workload) {
  return stage.withPage(OURS, workload, async (page, session) => {
    const before = await heldMemory(session);
    await timeToScreen(session, () => page.evaluate(() => window.run.draw()));
    return (await heldMemory(session)) - before;
  });
}

/** The time and memory of each workload and of a tenth of it. */
export async function growth(stage, runs) {
  const rows = [];
  for (const whole of GROWING.map(workloadNamed)) {
    const tenth = {
      ...whole,
      name: `${whole.name}-tenth`,
      size: whole.size / 10,
    };
    const measure = async (workload) => {
      const [{ time }] = await timeWorkload(
        stage,
        workload,
        [OURS],
        Math.min(runs, 3),
      );
      return { time, memory: await addedMemory(stage, workload) };
    };
    rows.push({
      title: whole.title,
      tenth: await measure(tenth),
      whole: await measure(whole),
    });
  }
  return rows;
}

/** Makes a step until enough have changed the picture, as a pointer over empty space changes nothing. */
async function timeSteps(page, session, event, step) {
  const times = [];
  await page.evaluate((type) => {
    window.heard = 0;
    document.addEventListener(type, () => window.heard++);
  }, event);
  const rest = await timeAtRest(page, session);
  let last = rest.picture;
  for (let at = 0; times.length < STEPS && at < 8 * STEPS; at++) {
    const { time, picture } = await timeToScreen(session, () => step(at));
    if (picture !== last) times.push(Math.max(0, time - rest.time));
    last = picture;
  }
  if (!(await page.evaluate(() => window.heard)) || times.length < STEPS)
    throw new Error(`Too few steps led to ${event}.`);
  return { time: median(times), most: Math.max(...times) };
}

/** To places scattered over the middle of the chart. */
const hoverAt = (page, at) =>
  page.mouse.move(200 + ((at * 247) % 400), 150 + ((at * 145) % 350));

async function timeGestures(page, session) {
  await page.mouse.move(400, 320);
  await page.keyboard.down('Control');
  const zoom = await timeSteps(page, session, 'chart-zoom', () =>
    page.mouse.wheel({ deltaY: -10 }),
  );
  await page.keyboard.up('Control');
  await page.keyboard.down('Shift');
  await page.mouse.down();
  const pan = await timeSteps(page, session, 'chart-zoom', (at) =>
    page.mouse.move(410 + 10 * at, 320),
  );
  return { zoom, pan };
}

export async function readerSteps(stage) {
  const rows = [];
  for (const workload of HOVERED.map(workloadNamed)) {
    const row = await stage.withPage(OURS, workload, async (page, session) => {
      await page.evaluate(() => window.run.draw());
      const hover = await timeSteps(page, session, 'chart-hover', (at) =>
        hoverAt(page, at),
      );
      const gestures = ZOOMED.includes(workload.name)
        ? await timeGestures(page, session)
        : {};
      return { title: workload.title, hover, ...gestures };
    });
    rows.push(row);
  }
  return rows;
}

/** From the release of the mouse button to the picture of all four charts. */
function timeBrush(stage) {
  return stage.withPage(OURS, workloadNamed('brush'), async (page, session) => {
    await page.evaluate(() => window.run.draw());
    const rest = await timeAtRest(page, session);
    const times = [];
    for (let at = 0; at < STEPS; at++) {
      await page.mouse.move(90 + 5 * at, 120);
      await page.mouse.down();
      await page.mouse.move(260 + 5 * at, 480);
      await timeToScreen(session, () => undefined);
      const { time, picture } = await timeToScreen(session, async () => {
        await page.mouse.up();
        await page.evaluate(() => window.run.updated());
      });
      if (picture !== (await timeAtRest(page, session)).picture)
        throw new Error('The brush was timed before its charts were complete.');
      times.push(time - rest.time);
    }
    if (!(await page.evaluate(() => window.source.selection.length)))
      throw new Error('The brush selected nothing.');
    return median(times);
  });
}

/** The longest task of the main thread, by the browser's trace, from making a page of small charts until it is at rest. */
function longestTask(stage) {
  return stage.withPage(OURS, workloadNamed('page'), async (page) => {
    await page.tracing.start({
      categories: ['-*', 'disabled-by-default-devtools.timeline'],
    });
    await page.evaluate(() => window.run.draw());
    await pause(2000);
    const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
    const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
    const mainThreads = traceEvents
      .filter(({ args }) => args?.name === 'CrRendererMain')
      .map(threadOf);
    const lengths = traceEvents
      .filter((one) => one.name === 'RunTask' && one.dur)
      .filter((one) => mainThreads.includes(threadOf(one)))
      .map(({ dur }) => dur / 1000);
    if (!lengths.length) throw new Error('The trace holds no task.');
    return lengths.reduce((a, b) => Math.max(a, b));
  });
}

/** Times that have a limit of their own, and no peer. */
export async function ownTimes(stage, runs) {
  const medianOf = async (measure) => {
    const times = [];
    while (times.length < runs) times.push(await measure(stage));
    return median(times);
  };
  const [first, clustering] = ['first-line', 'clustering'].map(workloadNamed);
  const [ours, bare] = await timeWorkload(stage, first, [OURS, 'bare'], runs);
  return [
    { title: first.title, time: ours.time, most: 27 },
    {
      title: 'The same as one string of SVG, with no library',
      time: bare.time,
    },
    {
      title: 'The longest task on a page of 100 charts',
      time: await medianOf(longestTask),
      most: 50,
    },
    {
      title: workloadNamed('brush').title,
      time: await medianOf(timeBrush),
      most: 100,
    },
    {
      title: clustering.title,
      time: (await timeWorkload(stage, clustering, [OURS], 1))[0].time,
      most: 4400,
    },
  ];
}

/** Runs in the page. The four tags take turns, ten charts on screen at a time. */
async function makeAndRemove(count) {
  const tags = ['sun-burst', 'waffle-chart', 'bar-100', 'five-cent-plot'];
  for (let made = 0; made < count; made += 10) {
    const charts = Array.from({ length: 10 }, (_, at) => {
      const chart = document.createElement(tags[(made + at) % tags.length]);
      const isPlot = chart.localName === 'five-cent-plot';
      chart.options = isPlot
        ? { x: [1, 2, 3], y: [30, 16, 4] }
        : { data: { Yes: 30, No: 16, Unsure: 4 } };
      return chart;
    });
    document.body.append(...charts);
    await Promise.all(charts.map((chart) => chart.updateComplete));
    await new Promise(requestAnimationFrame);
    for (const chart of charts) {
      if (!chart.marks.length) throw chart.error;
      chart.remove();
    }
  }
  await new Promise((resolve) => setTimeout(resolve, 100));
}

/** What the page holds before 1,000 charts and after, once earlier ones have compiled the code. */
export function heapAfterCharts(stage) {
  return stage.withPage(OURS, workloadNamed('flare'), async (page, session) => {
    const readingAfter = async (count) => {
      await page.evaluate(makeAndRemove, count);
      const memory = await heldMemory(session);
      const { nodes, jsEventListeners } = await session.send(
        'Memory.getDOMCounters',
      );
      return { memory, nodes, listeners: jsEventListeners };
    };
    return {
      before: await readingAfter(1000),
      after: await readingAfter(1000),
    };
  });
}

/** As `npm run size` gives them. It fails when over a ceiling, and prints them all the same. */
export function bytes() {
  const { stdout } = spawnSync(process.execPath, ['scripts/size.mjs'], {
    cwd: ROOT,
  });
  const lines = String(stdout).matchAll(/^(\S+) +([\d.]+) kB, \D+(\d+)/gm);
  return [...lines].map(([, name, size, ceiling]) => ({
    name,
    size: Number(size),
    ceiling,
  }));
}
