import assert from 'node:assert/strict';
import { test } from 'node:test';
import { penguins } from '../../../../test/analysis-kinds.js';
import { assertClose, drawPlot } from '../../../../test/plot-kinds.js';

const data = JSON.parse(penguins).filter(({ Sex }) => /MALE/.test(Sex));
const own = ({ scene }) => scene.marks().filter(({ type }) => type !== 'panel');

test("each panel has the F-score of its own rows, as SciPy's, on one scale", async () => {
  const drawn = await drawPlot({
    data,
    kind: 'fscore',
    col: 'Sex',
    variables: ['Body Mass (g)'],
  });
  assertClose(own(drawn), [
    { panel: 0, f: 370.39624 },
    { panel: 1, f: 393.24648 },
  ]);
  const [male, female] = drawn.marks('panel');
  assert.equal(male.label, 'Sex: MALE');
  assert.deepEqual(male.xDomain, female.xDomain);
});

test('a panel is the analysis of the filtered table', async () => {
  for (const kind of [
    'category-heatmap',
    'above-below',
    'pca-heatmap',
    'dendrogram',
  ]) {
    const valuesOf = (marks) =>
      marks.map(({ value, distance }) => value ?? distance);
    const alone = await drawPlot({ data, kind, filter: 'Sex=="FEMALE"' });
    for (const facet of ['row', 'col', 'wrap']) {
      const split = await drawPlot({ data, kind, [facet]: 'Sex' });
      assert.deepEqual(
        valuesOf(own(split).filter(({ panel }) => panel === 1)),
        valuesOf(own(alone)),
      );
    }
  }
});

test('a pair of row and col values that no row has is a blank panel', async () => {
  const drawn = await drawPlot(
    { data, kind: 'pca-heatmap', row: 'Species', col: 'Island' },
    1400,
  );
  assert.equal(drawn.marks('panel').length, 9);
  assert.equal(new Set(own(drawn).map(({ panel }) => panel)).size, 5);
});
