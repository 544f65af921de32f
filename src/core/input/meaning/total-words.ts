// prettier-ignore
const TOTALS = new Set([
  'total', 'totals', 'subtotal', 'subtotals', 'sum', 'totale', 'totaal', 'totalt', 'summe', 'summa', 'suma', 'somme',
  'gesamt', 'gesamtsumme', 'gesamtergebnis', 'insgesamt', 'zusammen', 'zwischensumme', 'razem', 'ogółem', 'celkem',
  'yhteensä', 'toplam', 'итого', 'всего', '合计', '合計', '总计', '總計', '小计', '小計', '総計',
]);
// prettier-ignore
const WHOLES = new Set([
  'all', 'overall', 'world', 'both', 'combined', 'everyone', 'persons', 'alle', 'tous', 'toutes', 'todos', 'todas', 'ensemble',
]);
const BESIDE_TOTAL = new Set(['grand', 'sub', 'general', 'général']);
const LONGEST_LABEL = 80;
const MOST_WORDS_OF_NAME = 4;

function wordsIn(label: string): string[] {
  if (label.length > LONGEST_LABEL) return [];
  return label.toLowerCase().match(/[a-z\xc0-\uffff]+/g) ?? [];
}

/** Whether a label could name a total, as "North Total", "All ages" and "World" could. Only its numbers can tell. */
export function mayNameTotal(label: string): boolean {
  return wordsIn(label).some((word) => TOTALS.has(word) || WHOLES.has(word));
}

/** Whether a label says "total" or "sum" among its words. */
export function hasTotalWord(label: string): boolean {
  return wordsIn(label).some((word) => TOTALS.has(word));
}

/** Whether a label is short, or opens or ends with "total". In a title or a sentence, "all" or "world" says little. */
export function readsAsName(label: string): boolean {
  const words = wordsIn(label);
  if (words.length <= MOST_WORDS_OF_NAME) return words.length > 0;
  return TOTALS.has(words[0]) || TOTALS.has(words.at(-1)!);
}

/** Whether a label is the word alone: "Total", "Grand Total", "Summe". */
export function isTotalWord(label: string): boolean {
  if (/\d/.test(label)) return false;
  const words = wordsIn(label).filter((word) => !BESIDE_TOTAL.has(word));
  return words.length === 1 && TOTALS.has(words[0]);
}
