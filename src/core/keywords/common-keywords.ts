import { GRAY_THEME_PALETTE, PALETTE } from '../scene/palettes.js';
import {
  EDGE,
  element,
  FILL,
  FONT,
  ink,
  LABEL,
  ON,
} from './base-attributes.js';
import { color, colorList, colorsByLabel } from './color-values.js';
import { alias, look, option, type Keyword, type Options } from './keyword.js';
import { linkingKeywords } from './linking-keywords.js';
import { readingKeywords, shapingKeywords } from './reading-keywords.js';
import { revised } from './revised.js';
import { alignment, fontFamily, richText } from './text-values.js';
import {
  anything,
  boolean,
  choice,
  either,
  integer,
  number,
  record,
  renaming,
  text,
} from './values.js';

const ALIGN = { align: look(alignment, undefined, 'Alignment') };
const HEADING = { ...LABEL, ...ALIGN };

const legendSpace = (what: string): Keyword<number | undefined, number> =>
  look(number(0, 100), undefined, `${what}, in font sizes.`);

/** The keywords of all four tags. */
// prettier-ignore
export const commonKeywords = {
  data: option(anything, undefined, `The data: rows, columns, an Arrow table, CSV or JSON text, or the chart's own shape.`),
  src: option(text, undefined, 'The address of a file: CSV or other text, xlsx, JSON or HTML.'),
  loading: option(choice(['eager', 'lazy']), 'eager', 'With lazy, the file is fetched and the chart drawn only once the reader scrolls near it.'),
  ...readingKeywords,
  ...shapingKeywords,

  theme: look(either(record, text), 'auto', `auto, gray, white, dark, classic, a registered theme's name, or an object of keywords.`),
  renderer: look(choice(['auto', 'svg', 'canvas']), 'auto', 'What paints dense layers on screen.'),
  locale: option(text, undefined, 'The language of numbers, dates and built-in words. By default, the nearest lang attribute.'),
  words: option(renaming, undefined, 'Other texts for built-in words, by their English: {"Other": "The rest"}.'),
  description: option(text, undefined, 'What screen readers say of the chart, in place of the generated summary.'),
  table_button: look(boolean, false, 'Shows a button under the chart that opens its data as a table, to read or download.'),
  patterns: look(boolean, undefined, 'Tells series apart by hatching, dashes and symbols as well as by colour. By default, only under forced colours.'),
  ...linkingKeywords,

  palette: look(colorList, revised(PALETTE, GRAY_THEME_PALETTE), `The theme's colours: those of labels that colors leaves open, and what C0, C1 and so on stand for.`),
  colors: look(either(colorsByLabel, colorList), undefined, 'The colours of the categories: a list, or an object from label to colour.'),
  color_scheme: look(choice(['auto', 'palette', 'ramp', 'diverging'], { sequential: 'ramp', categorical: 'palette' }), revised('auto', 'palette'), 'Where labels get their colours. auto gives bands a ramp, agreement scales two, "Other" grey, and the rest the palette.'),
  font: look(fontFamily, undefined, `The font of all text. By default, the page's.`),
  font_color: look(color, undefined, `The colour of all text. By default, the page's.`),
  ...element('fig', { ...FILL, ...EDGE }, 'the whole figure'),

  title: option(richText, undefined, 'The title.'),
  title_text: alias('title'),
  ...element('title', HEADING, 'the title', { font_size: 18, font_weight: 'bold' }),
  subtitle: option(richText, undefined, 'A line or paragraph under the title.'),
  subtitle_text: alias('subtitle'),
  ...element('subtitle', HEADING, 'the subtitle', { font_color: ink(0.75) }),
  caption: option(richText, undefined, 'A note or source under the chart.'),
  caption_text: alias('caption'),
  ...element('caption', HEADING, 'the caption', { font_size: 12, font_color: ink(0.7) }),

  ...element('legend', { ...FILL, ...EDGE, ...FONT, ...ON, ...ALIGN }, 'the legend', { font_size: 13 }),
  legend_title: option(text, undefined, `The legend's heading.`),
  legend_text: alias('legend_title'),
  legend_lines: look(integer(1, 20), revised(4, 1), 'The most lines that a legend entry wraps to before it is cut.'),
  legend_labelspacing: legendSpace('The gap between the rows of the legend'),
  legend_columnspacing: legendSpace('The gap between the columns of the legend'),
  legend_handletextpad: legendSpace(`The gap between a legend entry's swatch and its text`),
  legend_handlelength: legendSpace(`The width of the legend's swatches`),
  legend_handleheight: legendSpace(`The height of the legend's swatches`),
  legend_borderpad: legendSpace(`The margin inside the legend's edge`),
  legend_ncol: look(integer(1, 1000), undefined, 'The number of columns of legend entries.'),
};

export type CommonOptions = Options<typeof commonKeywords>;
