import type { Translation } from './translation.js';

/** The words that are drawn in a chart, its tooltips and its table. */
export const LABELS = {
  Other: {
    de: 'Sonstige',
    fr: 'Autres',
    es: 'Otros',
    pt: 'Outros',
    it: 'Altro',
    nl: 'Overig',
    ja: 'その他',
    zh: '其他',
    ar: 'أخرى',
  },
  Total: {
    de: 'Gesamt',
    fr: 'Total',
    es: 'Total',
    pt: 'Total',
    it: 'Totale',
    nl: 'Totaal',
    ja: '合計',
    zh: '总计',
    ar: 'الإجمالي',
  },
} satisfies Record<string, Translation>;
