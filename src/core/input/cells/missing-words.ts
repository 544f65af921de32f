const MISSING =
  /^(|n\.?\/?a\.?|nan|nat|null|none|nil|missing|[-–—−.?…·:*]{1,5}|\\N|<na>|#(n\/a|div\/0!|value!|num!|ref!))$/i;
const WITHHELD =
  /^([x×/]|n[./]d\.?|[([]([a-z]{1,2}|[-.*:]+)[)\]]|(:|\.\.) ?[a-z]{1,3})$/i;

/** Whether trimmed text stands for no value among numbers or dates. */
export function isMissingWord(text: string): boolean {
  return MISSING.test(text);
}

/** Also the marks of statistical offices that could be names elsewhere: `x`, `(D)`, `[c]`, `: u`. */
export function isMissingMark(text: string): boolean {
  return MISSING.test(text) || WITHHELD.test(text);
}
