import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { alignItems, lineAlignment } from './align.js';
import { flowText } from './text-flow.js';
import { ellipsized, lineSpacing, wordSpacing } from './text-line.js';

// Every character is one font size wide, so that places can be worked out by hand.
const measure = (text, { size }) => [...text].length * size;
const font = { family: 'mono', size: 10, weight: 400, style: 'normal' };
const style = { font, fill: '#000000' };
const red = { color: '#ff0000' };

const flow = (text, width, rest = {}) =>
  flowText(text, { width, style, ...rest }, measure);
const linesOf = (...parameters) =>
  flow(...parameters).lines.map((line) =>
    line.map(({ text }) => text).join('|'),
  );
const endsOf = (line) => [line[0].x, line.at(-1).x + line.at(-1).width];

describe('flowing text', () => {
  for (const [behaviour, text, width, expected] of [
    ['wraps at spaces', 'aa bb cc', 50, ['aa bb', 'cc']],
    ['leaves no last word alone', 'a b c d e', 70, ['a b c', 'd e']],
    [
      'breaks after a hyphen, but not in a negative number',
      'so well-known -5',
      80,
      ['so well-', 'known -5'],
    ],
    [
      'keeps no-break spaces',
      'a 1\u202f000\u00a0m',
      70,
      ['a', '1\u202f000\u00a0m'],
    ],
    [
      'keeps line breaks, but not those at its ends',
      '\n a\n\nb \n',
      50,
      ['a', '', 'b'],
    ],
    [
      'wraps Chinese, never before a full stop',
      '一二三四。五',
      40,
      ['一二三', '四。五'],
    ],
    [
      'never ends a line with an opening bracket',
      '一二（三四）',
      30,
      ['一二', '（三', '四）'],
    ],
    [
      'wraps an address at its slashes',
      'https://a.org/one/two',
      140,
      ['https://a.org/', 'one/two'],
    ],
    [
      'cuts a word that is wider than a line',
      'abcdefg',
      30,
      ['abc', 'def', 'g'],
    ],
    [
      'cuts a column’s long name after an underscore',
      'net_per_head_1',
      60,
      ['net_', 'per_', 'head_1'],
    ],
    [
      'never splits an accent from its letter',
      'e\u0301e\u0301',
      10,
      ['e\u0301', 'e\u0301'],
    ],
    [
      'keeps a comma with the token before it',
      [{ text: 'aa' }, { text: 'bb', style: red }, { text: ',' }],
      50,
      ['aa', 'bb|,'],
    ],
  ]) {
    it(behaviour, () => assert.deepEqual(linesOf(text, width), expected));
  }

  it('puts a token’s style over the general one, on one baseline', () => {
    const tokens = [
      { text: 'a' },
      { text: 'b', style: { ...red, size: 20, background: '#eeeeee' } },
    ];
    const { lines, nodes, box } = flow(tokens, 200);
    const [a, b] = lines[0];
    assert.deepEqual(
      [a.fill, b.fill, b.font],
      ['#000000', '#ff0000', { ...font, size: 20 }],
    );
    assert.deepEqual([a.y, box.height, nodes[0].fill], [b.y, 25, '#eeeeee']);
  });

  it('puts no space inside brackets of their own tokens', () => {
    const [line] = flow(
      [{ text: '(' }, { text: 'a', style: red }, { text: ')' }],
      99,
    ).lines;
    assert.deepEqual(
      line.map(({ x }) => x),
      [0, 10, 20],
    );
  });

  it('grows down from y, or up from it', () => {
    const boxOf = (va) =>
      flow('aa bb', 20, { x: 5, y: 100, va, lineSpacing: 15 }).box;
    assert.deepEqual(boxOf('top'), { x: 5, y: 100, width: 20, height: 30 });
    assert.deepEqual(boxOf('bottom'), { x: 5, y: 70, width: 20, height: 30 });
  });

  it('takes its spacing from the font, or as given', () => {
    assert.deepEqual([wordSpacing(font, measure), lineSpacing(font)], [5, 13]);
    assert.equal(flow('a b', Infinity, { wordSpacing: 3 }).lines[0][1].x, 13);
  });

  it('ends in an ellipsis after maxLines', () => {
    assert.deepEqual(linesOf('aa bb cc dd eeee', 50, { maxLines: 2 }), [
      'aa bb',
      'cc d…',
    ]);
    assert.deepEqual(linesOf('a well-known', 100, { maxLines: 1 }), [
      'a well-kn…',
    ]);
    assert.equal(flow('aa\n', 50, { maxLines: 1 }).truncated, false);
    assert.deepEqual(
      [60, 40, 10].map((width) => ellipsized('abcdef', font, width, measure)),
      ['abcdef', 'abc…', ''],
    );
  });

  it('measures in proportion to the length of the text, up to a limit', () => {
    for (const unit of ['word ', 'x', '字']) {
      const work = (length) => {
        let characters = 0;
        const counting = (text, used) => (
          (characters += text.length),
          measure(text, used)
        );
        flowText(
          unit.repeat(length / unit.length),
          { width: 300, style },
          counting,
        );
        return characters;
      };
      assert.ok(work(20_000) < 11 * work(2000));
    }
    assert.throws(() => flow('x'.repeat(20_001), 300), { code: 'limit' });
  });
});

describe('right-to-left text', () => {
  it('starts at the right, with its tokens in reading order', () => {
    const [line] = flow(
      [{ text: 'אב' }, { text: 'גד', style: red }],
      100,
    ).lines;
    assert.deepEqual(
      line.map(({ text, x, rtl }) => [text, x, rtl]),
      [
        ['גד', 50, true],
        ['אב', 80, true],
      ],
    );
  });

  it('keeps a Latin name and its number in their own order', () => {
    const lines = linesOf('אב Pixel 9 Pro גד', 300, { wordSpacing: 5 });
    assert.deepEqual(lines, ['גד|Pixel|9|Pro|אב']);
  });

  it('keeps its direction on a line that starts with a Latin word', () => {
    const [, [second]] = flow('אבגדהו Pro גד', 60).lines;
    assert.deepEqual([second.text, second.rtl], ['Pro גד', true]);
  });
});

describe('alignment', () => {
  for (const [align, first, last] of [
    ['left', [0, 50], [0, 20]],
    ['center', [10, 60], [25, 45]],
    ['right', [20, 70], [50, 70]],
    ['justify', [0, 70], [0, 20]],
    ['justify-start', [0, 70], [0, 20]],
    ['justify-left', [0, 70], [0, 20]],
    ['justify-center', [0, 70], [25, 45]],
    ['justify-end', [0, 70], [50, 70]],
    ['justify-right', [0, 70], [50, 70]],
  ]) {
    it(`follows ${align}`, () => {
      assert.deepEqual(flow('aa bb cc', 70, { align }).lines.map(endsOf), [
        first,
        last,
      ]);
    });
  }

  it('refuses anything else', () => {
    assert.throws(
      () => flow('a', 50, { align: 'middle' }),
      /"middle".*justify-end/,
    );
    assert.throws(() => lineAlignment('justify-top', true), {
      name: 'ChartError',
    });
  });

  it('spreads items over a range', () => {
    assert.deepEqual(
      alignItems([10, 20, 10], { x: 5, width: 100 }, 'justify', 2),
      [5, 45, 95],
    );
  });

  it('leaves no gap before a comma when it justifies', () => {
    const tokens = [{ text: 'a', style: red }, { text: ', b cccccc' }];
    const [line] = flow(tokens, 80, { align: 'justify' }).lines;
    assert.deepEqual(
      line.map(({ x }) => x),
      [0, 10, 70],
    );
  });

  it('ends every justified line flush, with no overlap and nothing lost', () => {
    const word = fc.oneof(
      ...[/^[a-z]{1,9}$/, /^[一二三四]{1,9}$/, /^[אבגד]{1,9}$/].map((letters) =>
        fc.stringMatching(letters),
      ),
    );
    const token = fc.record({
      text: fc
        .array(word, { minLength: 1, maxLength: 8 })
        .map((words) => words.join(' ')),
      style: fc.record({ size: fc.integer({ min: 6, max: 14 }) }),
    });
    const tokens = fc.array(token, { minLength: 1, maxLength: 8 });
    const letters = (pieces) =>
      [...pieces.map(({ text }) => text.replaceAll(' ', '')).join('')].sort();
    const property = fc.property(
      tokens,
      fc.integer({ min: 280, max: 600 }),
      (text, width) => {
        const { lines } = flow(text, width, { x: 7, align: 'justify' });
        assert.deepEqual(letters(lines.flat()), letters(text));
        for (const line of lines.slice(0, -1)) {
          const [left, right] = endsOf(line);
          assert.ok(
            Math.abs(left - 7) < 1e-6 && Math.abs(right - 7 - width) < 1e-6,
          );
          line
            .slice(1)
            .forEach((node, at) =>
              assert.ok(node.x >= line[at].x + line[at].width - 1e-6),
            );
        }
      },
    );
    fc.assert(property, { seed: 103, numRuns: 150 });
  });
});

it('a string flows as one token of the same text does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab -.('), maxLength: 12 });
  const width = fc.constantFrom(30, 70, 500);
  const rest = fc.record(
    {
      x: fc.constant(7),
      y: fc.constant(3),
      lineSpacing: fc.constant(20),
      align: fc.constantFrom('left', 'center', 'right', 'justify'),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(text, width, rest, (text, width, rest) =>
      assert.deepEqual(flow(text, width, rest), flow([{ text }], width, rest)),
    ),
    { seed: 1, numRuns: 400 },
  );
});
