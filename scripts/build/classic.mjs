// A classic script cannot share chunks with modules, so each `import()` in it
// becomes a self-contained module in a folder beside the script.
import { relative } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { ROOT } from '../project.mjs';
import { licencesOf } from './licences.mjs';
import { minify } from './minify.mjs';
import { shrinkTemplates } from './templates.mjs';
import { typescript } from './typescript.mjs';

const PIECES = 'pieces';
const SCRIPT_NAME = 'nickel-charts.min.js';

// `currentScript` is only set while the script first runs. Pasted inline, it has no `src`.
const CAPTURE_URL = `const nickelScriptUrl = globalThis.document?.currentScript?.src;`;

/** Rollup's options for a classic script. `pieces: false` leaves its on-demand pieces unbuilt. */
export function classicScript(input, { dir = 'dist', pieces = true } = {}) {
  const sources = new Map();
  return {
    input,
    plugins: [
      ...browserPlugins(sources),
      loadBesideScript(),
      pieces && emitPieces(sources),
    ],
    onwarn: failOnMissingImport,
    output: {
      dir,
      entryFileNames: SCRIPT_NAME,
      format: 'iife',
      name: 'NickelCharts',
      generatedCode: { preset: 'es2015', symbols: false },
      banner: `/*! nickel-charts, MIT licence. Notices: THIRD-PARTY-LICENSES.txt in the package. */`,
      intro: CAPTURE_URL,
    },
  };
}

/** Rollup would otherwise ship a bundle that fails when it is run. */
export function failOnMissingImport(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  const inDependency = warning.ids?.every((id) => id.includes('node_modules'));
  if (!inDependency) warn(warning);
}

function browserPlugins(sources) {
  return [
    detachPieces(sources),
    typescript(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    shrinkTemplates(),
    minify(),
  ];
}

/** Keeps each `import()` out of the bundle, and notes its source under the piece's file name. */
function detachPieces(sources) {
  return {
    name: 'detach-pieces',
    async resolveDynamicImport(specifier, importer) {
      if (typeof specifier !== 'string') {
        this.error(`An import() in ${importer} needs a literal path.`);
      }
      const source = await this.resolve(specifier, importer);
      if (!source)
        this.error(`${importer} imports ${specifier}, which is missing.`);
      const name = pieceName(source.id);
      if (sources.has(name) && sources.get(name) !== source.id) {
        this.error(`Two on-demand pieces would be named ${name}.`);
      }
      sources.set(name, source.id);
      return { id: name, external: true };
    },
  };
}

function pieceName(id) {
  const words = relative(ROOT, id)
    .replace(/(\.generated)?\.\w+$/, '')
    .split(/[\\/]/);
  const telling = words.filter(
    (word) => !['index', 'generated', 'src'].includes(word),
  );
  return `${telling
    .slice(-2)
    .join('-')
    .replace(/[^\w-]/g, '')}.js`;
}

function loadBesideScript() {
  return {
    name: 'load-beside-script',
    renderDynamicImport: () => ({
      left: `import(new URL('${PIECES}/' + `,
      right: `, nickelScriptUrl || document.baseURI))`,
    }),
  };
}

function loadBesidePiece() {
  return {
    name: 'load-beside-piece',
    renderDynamicImport: () => ({ left: `import('./' + `, right: ')' }),
  };
}

function emitPieces(sources) {
  return {
    name: 'emit-pieces',
    async generateBundle(_options, bundle) {
      // Pieces may load further pieces, which join the set as it is walked.
      const names = new Set(bundle[SCRIPT_NAME].dynamicImports);
      const moduleIds = [...bundle[SCRIPT_NAME].moduleIds];
      for (const name of names) {
        const piece = await bundlePiece(sources.get(name), sources);
        for (const further of piece.dynamicImports) names.add(further);
        moduleIds.push(...piece.moduleIds);
        this.emitFile({
          type: 'asset',
          fileName: `${PIECES}/${name}`,
          source: piece.code,
        });
      }
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-LICENSES.txt',
        source: licencesOf(moduleIds),
      });
    },
  };
}

async function bundlePiece(input, sources) {
  const bundle = await rollup({
    input,
    plugins: [...browserPlugins(sources), loadBesidePiece()],
    onwarn: failOnMissingImport,
  });
  const { output } = await bundle.generate({ format: 'es' });
  await bundle.close();
  return output[0];
}
