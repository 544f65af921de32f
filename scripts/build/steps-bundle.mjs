import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../project.mjs';

/** The library's script draws. The steps read data and declarations, and never ask for the code of kinds or icons. */
const leaveOutDrawing = {
  name: 'leave-out-drawing',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'dynamic-import' && !/(gzip|workbook)\.js$/.test(path)
        ? { external: true }
        : undefined,
    );
  },
};

/** Bundles a script and a style sheet of one name that use demo/steps. */
export function bundleSteps(name, options) {
  return build({
    entryPoints: ['ts', 'css'].map((type) => join(ROOT, `${name}.${type}`)),
    bundle: true,
    minify: true,
    target: 'es2022',
    plugins: [leaveOutDrawing],
    ...options,
  });
}
