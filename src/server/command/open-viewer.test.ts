import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import { it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { scratchFolder } from '../../../test/command.js';
import { openViewer } from './open-viewer.js';

const MOCK =
  '#!/bin/sh\nprintf "%s:%s\\n" "$#" "$1" > "$0.log"\n: > "$0.done"\n';
const options = { skip: process.platform !== 'linux' };

it(
  'hands the viewer the path as one word, with no shell',
  options,
  async (test) => {
    const { root, path, read } = scratchFolder(test, { 'xdg-open': MOCK });
    const { PATH } = process.env;
    test.after(() => (process.env.PATH = PATH));
    chmodSync(path('xdg-open'), 0o755);

    process.env.PATH = path('empty');
    await assert.rejects(openViewer(path('a.png')), /ENOENT/);

    process.env.PATH = root;
    const file = path('a where b=$HOME & c.png');
    await openViewer(file);
    while (!existsSync(path('xdg-open.done'))) await setTimeout(20);
    assert.equal(read('xdg-open.log'), `1:${file}\n`);
  },
);
