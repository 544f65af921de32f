import { openViewer } from './command/open-viewer.js';
import { run } from './command/run.js';

const { argv, stdin, stdout, stderr } = process;

// A reader that has had enough, such as `head`, is no fault.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  stderr.write(`nickel-charts: Could not print: ${error.message}\n`);
  process.exit(1);
});

process.exitCode = await run(argv.slice(2), {
  cwd: process.cwd(),
  stdin,
  stdout,
  stderr,
  open: openViewer,
});
