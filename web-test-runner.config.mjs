import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { browserCommands, resetPage } from './scripts/browser-commands.mjs';
import { launchOptions } from './scripts/browser.mjs';
import { ROOT } from './scripts/project.mjs';
import { freePort } from './scripts/static-server.mjs';

const MINUTE = 60_000;

const launcher = chromeLauncher({
  puppeteer,
  launchOptions: {
    ...launchOptions(process.env.TEST_BROWSER),
    timeout: 2 * MINUTE,
  },
  async createPage({ context }) {
    const page = await context.newPage();
    page.setDefaultTimeout(2 * MINUTE);
    return page;
  },
});

const stopSession = launcher.stopSession.bind(launcher);
launcher.stopSession = async (id) => {
  await resetPage(launcher.getPage(id));
  return stopSession(id);
};

export default {
  rootDir: ROOT,
  files: ['src/elements/**/*.test.ts', 'test/**/*.browser.test.ts'],
  hostname: '127.0.0.1',
  port: await freePort(),
  // Without the `development` condition, Lit is the build that users get.
  nodeResolve: { browser: true, exportConditions: ['production'] },
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    browserCommands(),
  ],
  browsers: [launcher],
  // Only the tab in front gets focus and animation frames.
  concurrency: 1,
  browserStartTimeout: 3 * MINUTE,
  testsStartTimeout: 3 * MINUTE,
  testsFinishTimeout: 10 * MINUTE,
  testFramework: { config: { timeout: MINUTE / 2 } },
};
