// Holds each built script under a ceiling a little above its size, to catch accidents.
// A feature that needs more room raises the ceiling.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from './project.mjs';

/** Kilobytes, gzipped. */
const CEILINGS = new Map([
  ['nickel-charts.min.js', 420],
  ['five-cent-plot.min.js', 365],
  ['sun-burst.min.js', 180],
  ['waffle-chart.min.js', 185],
  ['bar-100.min.js', 170],
]);

for (const [name, ceiling] of CEILINGS) {
  const script = readFileSync(join(ROOT, 'dist', name));
  const size = gzipSync(script, { level: 9 }).length / 1000;
  const verdict = size > ceiling ? 'OVER its ceiling of' : 'ceiling';
  console.log(
    `${name.padEnd(24)}${size.toFixed(1).padStart(6)} kB, ${verdict} ${ceiling}`,
  );
  if (size > ceiling) process.exitCode = 1;
}
