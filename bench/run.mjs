// Measures nickel-charts beside its peers. See docs/benchmark.md.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, runNode } from '../scripts/project.mjs';
import {
  bytes,
  growth,
  heapAfterCharts,
  ownTimes,
  readerSteps,
} from './costs.mjs';
import { OURS } from './libraries.mjs';
import { setUpOf, writeManual } from './manual.mjs';
import { openStage } from './stage.mjs';
import * as tables from './tables.mjs';
import { SCREENSHOTS, timeWorkload } from './timing.mjs';
import { NETWORK_WORKLOADS, WORKLOADS } from './workloads.mjs';

const COSTS = {
  network: async (stage, request) =>
    tables.speedTable(
      await speedRows(stage, { ...request, workloads: NETWORK_WORKLOADS }),
    ),
  times: async (stage, { runs }) =>
    tables.ownTable(await ownTimes(stage, runs)),
  growth: async (stage, { runs }) =>
    tables.growthTable(await growth(stage, runs)),
  steps: async (stage) => tables.stepsTable(await readerSteps(stage)),
  heap: async (stage) => tables.heapTable(await heapAfterCharts(stage)),
  bytes: () => tables.bytesTable(bytes()),
};

const WORKLOAD_NAMES = WORKLOADS.map(({ name }) => name);
const NAMES = [...WORKLOAD_NAMES, ...Object.keys(COSTS)];

const USAGE = `Usage: npm run bench -- [NAME...] [--ours] [--runs N] [--write]
  NAME      ${NAMES.join(', ')};
            speed is all the workloads. With no name, everything runs.
  --ours    Leave out the peers.
  --runs N  The number of runs behind each median; 5 by default.
  --write   Put the results in docs/benchmark.md.`;

function refuse(reason) {
  console.error(`${reason}\n${USAGE}`);
  process.exit(2);
}

function readFlags() {
  const flag = { type: 'boolean' };
  const options = {
    ours: flag,
    write: flag,
    help: flag,
    runs: { type: 'string', default: '5' },
  };
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    refuse(error.message);
  }
}

function readRequest() {
  const { values, positionals } = readFlags();
  if (values.help) {
    console.log(USAGE);
    process.exit();
  }
  const asked = positionals.flatMap((name) =>
    name === 'speed' ? WORKLOAD_NAMES : name,
  );
  const names = asked.length ? asked : NAMES;
  const unknown = names.find((name) => !NAMES.includes(name));
  if (unknown) refuse(`There is no workload named ${unknown}.`);
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1)
    refuse('--runs takes a whole number from 1 up.');
  const workloads = WORKLOADS.filter(({ name }) => names.includes(name));
  const isPartial =
    workloads.length && (values.ours || workloads.length < WORKLOADS.length);
  if (values.write && isPartial)
    refuse(
      '--write needs every workload and the peers, as the table is one run.',
    );
  return {
    ...values,
    runs,
    workloads,
    costs: names.filter((name) => name in COSTS),
  };
}

function installPeers() {
  const cwd = join(ROOT, 'bench');
  if (existsSync(join(cwd, 'node_modules'))) return true;
  return (
    spawnSync('npm ci --ignore-scripts', { cwd, shell: true, stdio: 'inherit' })
      .status === 0
  );
}

async function speedRows(stage, { workloads, ours, runs }) {
  const rows = [];
  for (const workload of workloads) {
    const libraries = ours ? [OURS] : [OURS, ...workload.peers];
    rows.push({
      workload,
      results: await timeWorkload(stage, workload, libraries, runs),
    });
    console.log(tables.speedRow(rows.at(-1)).filter(Boolean).join(' | '));
  }
  return rows;
}

const request = readRequest();
const needsPeers =
  (request.workloads.length || request.costs.includes('network')) &&
  !request.ours;
if (needsPeers && !installPeers()) process.exit(1);
if (!runNode('scripts/build.mjs', '--if-changed')) process.exit(1);

const stage = await openStage();
const sections = {};
try {
  const rows = await speedRows(stage, request);
  if (rows.length) sections.speed = tables.speedTable(rows);
  for (const name of request.costs) {
    sections[name] = await COSTS[name](stage, request);
    console.log(`\n${sections[name]}`);
  }
  if (needsPeers) {
    sections['set-up'] = setUpOf(stage.version, request.runs);
    console.log(
      `\n${sections['set-up']}\n\nThe screenshots are in ${SCREENSHOTS}.`,
    );
  }
} finally {
  await stage.close();
  if (request.write) await writeManual(sections);
}
