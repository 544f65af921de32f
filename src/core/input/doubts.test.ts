import assert from 'node:assert/strict';
import { it } from 'node:test';
import { read } from '../../../test/tables.js';
import { drawChart, plot } from '../index.js';
import { csvOf } from '../scene/csv.js';

it('warns that the first of a list of distinct words was taken as its header', () => {
  assert.match(read('Oslo\nLima\nRome').warnings[0], /"Oslo".*header_row to 0/);
  for (const headed of [
    'City\nLima\nRome',
    'capital\nLima\nRome',
    'Pet\nCat\nDog\nCat',
  ])
    assert.deepEqual(read(headed).warnings, []);
});

it('warns that y alone runs against the dates of a statement', async () => {
  const statements = [
    'Date,Balance\n09/03/2024,5\n05/03/2024,7\n01/03/2024,9',
    'Date,Balance\n,4\n2024-03-20,5\n2024-03-15,7\n2024-03-01,9',
    'Bank,Type,Text,Date,Balance\nx,y,a,2024-03-20,5\nx,y,b,2024-03-15,7',
  ];
  for (const data of statements) {
    const { warnings } = await drawChart(plot, { data, y: 'Balance' });
    assert.match(warnings.join(), /"Date" runs backwards/);
  }
  const data = 'Date,Balance\n01/03/2024,5\n05/03/2024,7\n09/03/2024,9';
  assert.deepEqual(
    (await drawChart(plot, { data, y: 'Balance' })).warnings,
    [],
  );
});

it('finds a total with no telling name at either end of a large table', () => {
  const amounts = Array.from({ length: 11_000 }, (_, at) => 1 + (at % 97));
  const rows = amounts.map((amount, at) => `Town ${at},${amount}`);
  const sum = amounts.reduce((a, b) => a + b);
  for (const lines of [
    [...rows, `,${sum}`],
    [`France,${sum}`, ...rows],
  ]) {
    const { table, warnings } = read(['Place,People', ...lines].join('\n'));
    assert.equal(table.length, rows.length);
    assert.match(warnings[0], /left out as a total/);
  }
});

it('warns where time_zone shows an hour twice', () => {
  function warningsOn(day, time_zone) {
    const times = ['00:00', '00:30', '01:00', '01:30'].map(
      (time) => `${day}T${time}Z`,
    );
    const { table, warnings } = read({ t: times }, { time_zone });
    table.numbers('t');
    return warnings;
  }
  assert.match(warningsOn('2024-10-27', 'Europe/Paris')[0], /row 3.*overlap/);
  assert.deepEqual(warningsOn('2024-03-31', 'Europe/Paris'), []);
  assert.deepEqual(warningsOn('2024-10-27', 'UTC'), []);
});

it('ticks the sizes of du -h in bytes, and other billions as B', async () => {
  const textsOf = async (data) =>
    JSON.stringify((await drawChart(plot, { data })).scene.nodes);
  assert.match(
    await textsOf('4.0K\t./a\n5.1G\t./b\n300M\t./c'),
    /"text":"5 GB"/,
  );
  assert.match(
    await textsOf('Name,Views\na,4K\nb,5.1B\nc,300M'),
    /"text":"5B"/,
  );
});

it('compares the groups of a numbered class where no column holds names', async () => {
  const data = 'class,a,b\n1,1,9\n1,2,7\n1,1,8\n2,8,8\n2,9,6\n2,7,9';
  const scores = async (keywords) =>
    csvOf(
      (
        await drawChart(plot, { data, kind: 'fscore', ...keywords })
      ).scene.table(),
    );
  assert.equal(await scores({}), await scores({ category: 'class' }));
});
