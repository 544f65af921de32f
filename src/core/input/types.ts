/** Gives a column's warnings. With `rows`, they are about those alone. */
export type Report = (() => void) & { readonly rows?: ReadonlySet<number> };

/** Missing values are NaN. The array may be the user's own, so it is never written to. */
export interface NumberColumn {
  readonly type: 'number';
  readonly name: string;
  readonly values: Float64Array;
  /** Warns of what was guessed in reading it. A table calls it whenever a chart asks for the column. */
  readonly report?: Report;
}

/** Milliseconds since 1970, NaN where missing. A date with no zone is held and shown as UTC. */
export interface TimeColumn {
  readonly type: 'time';
  readonly name: string;
  readonly values: Float64Array;
  readonly report?: Report;
}

/** `codes` index `labels`, which are distinct and in order of first appearance; -1 is missing. */
export interface TextColumn {
  readonly type: 'text';
  readonly name: string;
  readonly codes: Int32Array;
  readonly labels: readonly string[];
}

export type Column = NumberColumn | TimeColumn | TextColumn;

/** The step that all of a column's values are multiples of. `whole` is for numbers, the others for times and durations. */
// prettier-ignore
export type Grain =
  | 'whole' | 'year' | 'quarter' | 'month' | 'week' | 'day'
  | 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond';

/** What a column is for. Only an amount is chosen to be summed or drawn as a segment. */
export type Role = 'amount' | 'name' | 'period' | 'id' | 'total';

export interface Unit {
  /** `$`, `%`, `kg`. The values are as written: 12% is 12. */
  readonly text: string;
  /** Whether it is written before the number. */
  readonly leads: boolean;
}

/** An order that labels have of themselves. */
export interface LevelOrder {
  /** A `scale` has two opposite ends; `steps` run from little to much; `given` is the data's own declaration. */
  readonly kind: 'calendar' | 'scale' | 'steps' | 'bands' | 'given';
  /** Every label, from the earliest, lowest or most negative. Those that stand apart come last. */
  readonly levels: readonly string[];
  /** The labels that are no part of the order, such as "Don't know". */
  readonly apart: readonly string[];
  /** For a scale, how many of `levels` lie before its centre: 2.5 is the middle of the third. */
  readonly center?: number;
}

/** What a column knows about itself. Each field is worked out on first use, and taking rows keeps them. */
export interface Meaning {
  /** A duration (a clock time or a span) is held as a number column of seconds. */
  readonly type: 'number' | 'time' | 'duration' | 'category';
  readonly role: Role;
  readonly unit?: Unit;
  /** Numbers that are years have the grain `year`. */
  readonly grain?: Grain;
  readonly order?: LevelOrder;
  /** For instants, the zone whose clock the values show, which readers must be told. */
  readonly zone?: string;
  /** Reads a keyword's date or duration as the column's own cells were read. NaN if it is none. */
  readonly parse?: (text: string) => number;
}

/** Columns are typed on first use, so an ambiguous column is an error only for a chart that needs it. */
export interface Table {
  readonly names: readonly string[];
  readonly length: number;
  /** The table's spelling of a name, forgiving case and padding. */
  find(name: string): string | undefined;
  /** The type that `column` gives, without failing on an ambiguous column. */
  typeOf(name: string): Column['type'];
  /** Throws for an unknown name, listing the columns and suggesting the nearest. */
  column(name: string): Column;
  /** The column as numbers or times; throws if it is text, naming a cell that is no number. With `isQuiet`, calling its `report` is left to the caller. */
  numbers(name: string, isQuiet?: boolean): NumberColumn | TimeColumn;
  /** The column as categories, whatever its type. Codes such as `007` stay as written. */
  categories(name: string): TextColumn;
  /** Never throws for a column that the table has. */
  meaning(name: string): Meaning;
  /** The values, to guess from: no warning, and undefined where `numbers` would throw. */
  peek(name: string): Float64Array | undefined;
  /** One cell as text, with no need to type its column. Empty if it is blank. */
  written(name: string, row: number): string;
  /** Each row's index in the table as given. Undefined for a table of results, whose rows are new. */
  sourceRows(): Int32Array | undefined;
}

/** The keywords that settle an ambiguous file. */
export interface ReadOptions {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly decimal?: string;
  readonly date_format?: string;
  readonly header_row?: number;
  readonly skip_rows?: readonly string[];
  readonly rows_at?: string;
  readonly sheet?: string;
  readonly column_types?: Readonly<Record<string, unknown>>;
  readonly missing?: readonly string[];
  readonly time_zone?: string;
  /** The page's language, for month names and the marks in numbers. */
  readonly locale?: string;
  /** Whether the chart's keywords name one of these as a column, which settles what is a header. */
  readonly isNamedColumn?: (names: readonly string[]) => boolean;
  /** Told of the guesses about a column, whenever a chart reads that column. */
  readonly warnOfColumn?: (message: string) => void;
}

/** What the user gave, decoded and parsed, for a chart to read as a table or as a shape of its own. */
export interface Dataset {
  /** The parsed JSON or the user's own object; undefined for CSV, HTML tables and Arrow. */
  readonly value: unknown;
  /** Whether it is rows, columns, CSV, an HTML table or Arrow. */
  readonly isTable: boolean;
  /** The object that held the rows under a key, which a tree may take for a branch. */
  readonly wrapper?: unknown;
  /** Throws if it is no table, naming the forms that are. Built once. */
  table(): Table;
}
