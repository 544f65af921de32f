// One run in one page: `prepare` is not timed, and `draw` is.
import * as samples from './samples.js';

let draws = [];
/** How many of the charts the clock waits for; by default all. */
let inView;
/** Holds the data and the results, so that neither is collected while memory is measured. */
const kept = [];

/** A list of tasks and sizes takes turns. */
export async function prepare(library, workload) {
  const { title, box, charts } = workload;
  inView = workload.inView;
  const { tasks } = await import(`./libraries/${library}.js`);
  document.querySelector('h1').textContent = `${title}: ${library}`;
  const all = Array.from({ length: charts }, async (_, seed) => {
    const container = document.createElement('div');
    container.style.cssText = `position: relative; width: ${box.width}px; height: ${box.height}px`;
    document.querySelector('main').append(container);
    const [task, size] = [workload.task, workload.size].map((one) =>
      Array.isArray(one) ? one[seed % one.length] : one,
    );
    const sample = await samples[task](size, seed + 1);
    const draw = tasks[task](sample, box);
    kept.push(sample, draw);
    return () => draw(container);
  });
  draws = await Promise.all(all);
}

/** Resolves once the library has done its part, with the milliseconds that took. */
export async function draw() {
  const start = performance.now();
  kept.push(await Promise.all(draws.map((one) => one()).slice(0, inView)));
  return performance.now() - start;
}

/** Resolves once every chart of ours shows its latest state. */
export async function updated() {
  const charts = [...document.querySelectorAll('main > div > *')];
  await Promise.all(charts.map((chart) => chart.updateComplete));
}

/** Asks for all the files at once, and runs them in order. */
export function load(addresses) {
  const arrivals = addresses.map((src) => {
    const script = Object.assign(document.createElement('script'), {
      src,
      async: false,
    });
    document.head.append(script);
    return new Promise((resolve, reject) => {
      Object.assign(script, { onload: resolve, onerror: reject });
    });
  });
  return Promise.all(arrivals);
}

/** What a parser made of the first and the last row, to compare with the others'. */
export function parsedEnds() {
  const [columns] = kept.at(-1);
  return columns.map((cells) => [cells.length, cells.at(0), cells.at(-1)]);
}
