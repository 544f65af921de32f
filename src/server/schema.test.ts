import assert from 'node:assert/strict';
import { it } from 'node:test';
import { command, scratchFolder } from '../../test/command.js';
import { render } from './index.js';

const CSV =
  'id,Shop,Day,Tea,Jam,Total\n1,A,2024-01-01,$5,$1,$6\n2,B,2024-01-02,..,$2,$2';
const SCHEMA = [
  ['id', 'number', 'id', null, 0],
  ['Shop', 'category', 'name', null, 0],
  ['Day', 'time', 'period', null, 0],
  ['Tea', 'number', 'amount', '$', 1],
  ['Jam', 'number', 'amount', '$', 0],
  ['Total', 'number', 'total', '$', 0],
].map(([name, type, role, unit, missing]) => ({
  name,
  type,
  role,
  unit,
  missing,
}));

it('render says how the table was read', async () =>
  assert.deepEqual(
    (await render('waffle-chart', { data: CSV })).schema,
    SCHEMA,
  ));

it('--describe says the same, even of a chart that can’t be drawn', async (test) => {
  const { root } = scratchFolder(test, { 'a.csv': CSV });
  const { code, stdout } = await command(
    root,
    'five-cent-plot a.csv --x nothing --describe',
  );
  assert.deepEqual([code, JSON.parse(stdout)], [0, SCHEMA]);
});
