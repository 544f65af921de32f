import { expect, fixtureSync } from '@open-wc/testing';
import { moveMouse, pointIn } from '../../../test/commands.js';
import { checkCase, FIGURE_WIDTH, loadCases } from '../../../test/figures.js';
import { textProblems } from '../../../test/text-boxes.js';
import { until } from '../../../test/until.js';
import './index.js';

const LONG = 'Expenditure on research and development of the public sector';

async function bars(attributes, width = FIGURE_WIDTH, options = {}) {
  const element = fixtureSync(
    `<bar-100 style="width: ${width}px" ${attributes}></bar-100>`,
  );
  element.options = options;
  await element.updateComplete;
  return element;
}

const textsIn = (element, part) =>
  [...element.shadowRoot.querySelectorAll(`[part=${part}] text`)].map(
    (text) => text.textContent,
  );

describe('<bar-100>', () => {
  it('has the marks of every figure', async () => {
    for (const figure of await loadCases('bar-100')) {
      checkCase(figure, (await bars('', FIGURE_WIDTH, figure.spec)).marks);
    }
  });

  it('names the bar that has a negative value', async () => {
    const element = await bars('name="Q1" values="30,-10"');
    expect(element.error.message).to.include('Q1');
  });

  it('gives equal values equal labels', async () => {
    const element = await bars('values="1,1,1" data-labels');
    expect(textsIn(element, 'data-labels')).to.eql(['33%', '33%', '33%']);
  });

  it('shows both the share and the value in the tooltip', async () => {
    const element = await bars(
      `values='{"Small":{"Yes":1,"No":1},"Large":{"Yes":500,"No":500}}'`,
      600,
    );
    await moveMouse(pointIn(element, { x: 480, y: element.offsetHeight - 25 }));
    const tooltip = () =>
      element.shadowRoot.querySelector('[role=tooltip]')?.textContent;
    await until(tooltip);
    expect(tooltip()).to.match(/Large · No.*50%.*500/s);
  });

  it('writes the white label of a faded segment in ink', async () => {
    const element = await bars(
      'values="1,1" labels="A,B" colors="navy,maroon" data-labels font-color="#0a141e"',
    );
    await moveMouse(
      pointIn(element.shadowRoot.querySelector('[part=legend] text')),
    );
    const faded = () =>
      element.shadowRoot.querySelector('[part=data-labels] [fill-opacity]');
    await until(faded);
    expect(getComputedStyle(faded()).fill).to.equal('rgb(10, 20, 30)');
  });

  it('keeps the colours of labels that stay', async () => {
    const element = await bars(`values='{"A":1,"B":2,"C":3}'`);
    const colors = () => element.marks.map(({ color }) => color);
    const before = colors();
    element.setAttribute('values', '{"B":2,"C":3}');
    await element.updateComplete;
    expect(colors()).to.eql(before.slice(1));
  });

  for (const orientation of ['horizontal', 'vertical']) {
    it(`is tidy when ${orientation}, with twenty categories and long labels in 320 px`, async () => {
      const labels = Array.from({ length: 20 }, (_, at) =>
        at === 3 ? LONG : `Kind ${at}`,
      );
      const amounts = labels.map((_, at) => at);
      const values = { [LONG]: amounts, Other: amounts };
      const element = await bars('totals data-labels', 320, {
        title: LONG,
        labels,
        values,
        orientation,
      });
      expect(element.marks).to.have.length(40);
      expect(textProblems(element)).to.eql([]);
    });
  }
});
