// The classic script, and the pieces that it loads on demand.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { ROOT } from '../project.mjs';
import { isCommon } from './built-in.mjs';
import { COMPILE_HINT } from './compile-hint.mjs';
import { licencesOf } from './licences.mjs';
import { minify } from './minify.mjs';
import { Pieces } from './pieces.mjs';
import { failOnMissingImport, typescript } from './typescript.mjs';

const BANNER = `/*! nickel-charts, MIT licence. Notices: THIRD-PARTY-LICENSES.txt in the package. */`;
const LOADER = join(ROOT, 'scripts/build/piece-loader.js');

/** Rollup's options for a classic script. `withPieces: false` leaves its on-demand pieces unbuilt. */
export function classicScript(
  input,
  {
    dir = 'dist',
    withPieces = true,
    isBuiltIn = isCommon,
    name = 'nickel-charts.min.js',
    hint = COMPILE_HINT,
  } = {},
) {
  const pieces = new Pieces();
  return {
    input,
    plugins: [
      ...browserPlugins(),
      {
        name: 'detach-pieces',
        transform: (code, id) =>
          id.endsWith('.ts') ? pieces.detach(code, id, isBuiltIn) : null,
      },
      withPieces && emitPieces(pieces),
      {
        name: 'minify',
        renderChunk: async (code) => hint + BANNER + (await minify(code)),
      },
    ],
    onwarn: failOnMissingImport,
    output: {
      dir,
      entryFileNames: name,
      format: 'iife',
      name: 'NickelCharts',
      freeze: false,
      generatedCode: { preset: 'es2015', symbols: false },
      intro: readFileSync(LOADER, 'utf8'),
    },
  };
}

export function browserPlugins() {
  return [
    typescript(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
  ];
}

function emitPieces(pieces) {
  return {
    name: 'emit-pieces',
    async renderChunk(code, script) {
      const emit = (fileName, source) =>
        this.emitFile({ type: 'asset', fileName, source });
      const bundled = await pieces.bundleFor(code);
      for (const [name, piece] of bundled.pieces)
        emit(`pieces/${name}.js`, piece);
      emit(
        'THIRD-PARTY-LICENSES.txt',
        licencesOf([...script.moduleIds, ...bundled.moduleIds]),
      );
    },
  };
}
