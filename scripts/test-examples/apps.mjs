// Each app of examples/: installed, built, driven, and shown some mistakes.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { ROOT } from '../project.mjs';
import { attempt, run } from './commands.mjs';
import { installExample } from './install.mjs';
import { openFolder } from './page.mjs';
import { itReadsAReactiveArrayOnce } from './reactive-array.mjs';
import { itBindsAndListens } from './tour.mjs';

/** `place` finds the file and line of each error that the app's checker prints. */
export const APPS = {
  angular: {
    mistakes: 'mistakes.component.ts',
    place: /^(\S+):(\d+):\d+ - error/gm,
  },
  vue: {
    mistakes: 'Mistakes.vue',
    place: /^(\S+)\((\d+),\d+\): error/gm,
    more: itReadsAReactiveArrayOnce,
  },
  svelte: {
    mistakes: 'Mistakes.svelte',
    place: /^\d+ (?:ERROR|WARNING) "(.+?)" (\d+):/gm,
    checkFlags: '--output machine',
  },
  react: { mistakes: 'Mistakes.tsx', place: /^(\S+)\((\d+),\d+\): error/gm },
};

export function describeApp(name, folder, tarball) {
  const app = APPS[name];
  const session = {};

  describe(`the ${name} app`, { concurrency: 1 }, () => {
    before(async () => {
      await installExample(name, tarball, folder);
      await run('npm run build', folder);
      Object.assign(session, await openFolder(join(folder, 'dist')));
    });
    after(() => session.close?.());

    itBindsAndListens(session);
    app.more?.(session);

    it('gives the console no error or warning', () => {
      assert.deepEqual(session.complaints, []);
    });

    it('has a checker that passes it and refuses each mistake', async () => {
      const expected = addMistakes(app.mistakes, folder);
      const command = `npm run check -- ${app.checkFlags ?? ''}`;
      const { failed, output } = await attempt(command, folder);
      const found = new Set(placesOfErrors(output, app.place));
      assert.deepEqual(found, new Set(expected), output);
      assert.ok(failed);
    });
  });
}

/** Gives the places where errors are due: each line after a "Refused" comment. */
function addMistakes(file, folder) {
  const source = join(ROOT, 'scripts/test-examples/mistakes', file);
  cpSync(source, join(folder, 'src', file));
  return readFileSync(source, 'utf8')
    .split('\n')
    .flatMap((line, index) =>
      line.includes('Refused:') ? `${file}:${index + 2}` : [],
    );
}

function placesOfErrors(output, place) {
  // eslint-disable-next-line no-control-regex -- Angular's compiler colours its output whatever it is told
  const plain = output.replace(/\x1b\[[\d;]*m/g, '');
  return [...plain.matchAll(place)].map(
    ([, file, line]) => `${basename(file)}:${line}`,
  );
}
