// Runs the Node tests, then the browser tests, and ends with one line of totals.
// Usage: node scripts/test.mjs [--firefox] [PART_OF_PATH...]
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { lacking, provide } from './programs.mjs';
import { filesUnder, ROOT, runNode } from './project.mjs';

const NEEDS_BUILD = /\bdist\b|['"`]nickel-charts['"`/]/;

const { values: flags, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { firefox: { type: 'boolean' } },
});
const totals = { passed: 0, failed: 0 };

function chosen(files) {
  if (filters.length === 0) return files;
  return files.filter((file) => filters.some((part) => file.includes(part)));
}

function findTests() {
  const inSource = filesUnder('src', '.test.ts');
  const isElementTest = (file) => file.startsWith('src/elements/');
  const inNode = [
    ...inSource.filter((file) => !isElementTest(file)),
    ...filesUnder('test', '.node.test.ts'),
  ];
  const inBrowser = [
    ...inSource.filter(isElementTest),
    ...filesUnder('test', '.browser.test.ts'),
  ];
  return {
    inNode: flags.firefox ? [] : chosen(inNode),
    inBrowser: chosen(inBrowser),
  };
}

/** The programs that the files need: a browser for all but the core's tests, and what they ask `lacking` about. */
function programsFor(files) {
  const names = files.flatMap((file) => [
    ...(file.startsWith('src/core/')
      ? []
      : [flags.firefox ? 'firefox' : 'chrome']),
    ...(readFileSync(file, 'utf8').match(/(?<=\blacking\(')\w+/g) ?? []),
  ]);
  return [...new Set(names)];
}

async function prepare(files) {
  if (files.length === 0) throw new Error('No test file has such a path.');
  await provide(programsFor(files));
  const needsBuild = files.some((file) =>
    NEEDS_BUILD.test(readFileSync(file, 'utf8')),
  );
  return needsBuild
    ? runNode('scripts/build.mjs', '--if-changed')
    : runNode('scripts/generate.mjs');
}

function runInNode(files) {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-test-'));
  const report = join(folder, 'totals.json');
  const succeeded = runNode(
    '--import=tsx',
    '--test',
    `--test-concurrency=${availableParallelism()}`,
    '--test-timeout=1200000',
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=./scripts/count-reporter.mjs',
    `--test-reporter-destination=${report}`,
    ...files,
  );
  const text = existsSync(report) ? readFileSync(report, 'utf8') : '';
  rmSync(folder, { recursive: true });
  const { passed, failed } = JSON.parse(text);
  totals.passed += passed;
  totals.failed += failed;
  return succeeded;
}

async function runInBrowser(files) {
  if (flags.firefox) process.env.TEST_BROWSER = 'firefox';
  const { default: config } = await import('../web-test-runner.config.mjs');
  const runner = await startTestRunner({
    config: {
      ...config,
      files,
      reporters: [defaultReporter({ reportTestProgress: false })],
    },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  const succeeded = await new Promise((done) => runner.on('stopped', done));
  for (const session of runner.sessions.all()) countSession(session);
  return succeeded;
}

function countSession({ testResults, passed }) {
  const tests = testsIn(testResults).filter((test) => !test.skipped);
  const failed = tests.filter((test) => !test.passed).length;
  totals.passed += tests.length - failed;
  // A file that did not load has no failed test to show for it.
  totals.failed += passed ? failed : Math.max(failed, 1);
}

function testsIn(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : [];
}

/** A step that fails outside any test counts as one failure. */
async function step(run, files) {
  const failedBefore = totals.failed;
  let succeeded = false;
  try {
    succeeded = await run(files);
  } catch (error) {
    // The browser runner holds back what goes through `console`.
    process.stderr.write(`${error.stack}\n`);
  }
  if (!succeeded && totals.failed === failedBefore) totals.failed++;
  return succeeded;
}

process.chdir(ROOT);
const { inNode, inBrowser } = findTests();
const files = [...inNode, ...inBrowser];
if (await step(prepare, files)) {
  if (inNode.length > 0) await step(runInNode, inNode);
  if (inBrowser.length > 0) await step(runInBrowser, inBrowser);
  for (const reason of programsFor(files).map(lacking).filter(Boolean))
    process.stdout.write(`Some tests were left out: ${reason}.\n`);
}

process.stdout.write(`${totals.passed} passed, ${totals.failed} failed\n`, () =>
  process.exit(totals.failed > 0 ? 1 : 0),
);
