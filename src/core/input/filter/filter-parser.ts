import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { MAX_FILTER_LENGTH, MAX_FILTER_NESTING } from '../limits.js';

export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** `bare` may be a number, a date, a word or a column; `first` is `@Column@`. */
export interface Operand {
  readonly form: 'quoted' | 'bare' | 'first';
  readonly text: string;
}

export type Condition =
  | { readonly kind: '&' | '|'; readonly parts: Condition[] }
  | {
      readonly kind: Operator;
      readonly column: string;
      readonly operand: Operand;
    }
  | {
      readonly kind: 'in' | 'not in';
      readonly column: string;
      readonly operands: Operand[];
    };

const OPERATOR = /[=!<>]=|[<>=!&|]|(?<=[\s`"'])(not\s+)?in(?=\s*[[(])/g;
const CLOSING_QUOTES = new Map([
  ['"', /"/g],
  ["'", /'/g],
  ['`', /`/g],
  ['“', /[”“″]/g],
  ['”', /[”“″]/g],
  ['‘', /[’′]/g],
]);

/** `isColumn` tells a name that opens with a bracket or holds an operator from syntax. */
export function parseFilter(
  text: string,
  isColumn: (name: string) => boolean,
): Condition {
  let at = 0;

  function fail(expected: string): never {
    const before = text.slice(Math.max(0, at - 30), at);
    throw new ChartError(
      'bad-syntax',
      `The filter needs ${expected} at character ${at + 1}: ${before}▸${text.slice(at, at + 30)}`,
    );
  }

  function peek(): string {
    while (/\s/.test(text.charAt(at))) at++;
    return text.charAt(at);
  }

  function take(mark: string): boolean {
    const found = peek() === mark;
    if (found) at++;
    return found;
  }

  function search(pattern: RegExp, from: number): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(text);
  }

  function readJoined(kind: '&' | '|', depth: number): Condition {
    const parts: Condition[] = [];
    do {
      // && and || mean the same.
      if (parts.length && text[at] === kind) at++;
      parts.push(kind === '|' ? readJoined('&', depth) : readTerm(depth));
    } while (take(kind));
    return { kind, parts };
  }

  function readTerm(depth: number): Condition {
    if (peek() !== '(' || knownColumnEnd()) return readComparison();
    if (depth >= MAX_FILTER_NESTING)
      throw tooLarge(`${MAX_FILTER_NESTING} levels of parentheses`);
    at++;
    const inner = readJoined('|', depth + 1);
    if (!take(')')) fail('")"');
    return inner;
  }

  /** Where the name of a column of the table ends, if one starts here. */
  function knownColumnEnd(): number | undefined {
    let operator = search(OPERATOR, at);
    for (let tries = 0; operator && tries < 4; tries++) {
      if (isColumn(text.slice(at, operator.index))) return operator.index;
      operator = search(OPERATOR, operator.index + operator[0].length);
    }
  }

  function readQuoted(): string | undefined {
    const closing = CLOSING_QUOTES.get(peek());
    if (!closing) return;
    const end =
      search(closing, at + 1)?.index ?? fail('a closing quote for the one');
    const content = text.slice(at + 1, end);
    at = end + 1;
    return content;
  }

  function readColumn(): string {
    const end = knownColumnEnd() ?? search(OPERATOR, at)?.index ?? text.length;
    const name = text.slice(at, end).trim();
    if (!name) fail('a column name');
    at = end;
    return name;
  }

  function readComparison(): Condition {
    const column = readQuoted() ?? readColumn();
    peek();
    const operator = search(OPERATOR, at);
    if (operator?.index !== at || /^[=!&|]$/.test(operator[0])) {
      fail('one of == != < <= > >= in');
    }
    at += operator[0].length;
    if (!operator[0].endsWith('in')) {
      return {
        kind: operator[0] as Operator,
        column,
        operand: readOperand('&|'),
      };
    }
    const closing = peek() === '[' ? ']' : ')';
    const operands: Operand[] = [];
    at++;
    while (!take(closing)) {
      operands.push(readOperand(',&|'));
      if (peek() !== closing && !take(',')) fail(`"," or "${closing}"`);
    }
    return { kind: operator[1] ? 'not in' : 'in', column, operands };
  }

  function readOperand(stops: string): Operand {
    const content = readQuoted();
    if (content !== undefined) return { form: 'quoted', text: content };
    const start = at;
    for (let open = 0; at < text.length; at++) {
      const mark = text[at];
      if ('(['.includes(mark)) open++;
      else if (')]'.includes(mark) && !open--) break;
      else if (stops.includes(mark) || '=<>"'.includes(mark)) break;
    }
    const bare = text.slice(start, at).trim();
    if (!bare) fail('a value');
    return /^@.+@$/.test(bare)
      ? { form: 'first', text: bare.slice(1, -1) }
      : { form: 'bare', text: bare };
  }

  function tooLarge(limit: string): ChartError {
    return new ChartError(
      'limit',
      `The filter ${quoted(text)} is over the limit of ${limit}. Shorten it.`,
    );
  }

  if (text.length > MAX_FILTER_LENGTH)
    throw tooLarge(`${MAX_FILTER_LENGTH} characters`);
  const condition = readJoined('|', 0);
  if (peek()) fail('"&" or "|"');
  return condition;
}
