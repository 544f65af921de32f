import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  asText,
  hasProperty,
  OUTSIDE_THE_LAYOUT,
  partsOf,
  readingsOf,
  valueOf,
  walk,
} from '../../../../../test/plot-walk/steps.js';
import { registryOf } from '../../../drawing/chart.js';
import { Drawer } from '../../../drawing/drawer.js';
import { plainPage } from '../../../drawing/plain-page.js';
import { squashed } from '../../../keywords/spelling.js';
import { plot } from '../../../kinds/index.js';

const registry = registryOf(plot);

async function outputOf(spec, css = {}) {
  const warnings: string[] = [];
  const warn = (message) => void warnings.push(message);
  const layers = [
    { source: 'given', settings: registry.read(Object.entries(spec), warn) },
    { source: 'css', settings: registry.read(Object.entries(css), warn) },
  ] as const;
  const { loading, draw } = new Drawer(plot).prepare({
    layers,
    page: plainPage(),
    warn,
  });
  await loading;
  const { scene, options } = draw(layers[0].settings.get('data'));
  assert.doesNotMatch(
    warnings.join('\n'),
    /^Unknown keyword|^--nickel|no use for it/m,
  );
  return { options, text: JSON.stringify([scene, readingsOf(scene)]) };
}

test('every keyword of the registry is in the walk, or acts outside the layout', () => {
  const covered = [...walk.values(), Object.keys(OUTSIDE_THE_LAYOUT)].flat();
  const names = Object.keys(plot.keywords).filter(
    (name) => registry.get(name) && !registry.get(name).standsFor,
  );
  assert.deepEqual(
    names.filter((name) => !covered.includes(name)),
    [],
  );
});

test('a keyword that acts outside the layout is set by the test that is named for it', () => {
  const unset = Object.entries(OUTSIDE_THE_LAYOUT).filter(([name, file]) => {
    const source = readFileSync(
      new URL(`../../../../../${file}`, import.meta.url),
      'utf8',
    );
    return !source
      .match(/\w[\w-]*/g)
      ?.map(squashed)
      .includes(squashed(name));
  });
  assert.deepEqual(unset, []);
});

for (const [found, names] of walk) {
  const { looks, rest } = partsOf(found);
  let plain;
  for (const name of names) {
    test(`${name} changes the plot`, async () => {
      plain ??= await outputOf(found.spec);
      const value = valueOf(found, name, plain.options);
      const given = await outputOf({ ...rest, ...looks, [name]: value });
      assert.ok(
        given.text !== plain.text,
        `${name} = ${asText(value)} changed nothing.`,
      );
      if (!hasProperty(name)) return;
      // What the case sets would win over CSS, so it moves there too.
      const styled = await outputOf(rest, { ...looks, [name]: asText(value) });
      assert.ok(styled.text === given.text, `${name} differs as CSS.`);
    });
  }
}
