import { estimateWidth } from '../../../core/layout/estimated-width.js';
import type { Font, MeasureText } from '../../../core/scene/scene.js';
import { canPaint } from './can-paint.js';

const MOST_KEPT = 20_000;

interface Measurer {
  readonly measure: MeasureText;
  /** Counts the web fonts' arrivals. */
  fontLoads: number;
}

const measurers = new WeakMap<Document, Measurer>();

/** Measures on a canvas, which costs no layout. All charts of a document share the results until a font arrives. */
export function measurerOf(document: Document): Measurer {
  let measurer = measurers.get(document);
  if (!measurer) measurers.set(document, (measurer = newMeasurer(document)));
  return measurer;
}

function newMeasurer(document: Document): Measurer {
  if (!canPaint()) return { measure: estimateWidth, fontLoads: 0 };
  const context = document.createElement('canvas').getContext('2d')!;
  const widths = new Map<string, number>();
  let current = '';

  function measure(
    text: string,
    { style, weight, size, family }: Font,
  ): number {
    const shape = `${style} ${weight} ${size}px`;
    const font = `${shape} ${family}`;
    const key = `${font}\n${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      if (font !== current) {
        // A canvas ignores a font that it can't parse, and would go on with the last one.
        context.font = `${shape} sans-serif`;
        context.font = current = font;
      }
      if (widths.size > MOST_KEPT) widths.clear();
      widths.set(key, (width = context.measureText(text).width));
    }
    return width;
  }

  const measurer = { measure, fontLoads: 0 };
  document.fonts?.addEventListener('loadingdone', () => {
    widths.clear();
    current = '';
    measurer.fontLoads++;
  });
  return measurer;
}
