import { checkLimit, MAX_BYTES } from '../limits.js';

/** Deflate packs at most about 1,000 bytes into one, so a step unpacks to 8 MB at most. */
const STEP = 8192;

/** Gives a stream its bytes in small steps, so that it can be stopped. `after` is told the share that it has had. */
export function feed(
  stream: { push(chunk: Uint8Array, isLast: boolean): void },
  packed: Uint8Array,
  after?: (share: number) => void,
): void {
  for (let at = 0; at < packed.length; at += STEP) {
    const end = Math.min(at + STEP, packed.length);
    stream.push(packed.subarray(at, end), end === packed.length);
    after?.(end / packed.length);
  }
}

export function checkUnpacked(size: number): void {
  checkLimit(size, MAX_BYTES, 'bytes when unpacked');
}
