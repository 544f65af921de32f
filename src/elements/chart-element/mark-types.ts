// What `el.marks` and the events give, for each tag. A field that is not listed reads as `unknown`.
import type { Color, Mark } from '../../core/scene/scene.js';

type Typed<Type extends string, Fields> = Mark &
  Readonly<{ type: Type } & Fields>;

/** Angles are degrees along the dial. */
export type SunBurstMark = Typed<
  'wedge',
  {
    name: string;
    path: string[];
    value: number;
    startAngle: number;
    endAngle: number;
    innerRadius: number;
    outerRadius: number;
    color: Color;
  }
>;

export type WaffleMark = Typed<
  'category',
  {
    plot: number;
    label: string;
    value: number;
    color: Color;
    blocks: number;
    cells: number[][];
  }
>;

/** `percent` is the true share; `start` and `width` are as drawn. */
export type Bar100Mark = Typed<
  'segment',
  {
    bar: string | null;
    label: string | null;
    value: number;
    percent: number;
    start: number;
    width: number;
    color: Color;
  }
>;

/** The fields of each type of a plot's marks. Add to it for a kind that you register. */
// prettier-ignore
export interface PlotMarkFields {
  panel: { label: string; x: number; y: number; width: number; height: number; xDomain?: number[]; yDomain?: number[]; x2Domain?: number[]; y2Domain?: number[] };
  series: { x: number[] | string[]; y: number[]; color?: Color; stat?: string };
  point: { x?: number; y: number; color?: Color; group?: string[] };
  fit: { coefficients: number[]; rsq: number };
  band: { x: number[]; low: number[]; high: number[] };
  bar: { x: string; value: number; color: Color; group?: string[]; error?: number; low?: number; high?: number };
  bin: { count: number; start?: number; end?: number; value?: number; group?: string[]; column?: string; x0?: number; x1?: number };
  box: { group: string[]; count: number; min: number; low: number; q1: number; median: number; q3: number; high: number; max: number; mean: number };
  cell: { x: string | number; y: string | number; value: number | Color; color: Color };
  contour: { level: number; color: Color };
  wedge: { x: string; value: number; share: number; color: Color };
  task: { y: string; start: number; stop: number; color: Color; workstream?: string };
  count: { column: string; value: string; count: number };
  join: { a: number; b: number | null; distance: number; size: number };
  fscore: { variable: string; f: number | null; p: number | null };
  'matrix-cell': { variable: string; value: number | null; component?: string };
  /** Only in `chart-select`: the ranges that were dragged over. */
  brush: { x?: number[]; y?: number[] };
}

interface InPlot {
  panel: number;
  figure?: number;
  layer?: number;
  series?: string;
  category?: string;
}

export type PlotMark = {
  [Type in keyof PlotMarkFields]: Typed<Type, InPlot & PlotMarkFields[Type]>;
}[keyof PlotMarkFields];
