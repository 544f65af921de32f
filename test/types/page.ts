// What a page's own TypeScript may and may not write. The compiler checks it against the built types.
import type { Mark, PlotMark } from 'nickel-charts';
import 'nickel-charts';

declare module 'nickel-charts' {
  interface RegisteredKinds {
    lollipop: true;
  }
  interface RegisteredKeywords {
    stem_width: number;
  }
  interface PlotMarkFields {
    lollipop: { value: number };
  }
}

const plot = document.createElement('five-cent-plot');
const bars = document.createElement('bar-100');
const numbers: number[] = [];

plot.kind = 'pca_heatmap';
plot.kind = 'lollipop';
plot.options = { kind: 'lollipop', stem_width: 2, stemWidth: 2 };
// @ts-expect-error There is no such kind.
plot.kind = 'barr';
// @ts-expect-error There is no such kind.
plot.options = { kind: 'barr' };
// @ts-expect-error There is no such keyword.
plot.options = { titel: 'Sales' };
// @ts-expect-error A size is no boolean.
plot.options = { title_font_size: true };

bars.orientation = 'Vertical';
bars.legendLocation = 'top';
// @ts-expect-error There is no such choice.
bars.orientation = 'sideways';
// @ts-expect-error There is no such choice.
bars.options = { orientation: 'sideways' };

const widened = { kind: 'bar', x: 'Region' };
const parsed: Record<string, unknown> = {};
plot.options = widened;
plot.options = parsed;
plot.options = { 'label-x-font-color': 'red', labelYFontColor: 'blue' };
plot.options = { ...plot.options, title: 'Sales' };

const marks: Mark[] = plot.marks;
for (const mark of plot.marks) {
  if (mark.type === 'box') numbers.push(mark.median);
  if (mark.type === 'lollipop') numbers.push(mark.value);
  // @ts-expect-error Only a box has a median.
  numbers.push(mark.median);
}
numbers.push(bars.marks[0].percent);

plot.addEventListener('chart-select', ({ detail }) => {
  const mark: PlotMark = detail.mark;
  marks.push(mark);
  numbers.push(...detail.rows);
});
plot.addEventListener('chart-view', ({ detail }) => (bars.view = detail.view));
plot.addEventListener('click', ({ clientX }) => numbers.push(clientX));
plot.view = { x: ['2020-01-01', new Date()] };
plot.view = null;
plot.tooltip = (mark, rows) => `${mark.x}: ${rows.length}`;
