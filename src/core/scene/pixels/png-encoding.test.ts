import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { crc32, inflateSync } from 'node:zlib';
import { pngUrl } from './png-encoding.js';

function decoded(url) {
  const file = Buffer.from(url.split(',')[1], 'base64');
  const chunks = new Map();
  for (let at = 8; at < file.length;) {
    const end = at + 8 + file.readUInt32BE(at);
    assert.equal(file.readUInt32BE(end), crc32(file.subarray(at + 4, end)));
    chunks.set(
      file.toString('latin1', at + 4, at + 8),
      file.subarray(at + 8, end),
    );
    at = end + 4;
  }
  const [width, height] = [0, 4].map((at) =>
    chunks.get('IHDR').readUInt32BE(at),
  );
  const filtered = inflateSync(chunks.get('IDAT'));
  const stride = width * 4;
  const data = new Uint8ClampedArray(stride * height);
  for (let at = 0; at < data.length; at++) {
    const row = Math.floor(at / stride);
    const above = filtered[row * (stride + 1)] === 2 ? data[at - stride] : 0;
    data[at] = (filtered[at + row + 1] + above) % 256;
  }
  return { width, height, data };
}

test("Node's zlib reads back any picture", () => {
  const runs = fc.array(
    fc.tuple(fc.nat(255), fc.integer({ min: 1, max: 700 })),
    { minLength: 1, maxLength: 60 },
  );
  const side = fc.integer({ min: 1, max: 120 });
  const roundTrip = fc.property(
    side,
    side,
    runs,
    fc.boolean(),
    (width, height, pattern, long) => {
      const bytes = pattern.flatMap(([byte, length]) =>
        Array(long ? length : 1).fill(byte),
      );
      const data = new Uint8ClampedArray(width * height * 4).map(
        (_, at) => bytes[at % bytes.length],
      );
      assert.deepEqual(decoded(pngUrl({ width, height, data })), {
        width,
        height,
        data,
      });
    },
  );
  fc.assert(roundTrip, { seed: 1, numRuns: 60 });
});
