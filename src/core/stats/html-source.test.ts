import assert from 'node:assert/strict';
import { it } from 'node:test';
import { completeRows } from '../../analysis.js';

it('reads an HTML table with nothing loaded first', () => {
  const { variables, columns } = completeRows(
    '<table><tr><th>a<th>b<tr><td>1<td>5<tr><td>3<td>8</table>',
  );
  assert.deepEqual(variables, ['a', 'b']);
  assert.deepEqual([...columns[1]], [5, 8]);
});
