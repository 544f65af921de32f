// A temporary project that has the package installed, as a reader of the manual would.
import { execFile } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { DATASETS, ROOT } from '../../scripts/project.mjs';
import { datasetsIn } from '../../scripts/site/examples.mjs';

const run = promisify(execFile);

export class UserProject {
  folder = mkdtempSync(join(tmpdir(), 'nickel-manual-'));

  constructor() {
    mkdirSync(join(this.folder, 'node_modules'));
    symlinkSync(
      ROOT,
      join(this.folder, 'node_modules/nickel-charts'),
      'junction',
    );
  }

  runInNode(code) {
    const cwd = this.#folderFor(code);
    writeFileSync(join(cwd, 'snippet.mjs'), code);
    return run(process.execPath, ['snippet.mjs'], { cwd });
  }

  runInShell(code) {
    const script = code.replace(
      /(?<=^|\| )(npx )?nickel-charts /gm,
      '"$NODE" "$COMMAND" ',
    );
    const env = {
      ...process.env,
      NODE: process.execPath,
      COMMAND: join(ROOT, 'dist/command/cli.js'),
    };
    const running = run('sh', ['-ec', script], {
      cwd: this.#folderFor(code),
      env,
    });
    running.child.stdin.end();
    return running;
  }

  remove() {
    rmSync(this.folder, { recursive: true });
  }

  #folderFor(code) {
    const folder = mkdtempSync(join(this.folder, 'snippet-'));
    for (const name of datasetsIn(code))
      copyFileSync(join(DATASETS, name), join(folder, name));
    return folder;
  }
}
