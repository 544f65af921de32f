import { expect, fixtureSync } from '@open-wc/testing';
import examples from '../demo/examples/layers.mjs';
import {
  FiveCentPlot,
  record,
  spokenTable,
  svgOf,
  tooltipOf,
} from './charts.js';
import { click, drag, moveMouse, pointIn, press } from './commands.js';

/** An example of the gallery, in a column of some width. */
async function shown(name, width = 760, more = {}) {
  const { src, spec } = examples.find((example) => example.name === name);
  const element = new FiveCentPlot();
  element.options = {
    ...spec,
    ...more,
    src: `/node_modules/vega-datasets/data/${src}`,
  };
  fixtureSync(`<div style="width: ${width}px"></div>`).append(element);
  await element.updateComplete;
  expect([element.error, element.warnings]).to.deep.equal([null, []]);
  return element;
}

const partsOf = (element, part) => [
  ...svgOf(element).querySelectorAll(`[part~=${part}]`),
];
const wordsOf = (node) =>
  [...node.querySelectorAll('text')].map((text) => text.textContent).join(' ');
const marksOf = (element, type) =>
  element.marks.filter((mark) => mark.type === type);

/** A point of the data, in the viewport. */
function placeOf(element, across, up) {
  const [{ x, y, width, height, xDomain, yDomain }] = marksOf(element, 'panel');
  const shareOf = (value, [low, high]) => (value - low) / (high - low);
  return pointIn(svgOf(element), {
    x: x + width * shareOf(across, xDomain),
    y: y + height * (1 - shareOf(up, yDomain)),
  });
}

describe('the annotated chart', () => {
  const NAME = 'layers-annotated';
  const TEXTS = examples
    .find(({ name }) => name === NAME)
    .spec.annotations.map(({ text }) => text);

  it('has every text clear of the line and of the other texts', async () => {
    const element = await shown(NAME);
    const notes = partsOf(element, 'annotation');
    expect(notes.map(wordsOf)).to.deep.equal(TEXTS);
    const [{ x, y }] = marksOf(element, 'series');
    const points = x.map((time, row) => placeOf(element, time, y[row]));
    const boxes = notes.map((note) =>
      [...note.querySelectorAll('text')].map((text) =>
        text.getBoundingClientRect(),
      ),
    );
    boxes.forEach((lines, at) => {
      for (const { left, right, top, bottom } of lines) {
        const covered = points.filter(
          (one) =>
            one.x > left && one.x < right && one.y > top && one.y < bottom,
        );
        const touched = boxes
          .slice(0, at)
          .flat()
          .filter(
            (one) =>
              one.left < right &&
              left < one.right &&
              one.top < bottom &&
              top < one.bottom,
          );
        expect([covered, touched], TEXTS[at]).to.deep.equal([[], []]);
      }
    });
  });

  it('numbers the long texts on a phone, and lists them under the chart', async () => {
    const element = await shown(NAME, 360);
    const notes = partsOf(element, 'annotation-note');
    expect(notes.map(wordsOf).slice(-2)).to.deep.equal(
      TEXTS.slice(-2).map((text, at) => `${notes.length - 1 + at} ${text}`),
    );
    expect(notes[0].getBoundingClientRect().top).to.be.above(
      placeOf(element, 0, 129_000).y,
    );
    await moveMouse(
      pointIn(partsOf(element, 'annotation').at(-1).querySelector('text')),
    );
    expect(tooltipOf(element).textContent).to.equal(TEXTS.at(-1));
  });

  it('has its notes for the keyboard, the table and the exports', async () => {
    const element = await shown(NAME);
    const hovers = record(element, 'chart-hover');
    element.focus();
    await press('End');
    expect(hovers.at(-1).mark).to.include({
      type: 'annotation',
      text: TEXTS.at(-1),
    });
    expect(element.toSVG()).to.include('Recession');
    expect(element.toCSV()).to.include('Recession');
    expect((await spokenTable(element, 'Note at')).textContent).to.include(
      'nonfarm',
    );
  });

  it('keeps only the notes in view after a zoom', async () => {
    const element = await shown(NAME);
    await drag(
      placeOf(element, Date.UTC(2013, 0), 142_000),
      placeOf(element, Date.UTC(2015, 5), 133_000),
    );
    await element.updateComplete;
    expect(partsOf(element, 'annotation').map(wordsOf)).to.deep.equal([
      TEXTS[1],
      TEXTS[3],
    ]);
  });
});

describe('stacked areas', () => {
  it('list every series and the total under the pointer', async () => {
    const element = await shown('layers-area');
    await moveMouse(placeOf(element, Date.UTC(2016, 11), 10_000));
    const lines = [...tooltipOf(element).querySelectorAll('b, p')].map(
      (line) => line.textContent,
    );
    expect(lines).to.deep.equal([
      '2017',
      'Renewables 21,933',
      'Nuclear Energy 5,214',
      'Fossil Fuels 29,329',
      'Total 56,476',
    ]);
    expect(tooltipOf(element).querySelector('strong').textContent).to.equal(
      'Fossil Fuels',
    );
  });

  it('are hidden and brought back by their names, which stay under the pointer', async () => {
    const element = await shown('layers-area');
    const name = partsOf(element, 'legend-entry').find(
      (entry) => wordsOf(entry) === 'Fossil Fuels',
    );
    const place = pointIn(name.querySelector('text'));
    for (const count of [2, 3]) {
      await click(place);
      await element.updateComplete;
      expect(marksOf(element, 'series')).to.have.length(count);
    }
  });
});

describe('layers', () => {
  it('keep the zoom when a colour changes, and drop it when a column does', async () => {
    const element = await shown('layers-bars-and-line');
    const [bars, line] = element.options.layers;
    const range = () => marksOf(element, 'panel')[0].xDomain;
    element.view = { x: [2, 6] };
    await element.updateComplete;
    for (const [change, wanted] of [
      [{ color: 'red' }, [2, 6]],
      [{ y: 'wind' }, [0.5, 12.5]],
    ]) {
      element.layers = [bars, { ...line, ...change }];
      await element.updateComplete;
      expect(range()).to.deep.equal(wanted);
    }
  });
});
