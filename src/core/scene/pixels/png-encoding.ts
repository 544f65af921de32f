import type { Bitmap } from '../svg/layer-painters.js';

type Picture = Omit<Bitmap, 'data'> & { readonly data: Uint8ClampedArray };

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
const FILTER_UP = 2;

/** A PNG as a `data:` URL. The platform's compressors are asynchronous, and an export is not. */
export function pngUrl({ width, height, data }: Picture): string {
  const stride = width * 4;
  const filtered = new Uint8Array((stride + 1) * height);
  for (let y = 0, to = 0; y < height; y++) {
    // A row that repeats the one above becomes zeros. The others compress better as they are.
    const row = data.subarray(y * stride, (y + 1) * stride);
    const repeats =
      y > 0 && row.every((byte, at) => byte === data[(y - 1) * stride + at]);
    if (repeats) filtered[to] = FILTER_UP;
    else filtered.set(row, to + 1);
    to += stride + 1;
  }
  const parts = [
    Uint8Array.from(SIGNATURE),
    chunk('IHDR', [
      ...bigEndian(width),
      ...bigEndian(height),
      ...EIGHT_BIT_RGBA,
    ]),
    chunk('IDAT', zlib(filtered)),
    chunk('IEND', []),
  ];
  let binary = '';
  for (const part of parts) {
    for (let at = 0; at < part.length; at += 8192)
      binary += String.fromCharCode(...part.subarray(at, at + 8192));
  }
  return `data:image/png;base64,${btoa(binary)}`;
}

function bigEndian(value: number): number[] {
  return [value >>> 24, value >>> 16, value >>> 8, value];
}

function chunk(name: string, content: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(content.length + 12);
  bytes.set([
    ...bigEndian(content.length),
    ...Array.from(name, (letter) => letter.charCodeAt(0)),
  ]);
  bytes.set(content, 8);
  const table = new Int32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++)
      value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let at = 4; at < bytes.length - 4; at++)
    crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  bytes.set(bigEndian(~crc), bytes.length - 4);
  return bytes;
}

const WINDOW = 32768;
const MIN_MATCH = 4;
const MAX_MATCH = 257;
const END_OF_BLOCK = 256;

/** RFC 1950 around one block of RFC 1951 with its fixed codes: a tenth of a library's size, and enough for flat colours. */
function zlib(input: Uint8Array): Uint8Array {
  const output = new Uint8Array(Math.ceil(input.length * 1.13) + 16);
  let length = 0;
  let pending = 0;
  let pendingBits = 0;

  function write(value: number, bits: number): void {
    pending |= value << pendingBits;
    for (pendingBits += bits; pendingBits >= 8; pendingBits -= 8) {
      output[length++] = pending;
      pending >>>= 8;
    }
  }
  function writeCode(code: number, bits: number): void {
    let reversed = 0;
    for (let bit = 0; bit < bits; bit++)
      reversed = (reversed << 1) | ((code >> bit) & 1);
    write(reversed, bits);
  }
  function writeSymbol(symbol: number): void {
    if (symbol < 144) writeCode(symbol + 48, 8);
    else if (symbol < 256) writeCode(symbol + 256, 9);
    else if (symbol < 280) writeCode(symbol - 256, 7);
    else writeCode(symbol - 88, 8);
  }
  function writeMatch(size: number, distance: number): void {
    const sizeBits = Math.max(0, 29 - Math.clz32(size - 3));
    writeSymbol(257 + 4 * sizeBits + ((size - 3) >> sizeBits));
    write((size - 3) & ((1 << sizeBits) - 1), sizeBits);
    const distanceBits = Math.max(0, 30 - Math.clz32(distance - 1));
    writeCode(2 * distanceBits + ((distance - 1) >> distanceBits), 5);
    write((distance - 1) & ((1 << distanceBits) - 1), distanceBits);
  }

  write(0x0178, 16);
  write(0b011, 3);
  const words = new DataView(input.buffer);
  const lastSeen = new Int32Array(1 << 16).fill(-WINDOW - 1);
  for (let at = 0; at < input.length;) {
    let size = 0;
    let from = 0;
    if (at + MIN_MATCH <= input.length) {
      const hash = Math.imul(words.getInt32(at), 0x9e3779b1) >>> 16;
      from = lastSeen[hash];
      lastSeen[hash] = at;
      const most =
        at - from > WINDOW ? 0 : Math.min(MAX_MATCH, input.length - at);
      while (size < most && input[from + size] === input[at + size]) size++;
    }
    if (size < MIN_MATCH) {
      writeSymbol(input[at++]);
    } else {
      writeMatch(size, at - from);
      at += size;
    }
  }
  writeSymbol(END_OF_BLOCK);
  write(0, 7);
  output.set(bigEndian(adler32(input)), length);
  return output.subarray(0, length + 4);
}

function adler32(input: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < input.length; at++) {
    low = (low + input[at]) % 65521;
    high = (high + low) % 65521;
  }
  return (high << 16) | low;
}
