import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { toChartError } from '../../core/chart-error.js';
import type { Chart } from '../../core/drawing/chart.js';
import { describeData } from '../../core/drawing/draw-chart.js';
import { quoted } from '../../core/suggest.js';
import { chartNamed } from '../charts.js';
import { withFileAsData } from '../draw.js';
import { isFontFile } from '../font-faces.js';
import { startJob } from '../job.js';
import {
  locateDataIn,
  locateInside,
  refuseWebAddress,
  type Locate,
} from '../local-files.js';
import { deliver } from './deliver.js';
import { destinationOf } from './destination.js';
import { parseCommandLine, type CommandLine } from './flags.js';
import { generalHelp, tagHelp } from './help.js';
import { readInput } from './input.js';
import { UsageError, type Terminal } from './terminal.js';

/** A file has no page around it to keep its text off the edge. */
const USUAL_MARGIN = 16;

/** Runs the command, and gives its exit code: 1 for bad input, 2 for a bad command line. */
export async function run(
  words: readonly string[],
  terminal: Terminal,
): Promise<number> {
  try {
    const answer = answerTo(words);
    if (answer) terminal.stdout.write(answer);
    else {
      const chart = chartNamed(words[0]);
      await drawAsTold(
        chart,
        parseCommandLine(words.slice(1), chart),
        terminal,
      );
    }
    return 0;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    report(isUsage ? error.message : toChartError(error).message, terminal);
    return isUsage ? 2 : 1;
  }
}

/** What `--help` and `--version` print. */
function answerTo(words: readonly string[]): string | undefined {
  const [first, second] = words;
  const helpAt = words.findIndex((word) => /^(--help|-h)$/.test(word));
  if (words.includes('--version') || first === '-v') {
    const require = createRequire(import.meta.url);
    return `${require('nickel-charts/package.json').version}\n`;
  }
  if (first === 'help' || helpAt === 0)
    return second ? tagHelp(chartNamed(second), words[2]) : generalHelp();
  if (first === undefined || first.startsWith('-')) {
    throw new UsageError(
      'Name a tag first, as in "nickel-charts bar-100 data.csv -o chart.svg". See --help.',
    );
  }
  return helpAt > 0 ? tagHelp(chartNamed(first), words[helpAt + 1]) : undefined;
}

async function drawAsTold(
  chart: Chart,
  { flags, paths }: CommandLine,
  terminal: Terminal,
): Promise<void> {
  const here = (path: string): string => resolve(terminal.cwd, path);
  // What is left of the flags after these is the chart's.
  const takeAll = (name: string): string[] => {
    const values = [flags.get(name) ?? []].flat();
    flags.delete(name);
    return values;
  };
  const take = (name: string): string | undefined => takeAll(name).at(-1);

  const [dataPath, extra] = [...paths, ...takeAll('src')];
  if (extra !== undefined) {
    throw new UsageError(
      `There are two inputs, ${quoted(dataPath)} and ${quoted(extra)}. Give one, and put quotes around a value with spaces.`,
    );
  }
  const [output, filename] = [take('output'), take('filename')];
  const destination = destinationOf(
    terminal.cwd,
    output ?? filename,
    take('filepath'),
  );
  if (output && filename) flags.set('filename', filename);
  const fonts = takeAll('font');
  const families = fonts.filter((font) => !isFontFile(font));
  // Empty, it still sets aside the spec's font.
  if (fonts.length) flags.set('font', families.join(', '));
  const page = {
    width: pixelsOf('width', take('width')),
    height: pixelsOf('height', take('height')),
    margin: pixelsOf('margin', take('margin')),
    usualMargin: USUAL_MARGIN,
    dark: isOn(take('dark')),
    font: fonts.filter(isFontFile).map(here),
  };
  const describes = isOn(take('describe'));
  const [specPath, base] = [take('spec'), take('base')];

  const keywords = Object.fromEntries(flags);
  const input = await readInput(
    chart,
    { dataPath, specPath, keywords },
    terminal,
  );
  const sources = [dataPath, specPath].flatMap((path) =>
    path ? here(path) : [],
  );
  const inBase = base ? locateInside(here(base)) : locateDataIn(input.folder);
  const locate: Locate = async (address, keyword) => {
    refuseWebAddress(address);
    const isFlag = flags.get(keyword) === address;
    const path = isFlag ? here(address) : await inBase(address, keyword);
    sources.push(path);
    return path;
  };

  if (describes) {
    const spec = await withFileAsData(chart, input.spec, locate);
    const schema = await describeData(chart, spec);
    const lines = schema.map((one) => JSON.stringify(one));
    terminal.stdout.write(`[\n  ${lines.join(',\n  ')}\n]\n`);
    return;
  }
  const { name } = destination;
  // Standard output gets SVG unless a format is asked for.
  const isPrinted =
    destination.isStdout || !isOn(String(flags.get('save') ?? true));
  const fitsWidth = !isPrinted || flags.has('save_ext');
  const job = await startJob(chart, input.spec, {
    ...page,
    name,
    locate,
    fitsWidth,
  });
  await deliver(
    job,
    { ...destination, hasOutput: !!output },
    sources,
    terminal,
  );
  for (const warning of job.warnings) report(`warning: ${warning}`, terminal);
}

function isOn(flag = 'false'): boolean {
  return !/^(false|off)$/i.test(flag);
}

function pixelsOf(name: string, text?: string): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+(\.\d+)?(px)?$/.test(text)) return parseFloat(text);
  throw new UsageError(
    `--${name} is ${quoted(text)}, but it must be a number of pixels.`,
  );
}

/** One line, with nothing from the data that a terminal would obey. */
function report(message: string, { stderr }: Terminal): void {
  stderr.write(`nickel-charts: ${message.replace(/\p{Cc}+/gu, ' ')}\n`);
}
