import type { Kind, SubPlot, SubPlotGrid } from '../../charts/plot/kind.js';
import type { Spec } from '../../keywords/keyword.js';
import { analysisKeywords, type AnalysisSource } from './keywords.js';

type Analysis = Kind<typeof analysisKeywords>;

const TWINS = ['twin_x', 'twin_y'];
const GROUPINGS = [...TWINS, 'row', 'col', 'wrap', 'groups', 'swap', 'z'];

function analysis(
  name: string,
  load: () => Promise<{
    compose(source: AnalysisSource): SubPlot | SubPlotGrid;
  }>,
  defaults?: Spec,
  more?: Analysis,
): Analysis {
  return {
    name,
    load,
    keywords: analysisKeywords,
    defaults: { labelfy: true, ...defaults },
    refuses: [...GROUPINGS, 'tooltip', 'color_data'],
    ...more,
  };
}

/** The kinds that explore a table. */
// prettier-ignore
export const analysisKinds = {
  dendrogram: analysis('Dendrogram', () => import('../dendrogram/dendrogram.js'), {}, { dataKeywords: ['linkage'] }),
  clusters: analysis('Clusters', () => import('../clusters/clusters.js')),
  pca: analysis('Principal components', () => import('../pca/pca.js'), {}, { refuses: TWINS }),
  'pca-heatmap': analysis('Weights of principal components', () => import('../pca-heatmap/pca-heatmap.js'), { normalize: true }, { dataKeywords: ['components'] }),
  'category-heatmap': analysis('Heatmap of categories', () => import('../category-heatmap/category-heatmap.js')),
  'above-below': analysis('Heatmap of shares', () => import('../above-below/above-below.js'), { cluster: true }),
  fscore: analysis('F-scores', () => import('../fscore/fscore.js')),
  overview: analysis('Overview', () => import('../overview/overview.js'), {}, { refuses: GROUPINGS, uses: ({ kinds = [] }) => ['boxplot', 'heatmap', ...kinds.filter((kind) => kind && kind !== 'counts')] }),
};
