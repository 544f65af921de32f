import type { Themes } from '../../keywords/themes.js';

const CLASSIC_COLORS =
  '#4b72b0 #c34e52 #54a767 #8172b1 #64b4cc #ccb973 #fa8d62 #8d9fca #a6d753 #fed82f #b3b2b2 #8cd3c6 #bfbbd9 #f98174';
const CLASSIC_REPEATED_COLORS =
  ' #b07b9d #f2be5b #326438 #3c5477 #de7426 #588281 #c22a64 #57324e #948974 #9dcbdf #6f6f6f';

export const figureThemes: Required<Themes> = {
  gray: {},
  white: {},
  dark: {},
  classic: {
    palette: CLASSIC_COLORS + CLASSIC_REPEATED_COLORS + CLASSIC_REPEATED_COLORS,
    marker_cycle: 'o,+,s,x,d,Z,^,Y,v,∞,#,<,⬡,☺,>,⧆,$,⬔,⬚,▦,⊞,⊠,⊡,\u20df,γ,σ,⋆',
    font_color: '#000000',
    label_font_weight: 'bold',
    label_font_style: 'italic',
    legend_font_size: 12,
    title_font_color: '#333333',
    title_align: 'center',
    subtitle_align: 'center',
    rc_label_fill_color: '#8c8c8c',
    rc_label_font_color: '#ffffff',
    rc_label_font_size: 14,
    rc_label_font_weight: 'bold',
    rc_label_size: [30, 30],
    wrap_title_fill_color: '#5f5f5f',
    wrap_title_font_color: '#ffffff',
    wrap_title_font_size: 16,
    wrap_title_font_weight: 'bold',
    wrap_title_size: [30, 30],
  },
};
