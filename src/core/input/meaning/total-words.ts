const TOTAL =
  'totals?|totale|totaal|totalt|subtotals?|sum|summe|summa|suma|somme|gesamt\\p{L}*|insgesamt|zusammen|zwischensumme|razem|ogółem|celkem|yhteensä|toplam|i alt|итого|всего';
const WHOLE =
  'all|overall|world|both|combined|everyone|persons|alle|tous|toutes|todos|todas|ensemble';

const HAS_WORD = new RegExp(
  `(?<!\\p{L})(${TOTAL}|${WHOLE})(?!\\p{L})|[合总總小][计計]`,
  'iu',
);
const IS_WORD = new RegExp(
  `^((grand|sub)[- ]?)?(${TOTAL}|[合总總小][计計])( g[eé]n[eé]ral)?:?$`,
  'iu',
);

/** Whether a label could name a total, as "North Total", "All ages" and "World" could. Only its numbers can tell. */
export function mayNameTotal(label: string): boolean {
  return label.length < 80 && HAS_WORD.test(label);
}

/** Whether a label is the word alone: "Total", "Grand Total", "Summe". */
export function isTotalWord(label: string): boolean {
  return label.length < 30 && IS_WORD.test(label);
}
