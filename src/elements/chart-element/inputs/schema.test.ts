import { expect } from '@open-wc/testing';
import { chart, forEachTag } from '../../../../test/charts.js';

const SALES = [
  'fruit,sold,picked',
  'Apple,$30,2024-03-01',
  'Pear,$16,',
  'Plum,$4,2024-03-09',
].join('\n');
const SCHEMA = [
  { name: 'fruit', type: 'category', role: 'name', unit: null, missing: 0 },
  { name: 'sold', type: 'number', role: 'amount', unit: '$', missing: 0 },
  { name: 'picked', type: 'time', role: 'period', unit: null, missing: 1 },
];

forEachTag('schema', (tag) => {
  it('says how each column was read', async () => {
    const element = await chart(tag, `data="${SALES}"`);
    expect(element.error).to.equal(null);
    expect(element.schema).to.deep.equal(SCHEMA);
  });

  it('is empty without data, and follows new data', async () => {
    const element = await chart(tag, '');
    expect(element.schema).to.deep.equal([]);
    element.data = SALES;
    await element.updateComplete;
    expect(element.schema).to.deep.equal(SCHEMA);
  });

  it('describes a table that could not be drawn', async () => {
    const element = await chart(tag, 'data="kind,count\nFig,1\nLime,3"');
    expect(element.error).not.to.equal(null);
    expect(element.schema.map(({ name }) => name)).to.deep.equal([
      'kind',
      'count',
    ]);
  });
});
