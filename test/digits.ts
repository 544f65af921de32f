// Comparison for the statistics, which are held to more digits than drawn marks.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export function readFigures(name: string) {
  const url = new URL(`./figures/${name}.json`, import.meta.url);
  return JSON.parse(readFileSync(url, 'utf8'));
}

/** Numbers, or nested lists of them, agree to so many significant digits. An expected null is NaN. */
export function assertDigits(
  actual: unknown,
  expected: unknown,
  digits = 9,
  path = 'value',
): void {
  if (Array.isArray(expected)) {
    const items = Array.from(actual as ArrayLike<unknown>);
    assert.equal(items.length, expected.length, `${path}.length`);
    items.forEach((item, i) =>
      assertDigits(item, expected[i], digits, `${path}[${i}]`),
    );
    return;
  }
  const wanted = (expected as number | null) ?? NaN;
  const tolerance = (Math.abs(wanted) || 1) * 10 ** -digits;
  assert.ok(
    Object.is(actual, wanted) || Math.abs(Number(actual) - wanted) <= tolerance,
    `${path}: expected ${wanted}, got ${actual}`,
  );
}
