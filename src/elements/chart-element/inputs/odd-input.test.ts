import { expect } from '@open-wc/testing';
import {
  chart,
  forEachTag,
  ROWS,
  svgOf,
  tooltipOf,
} from '../../../../test/charts.js';
import { press } from '../../../../test/commands.js';
import { registerIcons } from '../../waffle-chart/index.js';

function fail() {
  throw new Error('Out of order');
}

const MARKUP = `"'/></text></svg><img src=x><script>fail()</script>&]]>\0`;

function expectOnlyText(element) {
  const exported = new DOMParser().parseFromString(
    element.toSVG(),
    'image/svg+xml',
  );
  for (const root of [element.shadowRoot, exported])
    expect(root.querySelector('img, script, parsererror')).to.equal(null);
}

forEachTag('given odd input', (tag) => {
  const inputs = {
    'options with a getter that throws': [
      'options',
      {
        get title() {
          return fail();
        },
      },
    ],
    'rows with a getter that throws': [
      'data',
      [
        {
          fruit: 'Fig',
          get sold() {
            return fail();
          },
        },
      ],
    ],
    'a function as data': ['data', fail],
    'a promise as data': ['data', Promise.resolve(ROWS)],
    'a symbol as a colour': ['colors', Symbol('red')],
    'an object with no prototype as a font': ['font', Object.create(null)],
  };
  for (const [name, [property, value]] of Object.entries(inputs)) {
    it(`shows an error for ${name}, and recovers`, async () => {
      const element = await chart(tag);
      element[property] = value;
      await element.updateComplete;
      expect(element.error.name).to.equal('ChartError');
      expect(element.marks).to.deep.equal([]);
      element[property] = null;
      await element.updateComplete;
      expect(element.marks).not.to.be.empty;
    });
  }

  it('refuses markup as a colour, and shows it as text', async () => {
    const element = await chart(tag);
    element.colors = ['<img src=x>'];
    await element.updateComplete;
    const alert = element.shadowRoot.querySelector('[role=alert]');
    expect(alert.textContent).to.contain('<img src=x>');
    expect(alert.children).to.have.length(0);
  });

  it('keeps markup in templates, markers and characters as text', async () => {
    const element = await chart(tag, '');
    element.options = {
      data: [
        { fruit: MARKUP, sold: 1 },
        { fruit: '__proto__', sold: 2 },
      ],
      description: MARKUP,
      caption: [{ text: MARKUP, style: { font: MARKUP } }],
      ...{
        'sun-burst': { label_format: `{name}${MARKUP}` },
        'waffle-chart': { legend_format: `{label}${MARKUP}`, characters: '<' },
        'bar-100': { data_labels: `{value}${MARKUP}`, totals: MARKUP },
        'five-cent-plot': {
          markers: ['<', '&'],
          text: MARKUP,
          label_x: MARKUP,
        },
      }[tag],
    };
    await element.updateComplete;
    expect(element.error?.message).to.equal(undefined);
    element.focus();
    await press('ArrowRight', 'ArrowRight');
    expect(tooltipOf(element).hidden).to.equal(false);
    expect(svgOf(element).textContent).to.contain('__proto__');
    expectOnlyText(element);
  });
});

describe('an icon whose path holds markup', () => {
  it('is refused', async () => {
    const element = await chart('waffle-chart');
    registerIcons({ odd: `M0 0h9v9z${MARKUP}` });
    element.icons = 'odd';
    await element.updateComplete;
    expect(element.error.message).to.contain('d attribute');
    expect(element.shadowRoot.querySelector('img, script')).to.equal(null);
  });
});

describe('a file that never ends', () => {
  it('is refused at the limit, and its request is stopped', async () => {
    const chunk = new Uint8Array(10_000_000);
    const endless = new ReadableStream({ pull: (to) => to.enqueue(chunk) });
    const { fetch } = window;
    let request;
    window.fetch = async (_, options) => {
      request = options;
      return new Response(endless);
    };
    try {
      const element = await chart('bar-100', 'src="endless.csv"');
      expect(element.error.message).to.contain('limit of 256,000,000 bytes');
      expect(request.signal.aborted).to.equal(true);
    } finally {
      window.fetch = fetch;
    }
  });
});

describe('a hook that throws', () => {
  // prettier-ignore
  const hooks = ['wedge_width', 'wedge_spacing', 'face_color', 'edge_color', 'line_width', 'alpha', 'textbox_props', 'format_path_text', 'format_value_text', 'format_text'];
  for (const hook of hooks) {
    it(`is an error, and no more, in ${hook}`, async () => {
      const element = await chart('sun-burst');
      element[hook] = fail;
      await element.updateComplete;
      expect(element.marks).to.deep.equal([]);
      expect(element.error.message).to.contain('Out of order');
    });
  }

  it('is an error even if only the marks call it', async () => {
    const element = await chart('sun-burst');
    const formatText = ([fruit]) => (fruit === 'Dust' ? fail() : fruit);
    element.options = {
      data: [...ROWS, { fruit: 'Dust', sold: 1e-6 }],
      formatText,
      faceColor: (path) => void formatText(path),
    };
    await element.updateComplete;
    expect(element.marks).to.deep.equal([]);
    await element.updateComplete;
    expect(element.error.message).to.contain('Out of order');
  });
});
