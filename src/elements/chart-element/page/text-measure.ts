import { estimateWidth } from '../../../core/scene/estimated-width.js';
import type { Font, MeasureText } from '../../../core/scene/scene.js';
import { canPaint } from './can-paint.js';

const MOST_KEPT = 20_000;

interface Measurer {
  readonly measure: MeasureText;
  /** Counts the web fonts' arrivals. */
  fontLoads: number;
  /** Measures a text of each font again, to see whether a web font has arrived unannounced. */
  recheck(): void;
}

const measurers = new WeakMap<Document, Measurer>();

/** Measures on a canvas, which costs no layout. All charts of a document share the results until a font arrives. */
export function measurerOf(document: Document): Measurer {
  let measurer = measurers.get(document);
  if (!measurer) measurers.set(document, (measurer = newMeasurer(document)));
  return measurer;
}

function newMeasurer(document: Document): Measurer {
  if (!canPaint())
    return { measure: estimateWidth, fontLoads: 0, recheck() {} };
  const context = document.createElement('canvas').getContext('2d')!;
  const widths = new Map<string, number>();
  /** The longest text measured in each font. */
  const samples = new Map<string, readonly [string, Font]>();
  let current = '';

  function measureAfresh(text: string, font: Font): number {
    const name = nameOf(font);
    if (name !== current) {
      // A canvas ignores a font that it can't parse, and would go on with the last one.
      context.font = nameOf({ ...font, family: 'sans-serif' });
      context.font = current = name;
    }
    return context.measureText(text).width;
  }

  function measure(text: string, font: Font): number {
    const name = nameOf(font);
    const key = `${name}\n${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      if (widths.size > MOST_KEPT) forget();
      widths.set(key, (width = measureAfresh(text, font)));
      if (text.length > (samples.get(name)?.[0].length ?? 0))
        samples.set(name, [text, font]);
    }
    return width;
  }

  function forget(): void {
    widths.clear();
    samples.clear();
    current = '';
  }

  function noteArrival(): void {
    forget();
    measurer.fontLoads++;
  }

  function recheck(): void {
    if (!document.fonts?.size) return;
    current = '';
    const hasChanged = [...samples.values()].some(
      (sample) => measure(...sample) !== measureAfresh(...sample),
    );
    if (hasChanged) noteArrival();
  }

  const measurer = { measure, fontLoads: 0, recheck };
  document.fonts?.addEventListener('loadingdone', noteArrival);
  return measurer;
}

function nameOf({ style, weight, size, family }: Font): string {
  return `${style} ${weight} ${size}px ${family}`;
}
