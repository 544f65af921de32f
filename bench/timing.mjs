// Times a step up to the frame that shows it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { ROOT } from '../scripts/project.mjs';

export const SCREENSHOTS = join(ROOT, 'bench/screenshots');

/** In milliseconds. A run that takes longer is stopped. */
export const TIME_LIMIT = 20_000;
/** A library that takes longer is run only once. */
export const SLOW = 5000;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The time of a step and a screenshot after it. */
export async function timeToScreen(session, step) {
  const start = performance.now();
  await step();
  const { data } = await session.send('Page.captureScreenshot', {
    optimizeForSpeed: true,
  });
  return { time: performance.now() - start, picture: data };
}

/** The time of a screenshot with nothing new, once the page is at rest. */
export async function timeAtRest(page, session) {
  await pause(250);
  const shots = [];
  while (shots.length < 3)
    shots.push(await timeToScreen(session, () => page.evaluate(() => 0)));
  return {
    time: median(shots.map(({ time }) => time)),
    picture: shots[2].picture,
  };
}

async function timeDrawing(page, session, addresses, file) {
  await timeToScreen(session, () => undefined);
  const drawn = await timeToScreen(session, () =>
    page.evaluate(async (scripts) => {
      if (scripts.length) await window.run.load(scripts);
      await window.run.draw();
    }, addresses),
  );
  const rest = await timeAtRest(page, session);
  mkdirSync(SCREENSHOTS, { recursive: true });
  writeFileSync(join(SCREENSHOTS, file), drawn.picture, 'base64');
  if (drawn.picture !== rest.picture)
    throw new Error(`${file} was taken before the chart was complete.`);
  return { time: drawn.time - rest.time };
}

async function timeParsing(page) {
  const time = await page.evaluate(() => window.run.draw());
  return { time, parsed: await page.evaluate(() => window.run.parsedEnds()) };
}

/** One run in a fresh page. Its time is Infinity if it was stopped. */
export function timeRun(stage, library, workload) {
  return stage.withPage(library, workload, async (page, session, addresses) => {
    const run =
      workload.task === 'csv'
        ? timeParsing(page)
        : timeDrawing(
            page,
            session,
            addresses,
            `${workload.name}-${library}.png`,
          );
    const stopped = pause(TIME_LIMIT, { time: Infinity }, { ref: false });
    return Promise.race([run, stopped]);
  });
}

/** Each library's median and range. The libraries take turns, so that a busy spell slows them alike. */
export async function timeWorkload(stage, workload, libraries, runs) {
  const done = new Map(libraries.map((library) => [library, []]));
  const readings = new Set();
  for (let round = 0; round < runs; round++) {
    for (const [library, soFar] of done) {
      if (soFar[0]?.time > SLOW) continue;
      const run = await timeRun(stage, library, workload);
      soFar.push(run);
      if (run.parsed) readings.add(JSON.stringify(run.parsed));
    }
  }
  if (readings.size > 1)
    throw new Error(`The parsers disagree:\n${[...readings].join('\n')}`);
  return [...done].map(([library, all]) => {
    const times = all.map(({ time }) => time);
    return {
      library,
      time: median(times),
      least: Math.min(...times),
      most: Math.max(...times),
      runs: all.length,
    };
  });
}
