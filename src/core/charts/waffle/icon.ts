/** Path data, after the box that it is drawn in. */
export type Icon = readonly [
  x: number,
  y: number,
  width: number,
  height: number,
  path: string,
];

/** By name: an icon in each of its styles, or else `name` or `name style` that an older name stands for. */
export type IconFile = Readonly<
  Record<string, string | Readonly<Record<string, Icon>>>
>;
