// A classic script cannot share chunks with modules, so each `import()` in it
// becomes a self-contained file in a folder beside the script.
import { relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../project.mjs';
import { COMPILE_HINT } from './compile-hint.mjs';
import { compile, sourceOf } from './typescript.mjs';

const IMPORT = /\bimport\((?:"([^"]+)"\))?/g;
const LOADING = /\bloadClassicPiece\("([^"]+)"\)/g;

export class Pieces {
  /** Each piece's source file, by the piece's name. */
  #sources = new Map();

  /** Hands each `import()` to the script's loader, or makes it static if its file is built in. */
  detach(code, importer, isBuiltIn = () => false) {
    const imports = [];
    const detached = code.replace(IMPORT, (_call, specifier) => {
      const source = specifier && sourceOf(specifier, importer);
      if (!source) {
        throw new Error(
          `An import() in ${importer} needs the literal path of a source file.`,
        );
      }
      if (!isBuiltIn(source))
        return `loadClassicPiece("${this.#nameOf(source)}")`;
      const namespace = `builtInPiece${imports.length}`;
      imports.push(`import * as ${namespace} from "${specifier}";`);
      return namespace;
    });
    return detached + imports.join('');
  }

  /** The code of every piece that this code can come to load, by name, and the files that went into them. */
  async bundleFor(code) {
    const pieces = new Map();
    const moduleIds = [];
    let wanted = namesIn(code);
    while (wanted.length > 0) {
      const { outputFiles, metafile } = await this.#bundle(wanted);
      for (const { path, text } of outputFiles) {
        const [, name] = /([\w-]+)\.js$/.exec(path);
        pieces.set(name, wrapped(name, text));
      }
      moduleIds.push(
        ...Object.keys(metafile.inputs).map((id) => resolve(ROOT, id)),
      );
      const further = namesIn(outputFiles.map(({ text }) => text).join());
      wanted = further.filter((name) => !pieces.has(name));
    }
    return { pieces, moduleIds };
  }

  #nameOf(source) {
    const name = relative(ROOT, source)
      .replace(/(\.generated)?\.\w+$/, '')
      .split(/[\\/]/)
      .filter((word) => !['index', 'generated', 'src'].includes(word))
      .slice(-2)
      .join('-')
      .replace(/[^\w-]/g, '');
    if ((this.#sources.get(name) ?? source) !== source)
      throw new Error(`Two on-demand pieces would be named ${name}.`);
    this.#sources.set(name, source);
    return name;
  }

  #bundle(names) {
    const setup = (bundler) => {
      bundler.onResolve({ filter: /^piece:/ }, ({ path }) => ({
        path: path.slice('piece:'.length),
        namespace: 'piece',
      }));
      bundler.onLoad({ filter: /./, namespace: 'piece' }, ({ path }) => ({
        contents: `import * as all from ${JSON.stringify(this.#sources.get(path))}; nickelPiece = all;`,
        resolveDir: ROOT,
      }));
      bundler.onResolve({ filter: /^\./ }, ({ path, importer }) => {
        const source = sourceOf(path, importer);
        return source && { path: source, sideEffects: false };
      });
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
        contents: this.detach((await compile(path)).shrunk, path),
      }));
    };
    return build({
      entryPoints: names.map((name) => ({ in: `piece:${name}`, out: name })),
      plugins: [{ name: 'pieces', setup }],
      absWorkingDir: ROOT,
      outdir: 'pieces',
      bundle: true,
      format: 'esm',
      target: 'es2022',
      conditions: ['production'],
      minify: true,
      legalComments: 'inline',
      metafile: true,
      write: false,
    });
  }
}

function namesIn(code) {
  return [...new Set([...code.matchAll(LOADING)].map(([, name]) => name))];
}

/** Valid both as a module and as a classic script: see piece-loader.js. */
function wrapped(name, code) {
  return `${COMPILE_HINT}(globalThis.NickelChartsPieces??={})["${name}"]=loadClassicPiece=>{"use strict";let nickelPiece;${code}return nickelPiece};\n`;
}
