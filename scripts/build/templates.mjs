import { transformSync } from 'esbuild';
import { walk } from 'estree-walker';
import { parseAst } from 'rollup/parseAst';

/** Drops help`...` texts, and the layout of Lit's css`...` and html`...`. */
export function shrinkTemplates(code) {
  if (!/\b(help|css|html|svg)`/.test(code)) return code;
  const edits = [];
  walk(parseAst(code), {
    enter(node, parent) {
      if (node.type !== 'TaggedTemplateExpression') return;
      edits.push(...editsFor(node, parent));
      if (node.tag.name === 'help') this.skip();
    },
  });
  return applyEdits(code, edits);
}

function editsFor(template, parent) {
  const { tag, quasi } = template;
  if (tag.name === 'help') return [withoutHelp(template, parent)];
  if (!['css', 'html', 'svg'].includes(tag.name)) return [];

  const isWholeSheet = tag.name === 'css' && quasi.quasis.length === 1;
  return quasi.quasis.map(({ start, end, value }) => ({
    start,
    end,
    text: isWholeSheet ? minifySheet(value) : joinLines(value.raw),
  }));
}

/** A declaration that ends in its help does without it, and without an `undefined` default before it. */
function withoutHelp({ start, end }, parent) {
  const [type, initial, ...rest] = parent.arguments ?? [];
  const isDeclaration = ['look', 'option'].includes(parent.callee?.name);
  if (!isDeclaration || rest.length !== 1) return { start, end, text: "''" };
  const isUndefined = initial.operator === 'void';
  return { start: (isUndefined ? type : initial).end, end, text: '' };
}

function minifySheet({ cooked }) {
  const { code } = transformSync(cooked, { loader: 'css', minify: true });
  return code.trim().replace(/\\|`|\$\{/g, '\\$&');
}

// One space stays, since it may separate words.
function joinLines(text) {
  return text.replace(/\s*\n\s*/g, ' ');
}

function applyEdits(code, edits) {
  let result = code;
  for (const { start, end, text } of edits.sort((a, b) => b.start - a.start)) {
    result = result.slice(0, start) + text + result.slice(end);
  }
  return result;
}
