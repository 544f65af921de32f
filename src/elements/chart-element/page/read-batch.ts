let reads: (() => void)[] = [];
let batch: Promise<void> | undefined;

/** Runs every chart's reading of the page before any chart writes to it, so that a page of charts costs one layout. */
export function inReadBatch(read: () => void): Promise<void> {
  reads.push(read);
  return (batch ??= Promise.resolve().then(() => {
    const due = reads;
    reads = [];
    batch = undefined;
    for (const one of due) one();
  }));
}
