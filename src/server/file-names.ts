import { FORMATS, type Format } from './saving.js';

/** File systems allow 255 bytes. The rest is for a number and the extension. */
const LONGEST_STEM = 240;

/** `cars.SVG` is the stem `cars` in the format `svg`. `v1.2` is all stem. */
export function splitExtension(name: string): {
  stem: string;
  format?: Format;
} {
  const format = FORMATS.find((one) => name.toLowerCase().endsWith(`.${one}`));
  return format
    ? { stem: name.slice(0, -format.length - 1), format }
    : { stem: name };
}

/** Numbers the stems that would be one file, also where case is ignored. */
export function distinctStems(stems: readonly string[]): string[] {
  const taken = new Set<string>();
  const keyOf = (stem: string): string => stem.normalize().toLowerCase();
  return stems.map((wanted) => {
    const isTooLong = Buffer.byteLength(wanted) > LONGEST_STEM;
    const first = isTooLong ? 'filename_too_long' : wanted;
    let stem = first;
    for (let count = 2; taken.has(keyOf(stem)); count++)
      stem = `${first} (${count})`;
    taken.add(keyOf(stem));
    return stem;
  });
}
