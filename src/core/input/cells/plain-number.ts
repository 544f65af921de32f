const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
  1e15,
];

/**
 * A span such as `-12.5` read from character codes, with no string made. NaN for anything
 * else, codes such as `007` included. Up to 15 digits, one division rounds exactly.
 */
export function plainNumber(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start) === 45 ? start + 1 : start;
  let whole = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
    else if (digit === -2 && point < 0 && at > first) point = at;
    else return NaN;
  }
  if (end <= first) return NaN;
  if (point < 0 && end - first > 15) return NaN;
  if (point < 0 && end - first > 1 && text.charCodeAt(first) === 48) return NaN;
  if (end - first > 16) return +text.slice(start, end);
  const size = point < 0 ? whole : whole / POWERS_OF_TEN[end - point - 1];
  return first > start ? -size : size;
}
