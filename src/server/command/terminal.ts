interface Output {
  readonly isTTY?: boolean;
  write(content: string | Uint8Array): unknown;
}

/** All that the command knows of its surroundings. */
export interface Terminal {
  readonly cwd: string;
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  /** Shows a saved file, given its absolute path. */
  open(path: string): Promise<void>;
}

/** The command line itself is wrong, rather than the data. */
export class UsageError extends Error {}
