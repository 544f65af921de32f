import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

async function brokenRules(path, code) {
  const [result] = await eslint.lintText(code, { filePath: `src/${path}` });
  return result.messages.map((message) => message.ruleId);
}

describe('the lint rules', () => {
  for (const [from, to] of [
    ['core/charts/plot/a.ts', './kinds/b.js'],
    ['core/charts/plot/a.ts', '../draw.js'],
    ['core/layout/a.ts', '../keywords/b.js'],
    ['core/scene/a.ts', '../chart-error.js'],
    ['elements/bar-100/a.ts', '../chart-element/b.js'],
    ['server/a.ts', '../core/charts/plot/index.js'],
  ]) {
    it(`let ${from} import ${to}`, async () => {
      assert.deepEqual(await brokenRules(from, `export * from '${to}';`), []);
    });
  }

  for (const [from, to] of [
    ['core/charts/plot/a.ts', '../waffle/b.js'],
    ['core/charts/draw.ts', './plot/index.js'],
    ['core/layout/a.ts', '../charts/draw.js'],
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
