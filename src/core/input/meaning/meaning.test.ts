import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { read } from '../../../../test/tables.js';
import { levelsOf } from '../columns/table.js';
import { inOwnOrder, mergedOrder, orderOfLabels } from './level-order.js';

const split = (text) => text.split('|');

describe('the order of labels', () => {
  // prettier-ignore
  const orders = [
    ['calendar', 'Jan|Feb|March|Apr|Sept|Dec'],
    ['calendar', 'Mon|Tues|Wed|Fri|Sunday|Unknown'],
    ['calendar', 'janv.|févr.|mars|août|déc.', 'fr'],
    ['calendar', 'Mo|Di|Mi|Do|So', 'de'],
    ['calendar', 'Q1|Q2|Q4'],
    ['calendar', 'Jan 5|Jan 20|Mar 1|Apr 2'],
    ['calendar', 'Week 1|Week 2|Week 10'],
    ['scale', "Strongly disagree|Disagree|Somewhat disagree|Neither agree nor disagree|Agree|Strongly agree|Don't know"],
    ['scale', 'Very dissatisfied|Dissatisfied|Neutral|Satisfied|Very satisfied'],
    ['scale', '1 - Very unlikely|2 - Somewhat unlikely|3 - Somewhat likely|4 - Very likely'],
    ['steps', 'Never|Rarely|Sometimes|Often|Always|Prefer not to say'],
    ['steps', 'Never|Monthly|Weekly|Daily'],
    ['steps', 'Poor|Fair|Good|Very good|Excellent'],
    ['steps', 'Not at all useful|Slightly useful|Very useful|Extremely useful'],
    ['scale', 'StronglyDisagree|Disagree|Agree|StronglyAgree'],
    ['steps', 'First|Second|Third'],
    ['steps', '1st class|2nd class|10th class|Other'],
    ['steps', 'Stage II|Stage IV|Stage V|Stage IX'],
    ['steps', 'Low risk|Medium risk|High risk'],
    ['steps', 'None|Mild|Moderate|Severe'],
    ['bands', '4 or less hours|5 hours|9 hours|10 or more hours'],
    ['bands', '<1l|1-1.5l|1.5-2l|>2l'],
    ['bands', 'None|<10|10-20|>20'],
    ['bands', '<18|18 to 34|35-64|65+|Not stated'],
    ['bands', 'Under $10k|$10,000–$49,999|$50k - $100k|$100,000 or more'],
    ['bands', 'Less than 6 months|6-12 months|1-2 years|More than 2 years'],
    ['bands', '(-10, 0]|(0, 5]|(5, 100]'],
  ];
  for (const [kind, text, locale] of orders) {
    it(`is found for ${text}`, () => {
      const order = orderOfLabels(split(text).sort(), locale);
      assert.deepEqual([order?.kind, order?.levels], [kind, split(text)]);
    });
  }

  it('is none for other names', () => {
    for (const text of [
      'Oslo|Lima|Rome',
      'May|Tom|Ann',
      'Yes|No',
      'M|S',
      '2-1|1-3|0-2',
      'A1|B2',
      'First Baseman|Pitcher|Second Baseman',
      'Vitamin C|Vitamin D|Vitamin E',
    ])
      assert.equal(orderOfLabels(split(text)), undefined, text);
  });

  it('keeps the start of a fiscal year, and of a week that opens on Sunday', () => {
    for (const text of ['Nov|Dec|Jan|Feb', 'Sun|Mon|Tue|Wed|Thu|Fri|Sat'])
      assert.deepEqual(
        orderOfLabels(split(text), 'en', true).levels,
        split(text),
      );
    assert.equal(
      orderOfLabels(split('Wed|Thu|Fri|Sat|Sun|Mon|Tue'), 'en', true).levels[0],
      'Mon',
    );
  });

  it('has a centre and labels apart, for a scale', () => {
    const order = orderOfLabels(
      split("Agree|Don't know|Neutral|Strongly agree|Disagree"),
    );
    assert.deepEqual([order.center, order.apart], [1.5, ["Don't know"]]);
  });

  it('may be written from its other end', () => {
    const labels = split('Agree|Not sure|Neutral|Disagree');
    assert.deepEqual(
      inOwnOrder(labels, orderOfLabels(labels)),
      split('Agree|Neutral|Disagree|Not sure'),
    );
  });

  it('is merged from several groups, unless they contradict each other', () => {
    assert.deepEqual(mergedOrder([[...'bd'], [...'abc'], [...'cd']]), [
      ...'abcd',
    ]);
    assert.deepEqual(mergedOrder([[...'bac'], [...'ab']]), [...'bac']);
  });

  it('is the table’s for a column with none of its own', () => {
    const { table } = read('k,m,n\nb,Mar,<1\nc,Jan,Other\na,Feb,1\nb,Feb,0.5');
    assert.deepEqual(levelsOf(table, 'k'), [...'bca']);
    assert.deepEqual(levelsOf(table, 'm'), split('Jan|Feb|Mar'));
    assert.deepEqual(levelsOf(table, 'n'), split('0.5|<1|1|Other'));
  });
});

describe('a column', () => {
  const meanings = (source, field) => {
    const { table } = read(source);
    return table.names.map((name) => table.meaning(name)[field]);
  };

  it('has a role', () => {
    assert.deepEqual(
      meanings(
        ',userId,city,Year,Month,Zip,Index,Rent\n0,71,a,2020,1,10115,100,1900\n1,90,b,2020,2,80331,102,2000',
        'role',
      ),
      split('id|id|name|period|period|name|amount|amount'),
    );
    assert.deepEqual(meanings(',n\n2020,5\n2021,6', 'role'), [
      'period',
      'amount',
    ]);
    assert.deepEqual(meanings('0,1,2\n1,5,5\n2,3,3', 'role')[0], 'amount');
  });

  it('has a grain', () => {
    assert.deepEqual(
      meanings(
        {
          year: [2020, 2021],
          n: [1, 2],
          x: [1.5, 2],
          q: ['2020Q1', '2021Q1'],
          m: ['2020-01-01', '2020-02-01'],
          w: ['2020-01-06', '2020-01-20'],
          d: ['2020-01-06', '2020-01-07'],
          h: ['2020-01-06 10:00', '2020-01-06 11:00'],
          c: ['10:00', '10:15'],
        },
        'grain',
      ),
      [
        'year',
        'whole',
        undefined,
        ...split('quarter|month|week|day|hour|minute'),
      ],
    );
  });
});
