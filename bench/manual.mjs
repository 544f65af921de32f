// Writes the results into docs/benchmark.md, each between two comments that name it.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../scripts/project.mjs';
import { PEERS } from './libraries.mjs';

const PAGE = join(ROOT, 'docs/benchmark.md');

function versionOf(name) {
  const file = join(ROOT, 'bench/node_modules', name, 'package.json');
  return JSON.parse(readFileSync(file, 'utf8')).version;
}

export function setUpOf(browser, runs) {
  const peers = Object.values(PEERS)
    .filter((peer) => peer.package)
    .map((peer) => `${peer.title} ${versionOf(peer.package)}`);
  return [
    `- Machine: ${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}. Load average during the run: ${loadavg()[1].toFixed(1)}.`,
    `- Browser: ${browser.replace('/', ' ')}, with the GPU off. Median of ${runs} runs.`,
    `- Peers: ${peers.join(', ')}.`,
  ].join('\n');
}

/** Sections that were not measured stay as they are. */
export function withSections(page, sections) {
  for (const [name, text] of Object.entries(sections)) {
    const [opening, closing] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
    if (start < 0 || end < start)
      throw new Error(`The page lacks ${opening} and ${closing}.`);
    page = `${page.slice(0, start)}${opening}\n\n${text}\n\n${page.slice(end)}`;
  }
  return page;
}

export async function writeManual(sections) {
  const page = withSections(readFileSync(PAGE, 'utf8'), sections);
  writeFileSync(
    PAGE,
    await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }),
  );
}
