import { Gunzip } from 'fflate';
import { ChartError } from '../../chart-error.js';
import { MAX_BYTES } from '../limits.js';
import { checkUnpacked, feed } from './unpacking.js';

/** A gzip file's bytes. No more is held than the file declares, until its true size is known to be within the limit. */
export function gunzip(packed: Uint8Array): Uint8Array {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  // It is that of the last part alone, and anything at all in a file that is cut short.
  const declared =
    packed.length < 18 ? 0 : view.getUint32(packed.length - 4, true);
  const room = new Uint8Array(
    declared > Math.min(MAX_BYTES, packed.length * 1100) ? 0 : declared,
  );
  const size = unpackInto(room, packed, declared);
  if (size <= room.length) return room.subarray(0, size);
  const bytes = new Uint8Array(size);
  unpackInto(bytes, packed, declared);
  return bytes;
}

/** Gives the whole size, and stores what fits. */
function unpackInto(
  room: Uint8Array,
  packed: Uint8Array,
  declared: number,
): number {
  let size = 0;
  let lastPartStart = 0;
  const stream = new Gunzip((chunk) => {
    if (size + chunk.length <= room.length) room.set(chunk, size);
    checkUnpacked((size += chunk.length));
  });
  stream.onmember = () => (lastPartStart = size);
  try {
    // Where the first part bears the declared size out, the rest need not be unpacked to refuse it.
    feed(stream, packed, (share) =>
      checkUnpacked(Math.min(declared, size / share)),
    );
    const isWhole =
      packed.length >= 18 && (!declared || declared === size - lastPartStart);
    if (!isWhole) throw new Error('It does not end in its size.');
  } catch (cause) {
    if (cause instanceof ChartError) throw cause;
    throw new ChartError(
      'bad-data',
      'The gzip file is damaged or cut short. Download or pack it again.',
      { cause },
    );
  }
  return size;
}
