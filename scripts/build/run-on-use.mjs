import { buildSync } from 'esbuild';
import { ROOT } from '../project.mjs';

/**
 * Has a package run when one of `names` is first used. A classic script runs all that it holds as it
 * loads, even what lies behind an `import()`.
 */
export function runOnUse(library, names) {
  const id = `\0on-use:${library}`;
  return {
    name: 'run-on-use',
    resolveId: (source) => (source === library ? id : null),
    load(wanted) {
      if (wanted !== id) return null;
      const { outputFiles } = buildSync({
        stdin: {
          contents: `export { ${names} } from '${library}';`,
          resolveDir: ROOT,
        },
        bundle: true,
        globalName: 'exported',
        write: false,
      });
      const getters = names.map(
        (name) => `get ${name}() { return (library ??= run()).${name}; }`,
      );
      return {
        code: `let library;
function run() { ${outputFiles[0].text} return exported; }
export default { ${getters} };`,
        syntheticNamedExports: true,
      };
    },
  };
}
