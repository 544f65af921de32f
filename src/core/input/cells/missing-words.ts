const MISSING =
  /^(|n\.?\/?a\.?|nan|nat|null|none|nil|missing|[-–—−.?…]{1,3}|\\N|<na>|#(n\/a|div\/0!|value!|num!|ref!))$/i;

/** Whether trimmed text stands for no value among numbers or dates. */
export function isMissingWord(text: string): boolean {
  return MISSING.test(text);
}
