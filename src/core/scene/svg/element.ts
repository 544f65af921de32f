/** An undefined value leaves the attribute out. */
export type SvgAttributes = Record<string, string | number | undefined>;

/** An SVG element as plain data. The screen builds DOM from it, and an export builds text. */
export interface SvgElement {
  readonly tag: string;
  readonly attributes: SvgAttributes;
  readonly children?: readonly (SvgElement | string)[];
}

/** To a hundredth of a pixel. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}
