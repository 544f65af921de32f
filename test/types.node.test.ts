import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT } from '../scripts/project.mjs';

test('the types in dist accept a page, and refuse its mistakes', () => {
  const command = `node_modules/typescript/bin/tsc test/types/page.ts --noEmit --strict --skipLibCheck --target es2023 --module nodenext`;
  const { stdout, status } = spawnSync(process.execPath, command.split(' '), {
    cwd: ROOT,
    encoding: 'utf8',
  });
  assert.deepEqual([stdout, status], ['', 0]);
});
