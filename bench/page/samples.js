// The seeded data of each task. A library's module turns it into the form that library prefers.

// prettier-ignore
export const COLORS = ['#4269d0', '#efb118', '#ff725c', '#6cc5b0', '#3ca951', '#ff8ab7', '#a463f2'];
export const RAMP = ['#0b1d51', '#f9e784'];
export const MARKER_SIZE = 2;
export const BINS = 50;
const FRAMES = 120;
const STRIDE = 20;

/** Park and Miller's generator: between 0 and 1, never either. */
function uniform(seed) {
  let state = seed * 7919;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function normal(seed) {
  const next = uniform(seed);
  return () =>
    Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
}

const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const numbers = (length, make) =>
  new Float64Array(length).map((_, at) => make(at));

export async function flare() {
  const rows = await (await fetch('flare.json')).json();
  const nodes = new Map();
  for (const { id, name, parent, size } of rows) {
    const node = size ? { name, value: size } : { name, children: [] };
    nodes.set(id, node);
    nodes.get(parent)?.children.push(node);
  }
  return nodes.get(rows[0].id);
}

/** Four rings: 10, 100 and 1,000 branches, and the leaves. */
export function tree(leaves, seed) {
  const next = uniform(seed);
  const branches = (name, widths) =>
    times(widths[0], (at) =>
      widths.length > 1
        ? {
            name: name + at,
            children: branches(`${name}${at}.`, widths.slice(1)),
          }
        : { name: name + at, value: Math.ceil(100 * next()) },
    );
  return { name: 'all', children: branches('n', [10, 10, 10, leaves / 1000]) };
}

export function waffle(blocks) {
  const rows = Math.round(Math.sqrt(blocks / 1.6));
  const parts = [37, 26, 18, 12, 7].map((percent, at) => ({
    label: `Part ${at + 1}`,
    value: (percent * blocks) / 100,
  }));
  return { rows, parts };
}

/** `amounts[series][bar]`, and the same as percentages for libraries that can't work them out. */
export function bars(count, seed) {
  const next = uniform(seed);
  const amounts = COLORS.map(() => times(count, () => Math.ceil(100 * next())));
  const totals = times(count, (bar) =>
    amounts.reduce((sum, one) => sum + one[bar], 0),
  );
  return {
    names: times(count, (at) => `Bar ${at + 1}`),
    labels: COLORS.map((_, at) => `Part ${at + 1}`),
    amounts,
    percents: amounts.map((one) =>
      one.map((amount, bar) => (100 * amount) / totals[bar]),
    ),
  };
}

export const survey = bars;

export function columns(count, seed) {
  const next = uniform(seed);
  return {
    names: times(count, (at) => `Item ${at + 1}`),
    amounts: times(count, () => Math.ceil(1000 * next())),
  };
}

export function scatter(count, seed) {
  const next = normal(seed);
  const x = numbers(count, next);
  return { x, y: x.map((value) => 0.6 * value + 0.8 * next()) };
}

export function line(count, seed) {
  const next = normal(seed);
  let level = 0;
  return {
    x: numbers(count, (at) => at),
    y: numbers(count, () => (level += next())),
  };
}

export const smallLine = line;

/** A random walk under noise for each series, over one x. */
export function lines(count, seed, length = 365) {
  const next = normal(seed);
  const walk = () => {
    let level = 20 * next();
    return numbers(length, () => (level += next()) + 3 * next());
  };
  return { x: numbers(length, (at) => at), series: times(count, walk) };
}

export const series = (count, seed) => lines(count, seed, 20);
export const panels = (count, seed) => lines(count, seed, 50);
export const fits = (count, seed) => lines(count, seed, 50);

/** The window of a longer line that each frame shows. */
export function stream(count, seed) {
  const { x, y } = line(count + FRAMES * STRIDE, seed);
  return times(FRAMES + 1, (frame) => {
    const ends = [frame * STRIDE, frame * STRIDE + count];
    return { x: x.subarray(...ends), y: y.subarray(...ends) };
  });
}

/** Hands each item to `show` in a frame of its own. */
export async function frameByFrame(items, show) {
  for (const item of items) {
    await new Promise(requestAnimationFrame);
    show(item);
  }
  await new Promise(requestAnimationFrame);
}

export function clustering(rows, seed) {
  const next = normal(seed);
  return times(20, (column) =>
    numbers(rows, (row) => ((row * (column + 1)) % 5) + next()),
  );
}

export function dashboard(rows, seed) {
  const next = uniform(seed);
  const names = (prefix, count) =>
    times(rows, () => `${prefix} ${Math.ceil(count * next())}`);
  return {
    ...scatter(rows, seed),
    region: names('Region', 6),
    product: names('Product', 4),
  };
}

export function histogram(count, seed) {
  const values = numbers(count, normal(seed));
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  return { values, low, high };
}

/** Triangular, so that there are no outliers, which the libraries draw in different ways. */
export function boxes(count, seed) {
  const next = uniform(seed);
  return ['A', 'B', 'C', 'D'].map((name, at) => ({
    name,
    values: numbers(count / 4, () => at / 2 + next() + next()),
  }));
}

export function heatmap(side, seed) {
  const next = normal(seed);
  const wave = (at) =>
    Math.sin((at % side) / 40) * Math.cos(Math.floor(at / side) / 25);
  return {
    side,
    x: numbers(side * side, (at) => at % side),
    y: numbers(side * side, (at) => Math.floor(at / side)),
    z: numbers(side * side, (at) => wave(at) + 0.1 * next()),
  };
}

/** A whole number, two decimals, a word, and a name of which one in ten is quoted. */
export function csv(rows, seed) {
  const next = uniform(seed);
  const regions = ['North', 'South', 'East', 'West'];
  const lines = times(rows, (at) => {
    const shop = Math.ceil(500 * next());
    return [
      at + 1,
      (1000 * next()).toFixed(2),
      (2 * next() - 1).toFixed(4),
      regions[Math.floor(4 * next())],
      shop % 10 ? `Shop ${shop}` : `"Shop ${shop}, Mall"`,
    ].join();
  });
  return ['id,price,change,region,shop', ...lines].join('\n');
}
