// Shows, keyword by keyword, that setting it changes what a plot draws.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { registryOf } from '../src/core/charts/chart.js';
import { Drawer } from '../src/core/charts/drawer.js';
import { plainPage } from '../src/core/charts/plain-page.js';
import { plot } from '../src/core/charts/plot/index.js';
import { Loading } from '../src/core/on-demand.js';

/** A plot in which some keywords have something to change. */
export interface WalkCase {
  readonly spec: Record<string, unknown>;
  /** The keywords that it is for, each with the value to try. */
  readonly values?: Record<string, unknown>;
  /** Further keywords that it is for. Their values follow from their types. */
  readonly match?: RegExp;
}

const BY_ATTRIBUTE: [RegExp, unknown][] = [
  [/font$/, 'Courier'],
  [/font_size$/, 21],
  [/font_style$/, 'oblique'],
  [/font_weight$/, 300],
  [/color$/, '#123456'],
  [/alpha$/, 0.37],
  [/style2?$/, '-.'],
  [/rotation$/, 30],
  [/align$/, 'right'],
];

/** One test for each keyword that is no alias, as a keyword and, where it has a property, as CSS. */
export function walkKeywords(keywords, cases: readonly WalkCase[]) {
  const plain = new Map();
  for (const [name, keyword] of Object.entries(keywords)) {
    if ('alias' in keyword) continue;
    test(`${name} changes the plot`, async () => {
      const found =
        cases.find(({ values }) => values && Object.hasOwn(values, name)) ??
        cases.find(({ match }) => match?.test(name));
      assert.ok(found, `No case is for ${name}.`);
      if (!plain.has(found)) plain.set(found, await outputOf(found.spec));
      const before = plain.get(found);
      const value =
        found.values?.[name] ?? valueFor(name, keyword, before.options[name]);

      const given = await outputOf({ ...found.spec, [name]: value });
      assert.ok(
        given.text !== before.text,
        `${name} = ${JSON.stringify(value)} changed nothing.`,
      );
      if (!keyword.css) return;
      // What the case sets would win over CSS, so it moves there too.
      const registry = registryOf(plot);
      const [looks, rest] = [true, false].map((isLook) =>
        Object.fromEntries(
          Object.entries(found.spec).filter(
            ([key]) =>
              !!registry.get(registry.nameOf(key) ?? '')?.css === isLook,
          ),
        ),
      );
      const styled = await outputOf(rest, { ...looks, [name]: cssText(value) });
      assert.ok(styled.text === given.text, `${name} differs as CSS.`);
    });
  }
}

function cssText(value) {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function valueFor(name, { type }, current) {
  const known = BY_ATTRIBUTE.find(([pattern]) => pattern.test(name));
  if (type.kind === 'boolean' || typeof current === 'boolean') return !current;
  if (known) return known[1];
  if (type.kind === 'color') return '#123456';
  if (type.kind === 'choice')
    return type.choices.find((word) => word !== current);
  if (type.kind === 'list' && name.endsWith('size')) return [70, 50];
  if (type.kind !== 'number') assert.fail(`Give ${name} a value in a case.`);
  const candidates = [(current ?? 0) + 3, current / 2, 0.5, 1];
  return candidates.find(
    (value) => value !== current && type.parse(value, {}) !== undefined,
  );
}

async function outputOf(spec, css = {}) {
  const registry = registryOf(plot);
  const warn = (message) =>
    assert.doesNotMatch(message, /^Unknown keyword|^--nickel/);
  const layers = [
    { source: 'given', settings: registry.read(Object.entries(spec), warn) },
    { source: 'css', settings: registry.read(Object.entries(css), warn) },
  ] as const;
  for (;;) {
    try {
      const data = layers[0].settings.get('data');
      const { scene, options } = new Drawer(plot).draw({
        data,
        layers,
        page: plainPage(),
        warn,
      });
      assert.ok(scene, 'The case has no data.');
      const tooltips = scene.targets.map(
        (targets) => targets.count && targets.get(0)?.tooltip,
      );
      return {
        options,
        text: JSON.stringify([scene, scene.marks(), tooltips]),
      };
    } catch (error) {
      if (!(error instanceof Loading)) throw error;
      await error.done;
    }
  }
}
