/** Missing values are NaN. The array may be the user's own, so it is never written to. */
export interface NumberColumn {
  readonly type: 'number';
  readonly name: string;
  readonly values: Float64Array;
}

/** Milliseconds since 1970, NaN where missing. A date with no zone is held and shown as UTC. */
export interface TimeColumn {
  readonly type: 'time';
  readonly name: string;
  readonly values: Float64Array;
}

/** `codes` index `labels`, which are distinct and in order of first appearance; -1 is missing. */
export interface TextColumn {
  readonly type: 'text';
  readonly name: string;
  readonly codes: Int32Array;
  readonly labels: readonly string[];
}

export type Column = NumberColumn | TimeColumn | TextColumn;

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
  /** The column as numbers or times; throws if it is text, naming a cell that is no number. */
  numbers(name: string): NumberColumn | TimeColumn;
  /** The column as categories, whatever its type. Codes such as `007` stay as written. */
  categories(name: string): TextColumn;
}

/** The keywords that settle an ambiguous file. */
export interface ReadOptions {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly decimal?: string;
  readonly date_format?: string;
  readonly header_row?: number;
}

/** What the user gave, decoded and parsed, for a chart to read as a table or as a shape of its own. */
export interface Dataset {
  /** The parsed JSON or the user's own object; undefined for CSV, HTML tables and Arrow. */
  readonly value: unknown;
  /** Whether it is rows, columns, CSV, an HTML table or Arrow. */
  readonly isTable: boolean;
  /** Throws if it is no table, naming the forms that are. Built once. */
  table(): Table;
}
