export type ErrorCode =
  | 'bad-data'
  | 'ambiguous-data'
  | 'bad-syntax'
  | 'bad-keyword'
  | 'unknown-column'
  | 'no-rows'
  | 'limit'
  | 'load-failed'
  | 'not-drawn'
  | 'internal';

/** Bad input. The message names the cause and the fix, and is shown to the page's author as it is. */
export class ChartError extends Error {
  override readonly name = 'ChartError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }

  // Each script on a page has its own copy of this class.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'ChartError';
  }
}

export function toChartError(cause: unknown): ChartError {
  if (cause instanceof ChartError) return cause;
  return new ChartError(
    'internal',
    `The chart could not be drawn: ${messageOf(cause)}`,
    { cause },
  );
}

export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** Reports something that the author should know, while the chart is still drawn. */
export type Warn = (message: string) => void;

/** Says which keyword a reader's error is about. */
export function withKeywordInError<Result>(
  name: string,
  read: () => Result,
): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ChartError)) throw error;
    throw new ChartError(error.code, `In ${name}: ${error.message}`);
  }
}
