import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, beforeEach, describe, test } from 'node:test';
import { crc32 } from 'node:zlib';

const isLinux = process.platform === 'linux';
const isDebianRoot =
  isLinux &&
  process.getuid() === 0 &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** A zip archive of one executable file, not compressed. */
function zipOf(name, text) {
  const bytes = (...fields) =>
    Buffer.concat(
      fields.map(([size, value]) => {
        const field = Buffer.alloc(size);
        field.writeUIntLE(value, 0, Math.min(size, 4));
        return field;
      }),
    );
  // prettier-ignore
  const entry = [[2, 10], [8, 0], [4, crc32(text)], [4, text.length], [4, text.length], [2, name.length], [2, 0]];
  const file = Buffer.concat([
    bytes([4, 0x04034b50], ...entry),
    Buffer.from(name + text),
  ]);
  const directory = Buffer.concat([
    bytes(
      [4, 0x02014b50],
      [2, 0x031e],
      ...entry,
      [6, 0],
      [4, 0o100755 * 2 ** 16],
      [4, 0],
    ),
    Buffer.from(name),
  ]);
  // prettier-ignore
  const end = bytes([4, 0x06054b50], [4, 0], [2, 1], [2, 1], [4, directory.length], [4, file.length], [2, 0]);
  return Buffer.concat([file, directory, end]);
}

describe('a machine that has only Node', { skip: !isLinux }, () => {
  const scratch = mkdtempSync(join(tmpdir(), 'nickel-programs-'));
  let folder, requests, chrome;
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.statusCode = chrome ? 200 : 404;
    response.end(
      chrome && zipOf('chrome-linux64/chrome', `#!/bin/sh\n${chrome}\n`),
    );
  });

  beforeEach(async () => {
    if (!server.listening)
      await once(server.listen(0, '127.0.0.1'), 'listening');
    folder = mkdtempSync(join(scratch, 'machine-'));
    mkdirSync(join(folder, 'bin'));
    requests = [];
    chrome = 'echo Chrome';
  });
  after(() => {
    server.close();
    rmSync(scratch, { recursive: true });
  });

  const run = (...args) =>
    new Promise((done) => {
      const env = {
        PATH: join(folder, 'bin'),
        BROWSER_CACHE: join(folder, 'cache'),
        CHROME_DOWNLOAD_URL: `http://127.0.0.1:${server.address().port}`,
      };
      execFile(process.execPath, args, { env }, (error, stdout, stderr) =>
        done({ failed: Boolean(error), said: stdout + stderr }),
      );
    });
  const install = (...names) => run('scripts/install-programs.mjs', ...names);
  const fakeApt = (script) =>
    writeFileSync(join(folder, 'bin/apt-get'), `#!/bin/sh\n${script}\n`, {
      mode: 0o755,
    });

  test('downloads Chrome once, says so, and launches that copy', async () => {
    const { failed, said } = await install('chrome');
    assert.equal(failed, false, said);
    assert.match(said, /No browser found\. Downloading Chrome for Testing/);
    assert.match(requests[0], /^\/[\d.]+\/linux64\/chrome-linux64\.zip$/);
    assert.deepEqual(await install('chrome'), { failed: false, said: '' });
    assert.equal(requests.length, 1);
    const launched = await run(
      '-e',
      `import('./scripts/browser.mjs').then((browser) => console.log(browser.launchOptions().executablePath))`,
    );
    assert.ok(launched.said.startsWith(join(folder, 'cache')), launched.said);
  });

  test('says what to do if the download fails', async () => {
    chrome = undefined;
    const { failed, said } = await install('chrome');
    assert.equal(failed, true);
    assert.match(said, /The download failed\. Install Chrome or Chromium/);
  });

  test('names the library that the downloaded Chrome lacks', async () => {
    chrome = 'echo libnss3.so is missing >&2; exit 127';
    const { failed, said } = await install('chrome');
    assert.equal(failed, true);
    assert.match(said, /does not start here.*\nlibnss3/);
  });

  test('goes on without the other browsers, and names them', async () => {
    const { failed, said } = await install('firefox', 'webkit');
    assert.equal(failed, false);
    assert.match(said, /Firefox is not installed.*\nWebKit is not installed/);
  });

  test(`prefers Debian's package`, { skip: !isDebianRoot }, async () => {
    fakeApt(
      `case "$*" in *install*chromium*) /bin/cp /bin/true "$PATH/chromium";; esac`,
    );
    const { failed, said } = await install('chrome');
    assert.equal(failed, false);
    assert.match(said, /^Chromium is missing\. Installing Debian's packages/);
    assert.deepEqual(requests, []);
  });

  test('downloads if the package fails', { skip: !isDebianRoot }, async () => {
    fakeApt('exit 100');
    assert.equal((await install('chrome')).failed, false);
    assert.equal(requests.length, 1);
  });
});
