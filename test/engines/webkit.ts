// Drives WebKit, Safari's engine, in its GTK port: WebKitWebDriver on loopback, on a virtual screen.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../../scripts/static-server.mjs';

const PATIENCE = 120_000;

/** The virtual screen's name. Xvfb picks a free number, and writes it once it is ready. */
async function displayOf(xvfb) {
  const [number] = await once(xvfb.stdio[3], 'data', {
    signal: AbortSignal.timeout(PATIENCE),
  });
  return `:${parseInt(number)}`;
}

export async function launchWebKit({ width, height }, ratio) {
  const home = mkdtempSync(join(tmpdir(), 'nickel-webkit-'));
  const screen = `${(width + 100) * ratio}x${(height + 200) * ratio}x24`;
  const xvfb = spawn(
    'Xvfb',
    ['-displayfd', '3', '-screen', '0', screen, '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    },
  );
  let driver;
  function end() {
    process.off('exit', end);
    xvfb.kill();
    try {
      // The driver leads a process group, which holds the browser too.
      if (driver) process.kill(-driver.pid);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    } catch {
      // It has ended already, or is still writing its profile.
    }
  }
  process.on('exit', end);

  try {
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: await displayOf(xvfb),
      GDK_SCALE: `${ratio}`,
      GSETTINGS_BACKEND: 'memory',
      LIBGL_ALWAYS_SOFTWARE: '1',
      NO_AT_BRIDGE: '1',
    };
    const port = await freePort();
    driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
      detached: true,
      stdio: 'ignore',
      env,
    });
    const send = await sessionAt(`http://127.0.0.1:${port}`);
    // The window's own bar takes some of its height.
    await send('POST', '/window/rect', {
      x: 0,
      y: 0,
      width,
      height: height + 60,
    });
    return tabOf(send, end);
  } catch (error) {
    end();
    throw error;
  }
}

async function sessionAt(address) {
  async function call(method, path, body?) {
    const response = await fetch(address + path, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE),
    });
    const { value } = await response.json();
    if (!response.ok)
      throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  for (
    let waited = 0;
    !(await call('GET', '/status').catch(() => false));
    waited += 100
  ) {
    if (waited > PATIENCE) throw new Error('WebKitWebDriver did not start.');
    await pause(100);
  }
  const { sessionId } = await call('POST', '/session', {
    capabilities: { alwaysMatch: { timeouts: { script: PATIENCE } } },
  });
  return (method, path, body?) =>
    call(method, `/session/${sessionId}${path}`, body);
}

function tabOf(send, end) {
  return {
    goto: (url) => send('POST', '/url', { url }),
    /** The value of an expression, which may be a promise. */
    async evaluate(expression) {
      const script = `const [done] = arguments;
        (async () => ${expression})().then((value) => ({ value }), (error) => ({ error: String(error) }))
          .then((result) => done(JSON.stringify(result)));`;
      const { value, error } = JSON.parse(
        await send('POST', '/execute/async', { script, args: [] }),
      );
      if (error) throw new Error(error);
      return value;
    },
    moveMouse(x, y) {
      const actions = [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
      ];
      return send('POST', '/actions', {
        actions: [{ type: 'pointer', id: 'mouse', actions }],
      });
    },
    screenshot: () => send('GET', '/screenshot'),
    async close() {
      await send('DELETE', '').catch(() => {});
      end();
    },
  };
}
