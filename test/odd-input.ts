// Values that no chart expects, and what a drawing made from them must still be.
import fc from 'fast-check';
import { registryOf } from '../src/core/drawing/chart.js';
import { ChartError } from '../src/core/index.js';
import { csvOf } from '../src/core/scene/csv.js';
import { svgDocument } from '../src/core/scene/svg/document.js';
import { TABLE } from './every-chart.js';
import { nodesOf } from './scene-text.js';

export const MARKUP = `"'></text><img src=x onerror=alert(1)>&]]>\0\ud800`;

const range = (length) => Array.from({ length }, (_, index) => index);
const loop = { name: 'loop', children: [] };
loop.children = [loop];

// prettier-ignore
export const ODD_VALUES = [
  0, 1, -1, 2, 0.5, 20, 100, 360, 1000, 20_000, 100_000, 1e9, -1e9, 1e-9, 1e308, -1e308, 5e-324, NaN, Infinity,
  true, false, '', ' ', '1e9', '0,0', 'q0', 'q100', '0*iqr', '{', '[', '{}', '{value}{', '{0:.999f}', '.999f', '%', '\n\n',
  'a', 'value', 'name', 'start', 'name,name', 'value,value', 'a,name', '__proto__', 'constructor', '{constructor}', MARKUP,
  'long words '.repeat(1500), 'x'.repeat(200_000), '1'.repeat(5000),
  [], [[]], [null], [''], [0, 0], [1, 1], [5, -5], [0, 100], [1e9, 1e9], [1e-9, 1e-9], [-1e308, 1e308], [20_000, 20_000], [NaN, NaN],
  [[0, 0], [0, 0]], [[1, 2, 3, 4]], ['pow', 1e9], ['pow', -1e9], [{}], [MARKUP], [{ text: MARKUP, style: { font: MARKUP } }],
  range(5000), range(5000).map(String), new Float64Array(3),
  {}, { u: null }, { u: 1e9 }, { u: {} }, { u: [] }, { left: { width: 1e9 } }, { 111: {} }, { text: MARKUP, x: 1e308, y: -1e308 },
  JSON.parse('{"__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}}'),
  Object.create(null), loop, new Map([[1, 2]]), new Date(NaN), new Date(8e15), 10n ** 30n, Symbol('odd'),
  () => undefined, () => NaN, () => 1e308, () => -1, () => ({}), () => [], () => MARKUP,
];

const CONTEXT = {
  cssColor: () => undefined,
  palette: () => ['#000000'],
  fontSize: 16,
  rootFontSize: 16,
};

/** The odd values and choices that get past a keyword's type, and so reach the layout. */
export function acceptedValues({ type, expand }) {
  const choices = [type, ...(type.of ?? [])].flatMap(
    (one) => one.choices ?? [],
  );
  return [...ODD_VALUES, ...choices].filter((value) => {
    try {
      return (
        (expand?.(value, { raw: () => undefined }) ??
          type.parse(value, CONTEXT)) !== undefined
      );
    } catch (error) {
      if (error instanceof ChartError) return false;
      throw error;
    }
  });
}

export function keywordsOf(chart) {
  const registry = registryOf(chart);
  return Object.keys(registry.keywords).filter((name) => registry.get(name));
}

// prettier-ignore
const oddCell = fc.constantFrom<unknown>(
  0, 1, -1, 0.1, 1e-9, 1e9, 1e15 + 0.5, 1e308, -1e308, 5e-324, NaN, Infinity, -Infinity, null, undefined, '', ' ', true,
  'u', '__proto__', 'constructor', MARKUP, 'x'.repeat(30_000), '0001-01-01', '9999-12-31', new Date(NaN), new Date(8e15), 10n ** 30n, {}, [],
);

/** The usual table, cut short, with some cells or whole columns replaced. */
export const oddTable = fc
  .tuple(
    fc.constantFrom(1, 2, 3, 24, 24, 24),
    fc.array(
      fc.tuple(
        fc.constantFrom(...Object.keys(TABLE[0])),
        fc.constantFrom(1, 2, 5, 24),
        oddCell,
      ),
      { maxLength: 3 },
    ),
  )
  .map(([length, changes]) =>
    TABLE.slice(0, length).map((row, at) => {
      const due = changes.filter(([, every]) => at % every === 0);
      return {
        ...row,
        ...Object.fromEntries(due.map(([column, , cell]) => [column, cell])),
      };
    }),
  );

const NOT_A_VALUE = /NaN|undefined|\[object /;

/** Uses a drawing in every way that an element does, and says what is wrong with it. */
export function faultIn(chart, { scene, options }) {
  if (!(
    scene.width >= 0 &&
    scene.height >= 0 &&
    scene.width + scene.height < Infinity
  ))
    return `The figure is ${scene.width} by ${scene.height}.`;
  for (const node of nodesOf(scene)) {
    const numbers = Object.entries(node).filter(
      ([, value]) => typeof value === 'number',
    );
    const broken = numbers.find(([, value]) => !Number.isFinite(value));
    if (broken) return `A ${node.part ?? node.type} has ${broken.join(' ')}.`;
  }

  const svg = svgDocument(scene, {
    layers: chart.layers,
    renderer: options.renderer,
  });
  const [attribute] =
    / (?!font-family|xlink)[\w-]+="[^"]*(NaN|Infinity|undefined)/.exec(svg) ??
    [];
  if (attribute) return `The SVG has${attribute.slice(0, 60)}`;
  if (/<img|\0/.test(svg) || !svg.isWellFormed())
    return 'The SVG holds markup.';

  const words = [scene.summary, ...nodesOf(scene).map((node) => node.text)];
  for (const targets of scene.targets) {
    targets.find({ x: scene.width / 2, y: scene.height / 2 });
    const target = targets.count ? targets.get(0) : undefined;
    if (Object.values(target?.box ?? {}).some(Number.isNaN))
      return 'A target is nowhere.';
    words.push(
      target?.label,
      target?.tooltip?.title,
      ...(target?.tooltip?.rows?.flat() ?? []),
    );
  }
  scene.marks();
  csvOf(scene.table());
  if ('polluted' in {}) return 'A key reached a prototype.';
  const word = words.find((one) => NOT_A_VALUE.test(one ?? ''));
  return word && `It says "${word.slice(0, 200)}".`;
}
