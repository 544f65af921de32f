import { expect, fixtureSync } from '@open-wc/testing';
import { moveMouse, pointIn } from '../../../test/commands.js';
import {
  asText,
  hasProperty,
  partsOf,
  readingsOf,
  valueOf,
  walk,
} from '../../../test/plot-walk/steps.js';
import { cssProperty, kebabCase } from '../../core/keywords/spelling.js';
import { FiveCentPlot } from './index.js';

class WalkedPlot extends FiveCentPlot {
  get drawn() {
    return this.drawing!;
  }
}
customElements.define('walked-plot', WalkedPlot);

async function outputOf(element) {
  await element.updateComplete;
  if (element.error) throw element.error;
  const picture = element.shadowRoot
    .querySelector('.stage > svg')
    .cloneNode(true);
  // The summary reaches the label some time after the picture. The readings have it at once.
  picture.removeAttribute('aria-label');
  return picture.outerHTML + JSON.stringify(readingsOf(element.drawn.scene));
}

function setAttribute(element, name, value) {
  if (value === undefined) element.removeAttribute(kebabCase(name));
  else element.setAttribute(kebabCase(name), asText(value));
}

function setProperty(element, name, value) {
  element.style.setProperty(
    cssProperty(name),
    value === undefined ? '' : asText(value),
  );
}

describe('every keyword changes the plot, by attribute and by CSS property', () => {
  for (const [found, names] of walk) {
    it(
      names.length > 1 ? `${names[0]} and ${names.length - 1} more` : names[0],
      async function () {
        this.timeout(30_000 + 1000 * names.length);
        // The case's looks are CSS, since an attribute would win over the property that is tried.
        const { looks, rest } = partsOf(found);
        const element = new WalkedPlot();
        for (const name in rest) setAttribute(element, name, rest[name]);
        for (const name in looks) setProperty(element, name, looks[name]);
        fixtureSync('<div style="width: 760px"></div>').append(element);
        const plain = await outputOf(element);
        const { options } = element.drawn;
        const faults: string[] = [];

        for (const name of names) {
          const value = valueOf(found, name, options);
          setAttribute(element, name, value);
          if ((await outputOf(element)) === plain)
            faults.push(`${name} as an attribute`);
          setAttribute(element, name, rest[name]);
          if (!hasProperty(name)) continue;
          setProperty(element, name, value);
          if ((await outputOf(element)) === plain)
            faults.push(`${name} as CSS`);
          setProperty(element, name, looks[name]);
        }
        expect(faults.join(', ')).to.equal('');
        // Otherwise any two drawings might differ, and the walk would show nothing.
        expect(
          (await outputOf(element)) === plain,
          'the plot is as it was',
        ).to.equal(true);
      },
    );
  }
});

describe('a keyword that acts outside the layout', () => {
  async function plotOf(keywords) {
    const element = new WalkedPlot();
    element.options = { data: 'a,b\n1,5\n2,7', x: 'a', y: 'b', ...keywords };
    fixtureSync('<div></div>').append(element);
    await element.updateComplete;
    return element;
  }

  // prettier-ignore
  for (const [name, value, data, expected] of [
    ['delimiter', '~', 'a~b\n1~5\n2~7', [5, 7]],
    ['decimal', ',', 'a;b\n1;5,125\n2;7,250', [5.125, 7.25]],
    ['date_format', 'DD/MM/YYYY', 'a,b\n1,01/02/2020', [Date.UTC(2020, 1, 1)]],
    ['header_row', 2, 'p,q\na,b\n1,5', [5]],
  ]) {
    it(`${name} decides how the data is read`, async () => {
      const element = await plotOf({ data });
      setAttribute(element, name, value);
      await element.updateComplete;
      expect(element.marks.at(-1)?.y).to.eql(expected);
    });
  }

  const buttonTop = (root) =>
    root.querySelector('button')?.getBoundingClientRect().top;
  // prettier-ignore
  const LOOKS = [
    ['renderer', 'canvas', {}, (root) => !!root.querySelector('canvas')],
    ['toolbar', true, {}, (root) => !!root.querySelector('[part~=toolbar]')?.checkVisibility()],
    ['toolbar_location', 'below', { toolbar: true }, (root) => buttonTop(root) > root.querySelector('.stage').getBoundingClientRect().top + 100],
    ['tooltip_on', false, { data: 'a,b\n1,5' }, async (root) => {
      const [{ x, y, width, height }] = root.host.marks;
      await moveMouse(pointIn(root.host, { x: 2, y: 2 }));
      await moveMouse(pointIn(root.querySelector('.stage > svg'), { x: x + width / 2, y: y + height / 2 }));
      await root.host.updateComplete;
      return !root.querySelector('[part~=tooltip]')?.checkVisibility();
    }],
  ] as const;
  for (const [name, value, keywords, shows] of LOOKS) {
    for (const set of [setAttribute, setProperty]) {
      it(`${name} works through ${set.name}`, async () => {
        const element = await plotOf(keywords);
        expect(await shows(element.shadowRoot)).to.equal(false);
        set(element, name, value);
        await element.updateComplete;
        expect(await shows(element.shadowRoot)).to.equal(true);
      });
    }
  }
});
