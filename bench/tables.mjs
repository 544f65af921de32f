// The results as Markdown, for the terminal and for the manual.
import { OURS, PEERS, titleOf } from './libraries.mjs';
import { TIME_LIMIT } from './timing.mjs';

const FRAME = 1000 / 60;
const MOST_GROWTH = 12;

const number = (value, digits = 0) =>
  value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
const milliseconds = (time) => `${number(time)} ms`;
const megabytes = (count) => `${number(count / 1e6, 1)} MB`;
const verdict = (isMet) => (isMet ? 'met' : '**missed**');

/** Rounds down, so that a miss never reads as its target. */
function factor(ratio) {
  const digits = ratio < 1 ? 2 : 1;
  return `${number(Math.floor(ratio * 10 ** digits + 1e-9) / 10 ** digits, digits)}×`;
}

function table(columns, rows) {
  const lines = [columns, columns.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function peerTime({ library, time, runs }, ourRuns) {
  if (time === Infinity)
    return `${titleOf(library)} stopped at ${TIME_LIMIT / 1000} s`;
  return `${titleOf(library)} ${milliseconds(time)}${runs < ourRuns ? ' (one run)' : ''}`;
}

export function speedRow({ workload: { title, target }, results }) {
  const ours = results.find(({ library }) => library === OURS);
  const peers = results
    .filter(({ library }) => library in PEERS)
    .sort((a, b) => a.time - b.time);
  const ourTime = `${milliseconds(ours.time)} (${number(ours.least)}–${number(ours.most)})`;
  if (!peers.length) return [title, ourTime, '', '', ''];
  const ratio = Math.min(peers[0].time, TIME_LIMIT) / ours.time;
  return [
    title,
    ourTime,
    peers.map((peer) => peerTime(peer, ours.runs)).join(', '),
    `${peers[0].time === Infinity ? 'over ' : ''}${factor(ratio)}`,
    `${factor(target)}, ${verdict(ratio >= target)}`,
  ];
}

export const speedTable = (rows) =>
  table(
    ['Workload', OURS, 'Peers, fastest first', 'Ratio', 'Target'],
    rows.map(speedRow),
  );

export const ownTable = (rows) =>
  table(
    ['Measure', 'Time', 'Target'],
    rows.map(({ title, time, most }) => [
      title,
      milliseconds(time),
      most ? `${milliseconds(most)}, ${verdict(time <= most)}` : '',
    ]),
  );

export const growthTable = (rows) =>
  table(
    [
      'Workload',
      'Time, a tenth',
      'Time',
      'Memory, a tenth',
      'Memory',
      `At most ${MOST_GROWTH}×`,
    ],
    rows.map(({ title, tenth, whole }) => [
      title,
      milliseconds(tenth.time),
      milliseconds(whole.time),
      megabytes(tenth.memory),
      megabytes(whole.memory),
      verdict(
        ['time', 'memory'].every(
          (cost) => whole[cost] <= MOST_GROWTH * tenth[cost],
        ),
      ),
    ]),
  );

const stepTime = (step, frames) =>
  step
    ? `${milliseconds(step.time)} (${number(step.most)}), ${verdict(step.time <= frames * FRAME)}`
    : '';

export const stepsTable = (rows) =>
  table(
    ['Workload', 'Hover, in 17 ms', 'Zoom, in 50 ms', 'Pan, in 50 ms'],
    rows.map(({ title, hover, zoom, pan }) => [
      title,
      stepTime(hover, 1),
      stepTime(zoom, 3),
      stepTime(pan, 3),
    ]),
  );

export const heapTable = ({ before, after }) =>
  table(
    ['1,000 charts made and removed', 'Memory', 'DOM nodes', 'Listeners'],
    Object.entries({ Before: before, After: after }).map(
      ([when, { memory, nodes, listeners }]) => [
        when,
        `${number(memory / 1000)} kB`,
        number(nodes),
        number(listeners),
      ],
    ),
  );

export const bytesTable = (rows) =>
  table(
    ['Script', 'Gzipped', 'Ceiling'],
    rows.map(({ name, size, ceiling }) => [
      `\`${name}\``,
      `${number(size)} kB`,
      `${ceiling} kB`,
    ]),
  );
