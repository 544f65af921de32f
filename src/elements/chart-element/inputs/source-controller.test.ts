import { expect, fixtureSync } from '@open-wc/testing';
import { gzipSync, strToU8 } from 'fflate';
import {
  chart,
  CSV,
  forEachTag,
  markupOf,
  OTHER_CSV,
  ROWS,
} from '../../../../test/charts.js';
import { sheetOf, workbookOf } from '../../../../test/workbooks.js';

const realFetch = window.fetch;
afterEach(() => (window.fetch = realFetch));

/** Has `fetch` give each answer in turn, and the last from then on. Returns the options of the requests. */
function answering(...answers) {
  const requests = [];
  window.fetch = async (_, init) => {
    const answer = answers[Math.min(requests.push(init), answers.length) - 1];
    const {
      body = '',
      type = 'text/csv',
      status = 200,
    } = typeof answer === 'string' ? { body: answer } : answer;
    return new Response(body, { status, headers: { 'content-type': type } });
  };
  return requests;
}

async function chartsOf(...markups) {
  const charts = [...fixtureSync(`<div>${markups.join('')}</div>`).children];
  await Promise.all(charts.map((one) => one.updateComplete));
  return charts;
}

forEachTag('a file from a server', (tag) => {
  it('may be a workbook, gzip or a web page', async () => {
    const cells = [['fruit', 'sold'], ...ROWS.map(Object.values)];
    const rows = cells.map(
      (row) =>
        `<tr><td>${row.join('<td>')}<i style="display:none">9</i><b class="key">9</b>`,
    );
    const files = {
      'sheet="Sales"': workbookOf({
        First: sheetOf([['a'], [1]]),
        Sales: sheetOf(cells),
      }),
      'skip-rows="1"': gzipSync(strToU8(`a,b\n${CSV}`)),
      'rows-at="b"': JSON.stringify({ a: [{ n: 1 }, { n: 2 }], b: ROWS }),
      '': `<!doctype html><style>.key { display: none }</style><table>${rows.join('')}</table>`,
    };
    const { marks } = await chart(tag, `data="${CSV}"`);
    for (const [keyword, body] of Object.entries(files)) {
      const element = await chart(
        tag,
        `src="${URL.createObjectURL(new Blob([body]))}" ${keyword}`,
      );
      expect(element.error).to.equal(null);
      expect(element.warnings).to.deep.equal([]);
      expect(element.marks).to.deep.equal(marks);
    }
  });
});

describe('src', () => {
  const waffle = (attributes = '') =>
    markupOf('waffle-chart', `src="/feed.csv" ${attributes}`);

  it('is fetched and decoded once for all charts, and each gets its warnings', async () => {
    const requests = answering(`${CSV}\nKiwi,12*\nSource: the till`);
    const { decode } = TextDecoder.prototype;
    let decodings = 0;
    TextDecoder.prototype.decode = function (bytes) {
      decodings++;
      return decode.call(this, bytes);
    };
    const charts = await chartsOf(
      waffle(),
      waffle(),
      markupOf('bar-100', 'src="/a/../feed.csv"'),
    ).finally(() => (TextDecoder.prototype.decode = decode));
    expect([requests.length, decodings]).to.deep.equal([1, 1]);
    for (const { warnings } of charts)
      expect(warnings.join())
        .to.match(/footnote/)
        .and.match(/12\*/);
  });

  it('goes on for the others when one chart leaves, and is fetched anew once all have', async () => {
    const requests = answering(CSV, OTHER_CSV);
    const [first, second] = await chartsOf(waffle(), waffle());
    first.remove();
    await Promise.resolve();
    expect(requests[0].signal.aborted).to.equal(false);
    second.remove();
    expect((await chartsOf(waffle()))[0].toCSV()).to.contain('Lime');
  });

  const ways = {
    'reload()': (element) => element.reload(),
    'the property': (element) => (element.src = '/feed.csv'),
    'the attribute': (element) => element.setAttribute('src', '/feed.csv'),
  };
  for (const [way, again] of Object.entries(ways)) {
    it(`is fetched again by ${way}, once for all that ask together`, async () => {
      const requests = answering({ status: 503 }, CSV, OTHER_CSV);
      const charts = await chartsOf(waffle(), waffle());
      for (const fruit of ['Apple', 'Lime']) {
        charts.forEach(again);
        await Promise.all(charts.map((one) => one.updateComplete));
        for (const one of charts) expect(one.toCSV()).to.contain(fruit);
      }
      expect(requests.map(({ cache }) => cache)).to.deep.equal([
        'default',
        'no-cache',
        'no-cache',
      ]);
    });
  }

  it('is not fetched again for another keyword', async () => {
    const requests = answering(CSV);
    const [element] = await chartsOf(waffle());
    element.options = { src: '/feed.csv', title: 'Fruit' };
    await element.updateComplete;
    expect(requests).to.have.length(1);
  });

  it('gives advice that suits the status', async () => {
    const advice = {
      401: /sign-in/,
      403: /public/,
      404: /Check the address/,
      429: /less often/,
      500: /log/,
      503: /later/,
    };
    for (const [status, pattern] of Object.entries(advice)) {
      answering({ status: +status });
      expect((await chartsOf(waffle()))[0].error.message)
        .to.contain(status)
        .and.match(pattern);
    }
  });

  it('refuses a web page in place of a file, but not CSV that is called HTML', async () => {
    answering(
      {
        type: 'text/html',
        body: '<html><table><tr><th>a<th>b<tr><td>x<td>1</table>',
      },
      { type: 'text/html', body: CSV },
    );
    const [element] = await chartsOf(waffle());
    expect(element.error.message).to.match(/web page/);
    await element.reload();
    expect(element.toCSV()).to.contain('Apple');
  });

  it('is decoded by its charset', async () => {
    const body = Uint8Array.from('fruit,sold\n\xa6liwka,1', (mark) =>
      mark.charCodeAt(0),
    );
    answering({ type: 'text/csv; charset="ISO-8859-2"', body });
    expect((await chartsOf(waffle()))[0].toCSV()).to.contain('Śliwka');
  });
});

it('leaves out of a table what the page’s style sheets hide', async () => {
  const table =
    '<table><tr><th>fruit<th>sold<tr><td>Fig<td><i class="rank">1</i>5</table>';
  const [, element] = await chartsOf(
    '<style>td .rank { display: none }</style>',
    markupOf('waffle-chart', '', table),
  );
  expect(element.marks[0].value).to.equal(5);
});
