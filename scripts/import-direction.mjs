// An ESLint rule: imports point one way, from the elements down to the Scene.
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ROOT } from './project.mjs';

/** From the top down. The first pattern that fits a path under src/ gives its layer. */
const LAYERS = [
  { rank: 7, pattern: /^[^/]+$/ },
  { rank: 5, pattern: /^elements\/chart-element\//, family: 'browser' },
  { rank: 6, pattern: /^elements\/([^/]+)\//, family: 'browser' },
  { rank: 5, pattern: /^elements\//, family: 'browser' },
  { rank: 5, pattern: /^server\//, family: 'server' },
  { rank: 4, pattern: /^core\/(?:charts\/)?index\.\w+$/ },
  { rank: 3, pattern: /^core\/charts\/([^/]+)\// },
  { rank: 2, pattern: /^core\/charts\// },
  { rank: 0, pattern: /^core\/(?:scene\/|[^/]+$)/ },
  { rank: 1, pattern: /^core\// },
];

function layerOf(file) {
  const path = relative(join(ROOT, 'src'), file).replaceAll(sep, '/');
  const layer = LAYERS.find(({ pattern }) => pattern.test(path));
  return layer && { ...layer, chart: layer.pattern.exec(path)[1] };
}

function faultOf(from, to) {
  if (!to) return 'outside';
  if (from.family && to.family && from.family !== to.family) return 'upward';
  if (to.rank > from.rank) return 'upward';
  if (to.rank === from.rank && to.chart !== from.chart) return 'sideways';
  return undefined;
}

export const importDirection = {
  meta: {
    type: 'problem',
    messages: {
      upward:
        'Imports point one way: elements or server, charts, then layout, stats, input and keywords, then scene.',
      sideways:
        'One chart never imports another. Move what they share up a folder.',
      outside: 'The source imports only the source and its dependencies.',
    },
  },
  create(context) {
    const from = layerOf(context.filename);
    function check({ source }) {
      if (!from || !String(source?.value).startsWith('.')) return;
      const to = layerOf(resolve(dirname(context.filename), source.value));
      const messageId = faultOf(from, to);
      if (messageId) context.report({ node: source, messageId });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
