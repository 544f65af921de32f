// Runs programs as a user's shell would.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';

const PATIENCE = 20 * 60_000;

// `npm run` describes this checkout in the environment, which would mislead an npm in another folder.
const OF_THIS_CHECKOUT =
  /^(npm_(package_|lifecycle_|config_local_prefix$)|INIT_CWD$|NODE_ENV$)/i;

const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !OF_THIS_CHECKOUT.test(name),
    ),
  ),
  CI: 'true',
  NO_COLOR: '1',
  NG_CLI_ANALYTICS: 'false',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** Resolves with what the command printed, whether or not it failed. */
export function attempt(command, cwd, input = '') {
  const options = { cwd, env, timeout: PATIENCE, maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    const child = exec(command, options, (error, stdout, stderr) =>
      resolve({ failed: Boolean(error), stdout, output: stdout + stderr }),
    );
    // A command that does not read its input may be gone already.
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Resolves with the standard output, or rejects with all that was printed. */
export async function run(command, cwd, input) {
  const { failed, stdout, output } = await attempt(command, cwd, input);
  if (failed) throw new Error(`${command} failed in ${cwd}:\n${output}`);
  return stdout;
}

/** Starts a server on loopback, and resolves once it answers. */
export async function start(command, cwd, port) {
  const url = `http://127.0.0.1:${port}/`;
  // In a process group of its own, so that stopping it stops what npm has started.
  const child = spawn(command, {
    cwd,
    env: { ...env, HOST: '127.0.0.1', PORT: port },
    shell: true,
    detached: true,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  const stop = () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    return closed;
  };

  const deadline = Date.now() + PATIENCE;
  while (child.exitCode === null && Date.now() < deadline) {
    if (await fetch(url).catch(() => false)) return { url, stop };
    await setTimeout(200);
  }
  await stop();
  throw new Error(`${command} did not answer in ${cwd}:\n${output}`);
}
