import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

const eslint = new ESLint();

async function brokenRules(path, code) {
  const [result] = await eslint.lintText(code, { filePath: `src/${path}` });
  return result.messages.map((message) => message.ruleId);
}

describe('the lint rules', () => {
  for (const [from, to] of [
    ['core/kinds/bar/a.ts', '../../charts/plot/kind.js'],
    ['core/charts/plot/a.ts', '../../drawing/b.js'],
    ['core/layout/a.ts', '../keywords/b.js'],
    ['core/scene/a.ts', '../chart-error.js'],
    ['elements/bar-100/a.ts', '../chart-element/b.js'],
    ['server/a.ts', '../core/kinds/index.js'],
  ]) {
    it(`let ${from} import ${to}`, async () => {
      assert.deepEqual(await brokenRules(from, `export * from '${to}';`), []);
    });
  }

  for (const [from, to] of [
    ['core/charts/plot/a.ts', '../waffle/b.js'],
    ['core/charts/plot/a.ts', '../../kinds/index.js'],
    ['core/kinds/pie/a.ts', '../../charts/sunburst/b.js'],
    ['core/drawing/a.ts', '../charts/plot/kind.js'],
    ['core/layout/a.ts', '../guides/b.js'],
    ['core/input/a.ts', '../format/b.js'],
    ['core/utils/a.ts', '../scene/b.js'],
    ['core/scene/a.ts', '../input/b.js'],
    ['core/index.ts', '../elements/bar-100/index.js'],
    ['elements/bar-100/a.ts', '../sun-burst/b.js'],
    ['server/a.ts', '../elements/chart-element/b.js'],
  ]) {
    it(`stop ${from} from importing ${to}`, async () => {
      for (const code of [`export * from '${to}';`, `await import('${to}');`]) {
        assert.deepEqual(await brokenRules(from, code), [
          'nickel/import-direction',
        ]);
      }
    });
  }

  it('stop a circle, of types too', async () => {
    const code = `export type { Scene } from './boxes.js';`;
    assert.deepEqual(await brokenRules('core/scene/scene.ts', code), [
      'nickel/no-circles',
    ]);
  });

  for (const [code, rule] of [
    ['document.title = "";', 'no-restricted-globals'],
    ['process.exit();', 'no-restricted-globals'],
    ['export * from "lit";', 'no-restricted-imports'],
    ['export * from "node:fs";', 'no-restricted-imports'],
  ]) {
    it(`keep ${code} out of the core`, async () => {
      assert.deepEqual(await brokenRules('core/input/a.ts', code), [rule]);
    });
  }
});
