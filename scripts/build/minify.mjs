import { minify as swc } from '@swc/core';
import { walk } from 'estree-walker';
import { parseAst } from 'rollup/parseAst';

export async function minify(source, { isModule = false } = {}) {
  const { code } = await swc(constToLet(source), {
    ecma: 2022,
    module: isModule,
    compress: { passes: 3, unsafe_arrows: true, keep_fargs: false },
    // ASCII reads the same in a page of any encoding. The licences are in a file beside the script.
    format: { asciiOnly: true, comments: false },
  });
  return code;
}

/** With one kind of declaration, more of them merge and the rest compress better. */
function constToLet(source) {
  const parts = [];
  let copied = 0;
  walk(parseAst(source), {
    enter({ kind, start }) {
      if (kind !== 'const') return;
      parts.push(source.slice(copied, start), 'let');
      copied = start + kind.length;
    },
  });
  return parts.join('') + source.slice(copied);
}
