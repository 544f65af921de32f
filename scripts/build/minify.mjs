import { transformSync } from 'esbuild';
import { walk } from 'estree-walker';
import { minify as terser } from 'terser';

export function minify() {
  return {
    name: 'minify',
    async renderChunk(source, { facadeModuleId }, { format }) {
      // Plain data gains nothing from Terser's slow passes.
      if (/[\\/]generated[\\/]/.test(facadeModuleId)) {
        return transformSync(source, { minify: true }).code;
      }
      const uniform = constToLet(source, this.parse(source));
      const { code } = await terser(uniform, {
        ecma: 2022,
        module: format === 'es',
        compress: { passes: 3, unsafe_arrows: true, keep_fargs: false },
        // ASCII reads the same in a page of any encoding. The licences are in a file beside the script.
        format: { ascii_only: true, comments: /^!/ },
      });
      return code;
    },
  };
}

/** With one kind of declaration, more of them merge and the rest compress better. */
function constToLet(source, tree) {
  const parts = [];
  let copied = 0;
  walk(tree, {
    enter({ kind, start }) {
      if (kind !== 'const') return;
      parts.push(source.slice(copied, start), 'let');
      copied = start + kind.length;
    },
  });
  return parts.join('') + source.slice(copied);
}
