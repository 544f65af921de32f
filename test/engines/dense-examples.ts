// Charts that go to a canvas, with something over it, under it or beside it.
const column = (value) =>
  Array.from({ length: 20_000 }, (_, row) => value(row));
const data = {
  x: column((row) => row % 141),
  y: column((row) => (row % 139) + (row % 2) * 100),
  parity: column((row) => (row % 2 ? 'odd' : 'even')),
  quarter: column((row) => `Part ${Math.floor(row / 5000) + 1}`),
};
const scatter = (name, spec, rest = {}) => ({
  name,
  tag: 'five-cent-plot',
  spec: { data, kind: 'scatter', x: 'x', y: 'y', renderer: 'canvas', ...spec },
  ...rest,
});

export const DENSE_EXAMPLES = [
  scatter('a dense scatter plot', {}),
  scatter('a legend inside a dense plot', {
    legend: 'parity',
    legend_location: 'upper right',
    legend_font_size: 30,
    legend_fill_color: 'white',
  }),
  scatter('dense panels on a filled ground', {
    wrap: 'quarter',
    theme: 'gray',
  }),
  scatter(
    'a dense series that has faded',
    { legend: 'parity' },
    { pointAt: 'odd' },
  ),
  scatter(
    'a dense plot that is scaled',
    {},
    { style: 'transform: scale(0.5); transform-origin: 0 0' },
  ),
  {
    name: 'a waffle of 10,000 blocks',
    tag: 'waffle-chart',
    spec: { values: [6000, 4000], rows: 80, columns: 125 },
  },
];
