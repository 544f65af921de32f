import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  assertNear,
  assertPlotRefused,
} from '../../../../test/plot-drawing.js';
import { drawPlot } from '../../../../test/plot-kinds.js';
import { sceneTextProblems, textsOf } from '../../../../test/scene-text.js';
import { boxOf } from '../../layout/node-boxes.js';
import { pathPoints } from '../../layout/path-points.js';

const times = (count, make) =>
  Array.from({ length: count }, (_, at) => make(at));
const xy = (data, more = {}, ...rest) =>
  drawPlot({ data, x: 'x', y: 'y', ...more }, ...rest);
const drawn = ({ parts }) =>
  ['lines', 'markers'].filter((part) => parts(part).length).join(' and ');
const pixelsOf = ({ values, scale, offset }) =>
  Array.from(values, (value) => value * scale + offset).filter(Number.isFinite);
const SHUFFLED = ['2024-03-01', '2024-01-01', '2024-04-01', '2024-02-01'];

describe('with no kind', () => {
  const y = [4, 1, 3, 2];
  for (const [what, x, wanted] of [
    ['rising numbers', [1, 2, 3, 5], 'lines and markers'],
    ['shuffled dates', SHUFFLED, 'lines and markers'],
    ['numbers in no order', [3, 1, 5, 2], 'markers'],
    ['repeated numbers', [1, 1, 2, 2], 'markers'],
    ['repeated names', [...'abab'], 'markers'],
  ]) {
    test(`${what} are ${wanted}`, async () =>
      assert.equal(drawn(await xy({ x, y })), wanted));
  }

  test('dots are filled and see-through', async () => {
    const [{ fill, stroke }] = (await xy({ x: [3, 1, 5, 2], y })).parts(
      'markers',
    );
    assert.deepEqual([fill.length, stroke], [9, undefined]);
  });

  test('one series out of order makes dots of all, even while it is hidden', async () => {
    const data = {
      x: [1, 2, 3, 3, 1, 2],
      y: [1, 2, 3, 4, 5, 6],
      s: [...'aaabbb'],
    };
    assert.equal(
      drawn(await xy(data, { legend: 's' }, 900, { hidden: ['b'] })),
      'markers',
    );
    assert.equal(drawn(await xy(data, { col: 's' })), 'markers');
  });

  test('gray, or a keyword for lines, joins the rows as they come', async () => {
    for (const more of [
      { theme: 'gray' },
      { lines: true },
      { lines_width: 3 },
      { markers: false },
    ])
      assert.match(drawn(await xy({ x: [3, 1, 5, 2], y }, more)), /lines/);
  });

  test('a line has markers only where its points are 12 px apart, or they are asked for', async () => {
    const data = { x: times(50, (at) => at), y: times(50, (at) => at % 2) };
    assert.equal(drawn(await xy(data, {}, 900)), 'lines and markers');
    assert.equal(drawn(await xy(data, {}, 500)), 'lines');
    for (const more of [{ markers: true }, { marker_size: 4 }])
      assert.equal(drawn(await xy(data, more, 500)), 'lines and markers');
  });
});

describe('a line never doubles back', () => {
  for (const theme of ['auto', 'gray', 'classic']) {
    test(`along dates, years or names, in ${theme}`, async () => {
      for (const x of [
        SHUFFLED,
        [2003, 2001, 2004, 2002],
        ['Mar', 'Jan', 'Apr', 'Feb'],
      ]) {
        const plot = await xy(
          { year: x, y: [3, 1, 4, 2] },
          { kind: 'line', x: 'year', theme },
        );
        assert.deepEqual(plot.marks('series')[0].y, [1, 2, 3, 4]);
        assert.deepEqual([...plot.scene.targets[0].get(0).rows()], [1]);
      }
    });
  }

  test('along an upright axis of dates', async () => {
    const plot = await xy(
      { x: SHUFFLED, y: [30, 40, 10, 20] },
      { kind: 'line', swap: true },
    );
    assert.deepEqual(plot.marks('series')[0].x, [40, 20, 30, 10]);
  });

  test('but a path through plain numbers keeps its order', async () => {
    const plot = await xy({ x: [3, 1, 2], y: [1, 2, 3] }, { kind: 'line' });
    assert.deepEqual(plot.marks('series')[0].x, [3, 1, 2]);
  });
});

test('a stat line with no markers sets the range by itself, and missing rows are still counted', async () => {
  const data = { x: [1, 1, 2, 2, 2], y: [-100, 120, 10, 30, null] };
  const plot = await xy(data, { kind: 'line', stat: 'mean' });
  assertNear(plot.panel.yDomain, [9.5, 20.5]);
  assert.deepEqual(plot.warnings, ['Left out 1 row with a missing value.']);
});

describe('curve', () => {
  const data = { x: [0, 1, 2, 3, 4], y: [0, 0, 10, 10, 2] };
  const shape = async (curve) => {
    const plot = await xy(data, { curve });
    const [line] = plot.parts('lines');
    return { plot, xs: pixelsOf(line.x), ys: pixelsOf(line.y) };
  };

  test('a step holds its value until the next point', async () => {
    const { plot, xs, ys } = await shape('step');
    assertNear(
      [xs[3], ys[3], ys[4]],
      [plot.pixelAt(2, 0).x, plot.pixelAt(2, 0).y, plot.pixelAt(2, 10).y],
      1e-6,
    );
  });

  test('a smooth line bends, and never overshoots', async () => {
    const { plot, ys } = await shape('smooth');
    assert.ok(ys.length > 100);
    assertNear(
      [Math.min(...ys), Math.max(...ys)],
      [plot.pixelAt(0, 10).y, plot.pixelAt(0, 0).y],
      1e-6,
    );
  });
});

describe('y_low and y_high', () => {
  const data = {
    x: [1, 2, 3, 4, 5],
    y: [5, 6, 7, 8, 9],
    lo: [4, 4, null, 5, 5],
    hi: [6, 8, 9, 12, 20],
  };
  const ends = { y_low: 'lo', y_high: 'hi' };

  test('are a band round a line, with a gap where an end is missing', async () => {
    const plot = await xy(data, ends);
    assert.deepEqual(plot.warnings, []);
    assert.equal(plot.parts('band')[0].d.match(/M/g).length, 2);
    assertNear(
      Math.min(...pathPoints(plot.parts('band')[0].d).map(({ y }) => y)),
      plot.pixelAt(5, 20).y,
      0.01,
    );
    assert.deepEqual(plot.marks('band')[0].low, [4, 4, NaN, 5, 5]);
    assert.deepEqual(plot.targetAt(2, 6).tooltip.rows.at(-1), [
      'y',
      '6 (4 – 8)',
    ]);
    assert.deepEqual(plot.rows().slice(0, 2), [
      ['x', 'y', 'lo', 'hi'],
      [1, 5, 4, 6],
    ]);
  });

  test('are error bars on dots, in both directions', async () => {
    const plot = await xy(data, { kind: 'scatter', ...ends, x_high: 'hi' });
    const [flat, upright] = plot
      .parts('error-bars')
      .map(boxOf)
      .sort((a, b) => b.width - a.width);
    assertNear(upright.y, plot.pixelAt(5, 20).y, 1.5);
    assertNear(flat.x + flat.width, plot.pixelAt(20, 9).x, 1.5);
  });

  test('are refused where there are more of them than y columns', () =>
    assertPlotRefused(
      { data, x: 'x', y: 'y', y_low: 'lo,hi' },
      'bad-keyword',
      /In y_low: .*one for each/,
    ));
});

describe('sizes from a column', () => {
  const data = {
    x: [1, 2, 3, 4],
    y: [1, 2, 3, 4],
    n: [1e6, 16e6, 4e6, 9e6],
    small: [4, 16, 8, 12],
    s: [...'abba'],
  };
  const sizes = ({ parts }) =>
    parts('markers').flatMap((layer) => [...layer.sizes]);

  test('size_by is area, the largest 40 px and underneath, across series, with a key', async () => {
    const plot = await xy(data, { size_by: 'n', legend: 's' });
    assert.deepEqual(sizes(plot), [40, 30, 20, 10]);
    assert.deepEqual(textsOf({ nodes: plot.parts('size-key') }), [
      'n',
      '1M',
      '5M',
      '10M',
    ]);
    assert.deepEqual(plot.targetAt(2, 2).tooltip.rows.at(-1), [
      'n',
      '16,000,000',
    ]);
  });

  test('all panels have one scale', async () => {
    assert.deepEqual(
      sizes(await xy(data, { size_by: 'n', col: 's' })),
      [30, 10, 40, 20],
    );
  });

  test('marker_size is pixels only where every value could be, in any theme', async () => {
    for (const theme of ['auto', 'gray']) {
      assert.deepEqual(
        sizes(await xy(data, { marker_size: 'small', theme })),
        data.small,
      );
      assert.deepEqual(
        sizes(await xy(data, { marker_size: 'n', theme })),
        [40, 30, 20, 10],
      );
    }
  });

  test('a negative or missing size is counted', async () => {
    const { warnings } = await xy(
      { ...data, n: [1, -2, null, 4] },
      { size_by: 'n' },
    );
    assert.match(
      warnings.join(),
      /^2 of the rows have a missing or negative "n"/,
    );
  });
});

describe('names at the ends of lines', () => {
  const lines = (count, name = (at) => `Line ${at}`) =>
    times(count * 2, (at) => ({
      x: at % 2,
      y: at % 2 ? (at >> 1) / 100 : at,
      s: name(at >> 1),
    }));
  const areAtEnds = ({ parts, pixelAt }) =>
    parts('legend-entry').every((entry) => boxOf(entry).x >= pixelAt(1, 0).x);

  test('eight lines that end together have their names apart, in their order', async () => {
    const plot = await xy(lines(8), { legend: 's' });
    assert.ok(areAtEnds(plot));
    assert.deepEqual(sceneTextProblems(plot.scene), []);
    const names = plot.scene.targets.at(-1);
    assert.deepEqual(
      times(8, (at) => names.get(at).label),
      times(8, (at) => `Line ${7 - at}`),
    );
    assert.deepEqual(
      [names.get(0).highlight, names.get(0).select],
      [['Line 7'], { hidden: ['Line 7'] }],
    );
  });

  test('a hidden line keeps its name, which brings it back', async () => {
    const { scene } = await xy(lines(2), { legend: 's' }, 900, {
      hidden: ['Line 1'],
    });
    const hidden = times(2, (at) => scene.targets.at(-1).get(at)).find(
      ({ label }) => /hidden/.test(label),
    );
    assert.deepEqual(hidden.select, { hidden: [] });
  });

  test('more lines, long names, dots, gray and a given place get a legend', async () => {
    const long = (at) => `Department of Administrative Affairs number ${at}`;
    for (const [data, more, width] of [
      [lines(9), {}],
      [lines(3, long), {}, 360],
      [lines(3), { kind: 'scatter' }],
      [lines(3), { legend_location: 'below' }],
      [lines(3), { line_labels: false }],
    ]) {
      const { parts } = await xy(data, { legend: 's', ...more }, width);
      assert.ok(
        parts('legend-entry').every(
          ({ children }) => !children.some(({ halo }) => halo),
        ),
      );
    }
  });
});

describe('tooltips', () => {
  test('over lines, every series at that x from the top, with a rule, and the nearest comes forward', async () => {
    const data = {
      x: ['2024-01-01', '2024-02-01', '2024-03-01'],
      a: [1, 2, 3],
      b: [9, 8, 7],
      other: [0, 0, 0],
    };
    const { tooltip, overlay, highlight } = (
      await xy(data, { y: 'a,b' })
    ).targetAt(Date.UTC(2024, 1, 10), 4);
    assert.deepEqual(
      [tooltip.title, tooltip.rows, tooltip.currentRow],
      [
        'Feb 2024',
        [
          ['b', '8'],
          ['a', '2'],
        ],
        1,
      ],
    );
    assert.deepEqual([overlay[0].part, highlight], ['rule', ['a']]);
  });

  test(`a dot has its row's name and the drawn columns, to the digits that differ`, async () => {
    const data = {
      town: ['Kiel', 'Oslo', 'Rome'],
      x: [2, 1, 3],
      y: [47.60621, 47.60624, 47.60618],
      other: [7, 8, 9],
    };
    const { tooltip } = (await xy(data)).targetAt(1, 47.60624);
    assert.deepEqual(
      [tooltip.title, tooltip.rows],
      [
        'Oslo',
        [
          ['x', '1'],
          ['y', '47.60624'],
        ],
      ],
    );
  });

  test('points at one place are counted, across series and with a tooltip of the author', async () => {
    const data = {
      town: ['Kiel', 'Oslo', 'Rome', 'Bern'],
      x: [1, 5, 5, 5],
      y: [1, 5, 5, 5],
      s: [...'aabb'],
    };
    for (const more of [{}, { tooltip: 'town' }, { theme: 'gray' }]) {
      const { tooltip } = (
        await xy(data, { kind: 'scatter', legend: 's', ...more })
      ).targetAt(5, 5);
      assert.deepEqual(tooltip.rows.at(-1), ['Points here', '3']);
    }
  });

  test('a mark on an axis of names has its category', async () => {
    const plot = await xy({ x: ['Jan', 'Feb'], y: [1, 2] });
    assert.deepEqual(
      [plot.marks('series')[0].category, plot.targetAt(1, 2).mark.category],
      [['Jan', 'Feb'], 'Feb'],
    );
  });
});

describe('fits', () => {
  const equationOf = async (x, y, more) => {
    const { parts } = await xy(
      { x, y },
      { kind: 'scatter', fit_eqn: true, fit: 1, ...more },
    );
    return textsOf({ nodes: parts('fit-text') });
  };
  /** Runs an equation as a reader would work it out. */
  function valueOf(equation, x) {
    const code = equation
      .replace(/^y ?=| /g, '')
      .replaceAll('−', '-')
      .replaceAll('×', '*')
      .replaceAll('²', '^2')
      .replaceAll('³', '^3')
      .replaceAll('⁴', '^4')
      .replace(/(\d)([x(])/g, '$1*$2')
      .replaceAll('^', '**')
      .replace('exp', 'Math.exp')
      .replace('ln', 'Math.log');
    // eslint-disable-next-line no-new-func
    return new Function('x', `return ${code}`)(x);
  }
  const years = times(12, (at) => 1980 + 4 * at);

  for (const [fit, x, truth] of [
    [1, years, (at) => 0.1 + 0.018437 * (at - 1980)],
    [3, years, (at) => 5 + ((at - 1997.3) / 9.1) ** 3],
    [4, times(12, (at) => 1e6 + at), (at) => (at - 1e6 - 4.4) ** 4],
    ['exponential', years, (at) => 3.3 * 1.0731 ** (at - 1980)],
    ['power', times(12, (at) => 2 ** at), (at) => 7.77 * at ** -1.3456],
    ['log', years, (at) => 812.3 * Math.log(at / 1975)],
  ]) {
    test(`the equation of fit ${fit} gives its line back, in both notations`, async () => {
      const y = x.map(truth);
      const span = Math.max(...y) - Math.min(...y);
      for (const [fit_notation, share] of [
        ['print', 0.003],
        ['code', 0.017],
      ]) {
        const [equation] = await equationOf(x, y, { fit, fit_notation });
        assertNear(
          x.map((at) => valueOf(equation, at)),
          y,
          span * share,
        );
      }
    });
  }

  test(`an equation is short where it can be, and in the page's language`, async () => {
    const [x, y] = [
      [0, 1, 2, 3],
      [3, 4.25, 8.5, 15.75],
    ];
    assert.deepEqual(await equationOf(x, y, { fit: 2, fit_rsq: true }), [
      'y = 1.5x² − 0.25x + 3',
      'R² = 1.0',
    ]);
    assert.deepEqual(await equationOf(x, y, { fit: 2, locale: 'de' }), [
      'y = 1,5x² − 0,25x + 3',
    ]);
  });

  test('a slope on dates is in a unit that suits their span', async () => {
    const dates = (step) =>
      times(5, (at) =>
        new Date(Date.UTC(2020, 0, 1) + at * step * 864e5)
          .toISOString()
          .slice(0, 19),
      );
    const y = [10, 12, 14, 16, 18];
    assert.deepEqual(await equationOf(dates(365.25), y), [
      'y = 10 + 2 per year since 2020',
    ]);
    assert.match(
      (await equationOf(dates(4), y))[0],
      /^y = 10 \+ 0.5 per day since/,
    );
    const growth = await equationOf(
      dates(365.25),
      times(5, (at) => 100 * 1.05 ** at),
      { fit: 'exponential' },
    );
    assert.deepEqual(growth, [
      'y = 100 × exp(0.0488t)',
      't: years since 2020',
      '+5% per year',
    ]);
  });

  test('a polynomial on log axes names the fit that is straight there', async () => {
    const data = { x: [1, 2, 4], y: [3, 12, 48] };
    for (const [ax_scale, better] of [
      ['log', 'power'],
      ['logx', 'log'],
      ['logy', 'exponential'],
    ]) {
      assert.match(
        (await xy(data, { fit: 1, ax_scale })).warnings.join(),
        new RegExp(`fit="${better}"`),
      );
      assert.deepEqual(
        (await xy(data, { fit: better, ax_scale })).warnings,
        [],
      );
    }
  });
});
