import type { Kind, SubPlot, SubPlotGrid } from '../../charts/plot/kind.js';
import type { Spec } from '../../keywords/keyword.js';
import { analysisKeywords, type AnalysisSource } from './keywords.js';

type Analysis = Kind<typeof analysisKeywords>;

const TWINS = ['twin_x', 'twin_y'];
const GROUPINGS = [...TWINS, 'groups', 'swap', 'z'];
const ROW_LOOKS = ['tooltip', 'color_data'];
/** For the kinds that are a grid of panels already. */
const FACETS = ['row', 'col', 'wrap'];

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
    refuses: [...GROUPINGS, ...ROW_LOOKS],
    ...more,
  };
}

/** The kinds that explore a table. */
// prettier-ignore
export const analysisKinds = {
  dendrogram: analysis('Dendrogram', () => import('../dendrogram/dendrogram.js'), {}, { dataKeywords: ['linkage'] }),
  clusters: analysis('Clusters', () => import('../clusters/clusters.js'), {}, { refuses: [...GROUPINGS, ...FACETS, ...ROW_LOOKS] }),
  pca: analysis('Principal components', () => import('../pca/pca.js'), {}, { refuses: TWINS }),
  'pca-heatmap': analysis('Weights of principal components', () => import('../pca-heatmap/pca-heatmap.js'), { normalize: true }, { dataKeywords: ['components'] }),
  'category-heatmap': analysis('Heatmap of categories', () => import('../category-heatmap/category-heatmap.js')),
  'above-below': analysis('Heatmap of shares', () => import('../above-below/above-below.js'), { cluster: true }),
  fscore: analysis('F-scores', () => import('../fscore/fscore.js')),
  overview: analysis('Overview', () => import('../overview/overview.js'), {}, { refuses: [...GROUPINGS, ...FACETS], uses: ({ kinds = [] }) => ['boxplot', 'heatmap', ...kinds.filter((kind) => kind && kind !== 'counts')] }),
};
