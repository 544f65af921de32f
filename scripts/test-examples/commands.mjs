// Runs programs as a user's shell would.
import { exec } from 'node:child_process';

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
