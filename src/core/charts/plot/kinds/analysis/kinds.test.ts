import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  ANALYSIS_KINDS,
  cars,
  explore,
  penguins,
} from '../../../../../../test/analysis-kinds.js';
import { walkKeywords } from '../../../../../../test/plot-walk.js';
import {
  nodesOf,
  sceneTextProblems,
} from '../../../../../../test/scene-text.js';
import { placeAfter, placeAt } from '../../../../scene/targets.js';
import { analysisKeywords } from './keywords.js';

for (const kind of ANALYSIS_KINDS) {
  describe(kind, () => {
    for (const [name, data] of Object.entries({ penguins, cars })) {
      it(`draws ${name} with no other keyword and no clash of text`, async () => {
        for (const width of [900, 360]) {
          const { scene, marks } = await explore({ kind, data }, width);
          assert.ok(marks.length > 0 && scene.table().length > 0);
          assert.ok(scene.width <= width);
          assert.deepEqual(sceneTextProblems(scene), []);
        }
      });
    }

    it('can be pointed at and stepped through', async () => {
      const { scene } = await explore({ kind, data: penguins });
      const { box, tooltip, mark } = scene.targets[0].get(1);
      assert.ok(tooltip.rows.length > 0 && mark);
      const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      assert.deepEqual(placeAt(scene, centre), { set: 0, index: 1 });
      assert.ok(placeAfter(scene, { set: 0, index: 1 }, 'right'));
    });

    it('takes the common keywords', async () => {
      const { scene, texts } = await explore({
        kind,
        data: penguins,
        title: 'Birds',
        xlabel: 'Across',
        ylabel: 'Up',
        filter: 'Island != "Dream"',
        tick_labels_font_color: '#123456',
      });
      for (const text of ['Birds', 'Across', 'Up'])
        assert.ok(texts.includes(text), text);
      assert.ok(!texts.includes('Chinstrap'));
      assert.ok(nodesOf(scene).some(({ fill }) => fill === '#123456'));
    });

    it('draws or clearly refuses tables with next to nothing in them', async () => {
      const tables = [
        [{ a: 1, b: 2, g: 'x' }],
        { a: [1, 1, 1, 1], b: [2, 2, 2, 2], g: ['x', 'x', 'y', 'y'] },
        { a: [1, 1, 2, 2], b: [null, null, null, 3], g: ['x', 'x', 'y', 'y'] },
        {
          a: [1, 1, 2, 2],
          b: [Infinity, 1e300, -1e300, 0],
          g: ['x', 'x', 'y', 'y'],
        },
        {
          a: [1e-300, 2e-300, 4e-300, 0],
          b: [1e17, 1e17 + 16, 1e17 + 64, 1e17],
          g: ['__proto__', '__proto__', 'y', 'y'],
        },
        { g: ['x', 'y', 'x'] },
      ];
      for (const data of tables) {
        const drawn = await explore({ kind, data }).catch((error) => {
          assert.equal(error.name, 'ChartError', error.stack);
          assert.notEqual(error.code, 'internal');
        });
        if (!drawn) continue;
        const numbers = JSON.stringify(
          drawn.scene.nodes.concat(),
          (key, value) =>
            key === 'values'
              ? []
              : typeof value === 'number'
                ? String(value)
                : value,
        );
        assert.doesNotMatch(numbers, /NaN|Infinity/, JSON.stringify(data));
      }
    });
  });
}

const MASS = 'Body Mass (g)';
const of = (kind, more = {}) => ({ kind, data: penguins, ...more });

walkKeywords(analysisKeywords, [
  {
    spec: of('fscore'),
    values: {
      variables: MASS,
      nonnumeric_columns: MASS,
      index: MASS,
      exclude: MASS,
      category: 'Island',
    },
  },
  {
    spec: { kind: 'dendrogram', data: { a: [1, 2, 9] } },
    values: { linkage: '[[0, 2, 1, 2], [1, 3, 4, 3]]' },
  },
  {
    spec: of('dendrogram'),
    values: {
      method: 'single',
      scale: false,
      thresh_factor: 0.2,
      level: 8,
      truncate: 9,
      remove_ticks: true,
    },
  },
  {
    spec: of('clusters', { level: 4 }),
    values: { criterion: 'maxclust', minimum_population: 25 },
  },
  {
    spec: of('pca-heatmap'),
    values: {
      components: [[1, 2]],
      feature_names: 'a,b,c,d',
      n_comps: 2,
      n_feats: 2,
      transpose: true,
    },
  },
  {
    spec: of('category-heatmap'),
    values: {
      measure: 'median',
      metric: 'lift',
      log10: true,
      cat_order: 'Gentoo',
      category_dict: { Gentoo: 'G' },
      cluster: true,
    },
  },
  {
    spec: of('above-below'),
    values: { quantile_threshold: 0.9, how: 'below' },
  },
  {
    spec: of('overview'),
    values: {
      columns_to_plot: MASS,
      kinds: 'hist',
      layout: [4, 2],
      titles: 'A',
      sort_by: MASS,
      ascending: true,
      counts: true,
      top_counts: 2,
      min_counts: 2,
    },
  },
]);
