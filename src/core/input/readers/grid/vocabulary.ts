// The words by which exports give away what a row is.
import { isMissingWord } from '../../cells/missing-words.js';

/** Keys that describe a column, in rows under its name. */
const ABOUT_COLUMN =
  /^(pre ?unit|units?( of measure)?|einheit|unité|cdid|ticker|frequency|description|notes?|important notes?|source( dataset id)?|(release|publication) date|next release|last updated|multiplier|currency|series (id|type|start|end)|data type|seasonal adjustment|collection month|no\. obs\.?|dezimalstellen|kommentar)\s*:?$/i;

/** Keys that describe a whole file, in rows above its table. */
const ABOUT_FILE =
  /:$|\b(title|date|time|model|serial|instrument|device|sample|sampling|rate|interval|points|operator|user|author|version|firmware|account|balance|station|site|latitude|longitude|elevation|gain|scale|offset|range|mode|export(ed)?|created|generated|report|period|project|source|units?|comments?)\b/i;

/** What the column of row names is usually called. */
const LABEL_COLUMN =
  /\b(names?|labels?|country|countries|nation|regions?|states?|province|county|city|town|area|place|location|entity|geo(graphy)?|category|type|group|class|item|product|brand|company|team|department|sector|industry|source|question|statement|series|indicator|measure|metric|variable|year|month|age|sex|id|code|land|pays|país)\b/i;

const UNIT =
  /^([([].*[)\]]|.?[%‰°\p{Sc}].{0,9}|[^\s#]{1,8}\/(\S{1,8}|\(.{1,12}\))|[pnuµμmcdhkMG]?(m|s|g|t|l|L|V|A|W|Wh|J|N|Pa|bar|Hz|K|F|Ω|[Oo]hm|B|b|mol)([²³]|\^?[23])?|[Dd]eg ?[CF]?|degrees|sec(ond)?s?|min(ute)?s?|h(ou)?rs?|h|days|years|[Vv]olts?|[Aa]mps?|rpm|pp[mbt]|psi|dB\w?|mph|kph|lbs?|ft|in|mi|oz|C|USD|EUR|GBP|CHF|JPY|[Pp]er ?cent(age)?|Prozent|[Dd]ollars|[Pp]ersons|[Nn]umber|Anzahl|[Tt]onnes|[Tt]housands?|[Mm]illions?)$/u;

const NOTE =
  /^([©†‡]|(sources?|notes?|footnotes?|quelle|fuente|fonte|stand|copyright|last updated?|how to cite)\s?:|\(\d+ rows?\)$|\[\d+ rows x|\d+ rows in set|(Name|Length): .*dtype: |dtype: )/i;

/** `#`, as most tools write it, and the marks of MATLAB and others. A header may be `#` or `# of calls`. */
const COMMENT = /^(#+(?!\s+of\s)\s*\S|(%|\/\/)\s+\S)/;

export const describesColumn = (key: string): boolean => ABOUT_COLUMN.test(key);
export const describesFile = (key: string): boolean =>
  ABOUT_FILE.test(key.replaceAll('_', ' '));
export const namesLabels = (name: string): boolean =>
  LABEL_COLUMN.test(name.replaceAll('_', ' '));
export const namesUnits = (key: string): boolean =>
  /^(units?( of measure)?|einheit|unité)\s*:?$/i.test(key);
export const isUnit = (cell: string): boolean =>
  UNIT.test(cell) && !isMissingWord(cell);
export const opensNote = (cell: string): boolean => NOTE.test(cell);
export const opensComment = (cell: string): boolean => COMMENT.test(cell);

/** What survey tools write under a question that has no parts. */
export const isSurveyFiller = (cell: string): boolean =>
  /^((Open-Ended )?Response$|\{["']?ImportId)/.test(cell);
