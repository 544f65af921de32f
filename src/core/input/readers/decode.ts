import { ChartError, type Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { checkLimit, MAX_BYTES } from '../limits.js';

const SIGNATURES: [start: string, kind: string][] = [
  ['PK\x03', 'a workbook or a zip archive'],
  ['\xd0\xcf\x11', 'an old Excel workbook (xls), or one with a password'],
  ['PAR1\x15', 'a Parquet file'],
  ['ARROW1\0', 'an Arrow file'],
  ['\xff\xff\xff\xff', 'an Arrow stream'],
  ['%PDF-', 'a PDF'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['\x1f\x8b', 'a gzip archive'],
  ['BZh91AY', 'a bzip2 archive'],
  ['\xfd7zXZ', 'an xz archive'],
  ['\x28\xb5\x2f\xfd', 'a Zstandard archive'],
  ['SQLite format', 'an SQLite database'],
];

// Some versions of Node read Windows-1252 as Latin-1, which lacks these.
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** How the files open that are valid UTF-8 and yet no plain text. */
const NOT_PLAIN = /^%PDF-|^[^]{0,1024}?[^\t-\r -\uffff]/;

/** A file's text, with a warning where the encoding is in doubt. `charset` is what a server said of it. */
export function textOfFile(
  bytes: Uint8Array,
  encoding: string | undefined,
  charset: string | undefined,
  warn: Warn,
): string {
  const named = encoding || tellingCharset(charset);
  const plain = named ? undefined : plainText(bytes);
  if (plain !== undefined) return plain;
  const text = decodeText(bytes, named);
  if (text.includes('\ufffd')) {
    warn(
      'Some characters of the file could not be read. Save it as UTF-8, or set encoding.',
    );
  }
  // Western text has an accent here and there. Another code page, read as Windows-1252, is runs of them.
  const isGuess = !named && text.length === bytes.length;
  const run = isGuess && /[\xa1-\u2122]{4,12}/.exec(text);
  if (run && new Set(run[0]).size > 1) {
    warn(
      `The file was read as Windows-1252, which gives "${run[0]}". If that is wrong, set encoding, such as "gbk" or "windows-1251".`,
    );
  }
  return text;
}

/** Servers put UTF-8 or Latin-1 on any file, and the bytes tell those two apart by themselves. */
function tellingCharset(charset: string | undefined): string | undefined {
  try {
    const { encoding } = new TextDecoder(charset);
    return /^(utf-8|windows-1252)$/.test(encoding) ? undefined : encoding;
  } catch {
    return undefined;
  }
}

function plainText(bytes: Uint8Array): string | undefined {
  checkLimit(bytes.length, MAX_BYTES, 'bytes');
  const text = new TextDecoder().decode(bytes);
  return NOT_PLAIN.test(text) || text.includes('\ufffd') ? undefined : text;
}

/** A file's text. A byte-order mark outranks `encoding`, as it does in a browser. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  checkLimit(bytes.length, MAX_BYTES, 'bytes');
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  for (const [signature, kind] of SIGNATURES) {
    if (start.startsWith(signature)) throw notText(kind);
  }
  const known = markedEncoding(start) || encoding || wideEncoding(start);
  const text = known ? decode(bytes, known) : decodeUnmarked(bytes, start);
  const controls = [...text.slice(0, 1024)].filter((mark) => mark < '\t');
  if (controls.length > 8) throw notText('binary or UTF-32');
  return text;
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
}

/** Digits and delimiters in UTF-16 have a zero byte, whose side gives the byte order. */
function wideEncoding(start: string): string | undefined {
  const zeros = [0, 0];
  for (let at = 0; at < start.length; at++) {
    if (start[at] === '\0') zeros[at % 2]++;
  }
  const [even, odd] = zeros;
  // A stray NUL or two is padding.
  if (Math.abs(even - odd) < start.length / 12) return;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** UTF-8 if most of what is not ASCII is valid, so one stray byte spoils one letter. */
function decodeUnmarked(bytes: Uint8Array, start: string): string {
  const text = decode(bytes, 'utf-8');
  const firstFault = text.indexOf('\ufffd');
  if (firstFault < 0) return text;
  const sample = text.slice(
    Math.max(0, firstFault - 50_000),
    firstFault + 50_000,
  );
  const faults = sample.split('\ufffd').length;
  if (sample.split(/[\x80-\ufffc]/).length >= faults) return text;
  const declared = /<meta[^>]+charset=["']?(?!utf)([\w-]+)/i.exec(start);
  return decode(bytes, declared?.[1] ?? 'windows-1252');
}

function decode(bytes: Uint8Array, encoding: string): string {
  let decoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new ChartError(
      'bad-keyword',
      `Unknown encoding ${quoted(encoding)}. Use a name such as "utf-8" or "shift_jis".`,
    );
  }
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(
    /[\x80-\x9f]/g,
    (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 128],
  );
}

function notText(kind: string): ChartError {
  return new ChartError(
    'bad-data',
    `The file is ${kind}. Save the data as CSV or JSON in UTF-8, or as xlsx.`,
  );
}
