import { ChartError } from '../../../core/chart-error.js';
import type { Drawing } from '../../../core/drawing/drawer.js';
import { isLight } from '../../../core/scene/color.js';
import type { Color } from '../../../core/scene/scene.js';
import { quoted } from '../../../core/suggest.js';

/** Long enough for the browser to have started reading the file. */
const KEEP_TIME = 30_000;

export type DownloadFormat = 'svg' | 'png' | 'csv';

/** An export is transparent, except from a dark page: its light text would vanish on a viewer's white. */
export function exportGround({
  ground,
}: Pick<Drawing, 'ground'>): Color | undefined {
  return isLight(ground) ? undefined : ground;
}

/** A name with no extension gets the usual one. */
export function fileOf(
  name: string,
  usual: string,
): { filename: string; format: DownloadFormat } {
  const filename = /\.[a-z]{2,4}$/i.test(name)
    ? name
    : `${name}.${usual.replace('.', '')}`;
  const format = /\.(svg|png|csv)$/i.exec(filename)?.[1].toLowerCase();
  if (format) return { filename, format: format as DownloadFormat };
  throw new ChartError(
    'bad-keyword',
    `Can't save ${quoted(filename)}. End the name in .svg, .png or .csv.`,
  );
}

export function download(
  blob: Blob,
  filename: string,
  document: Document,
): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = filename;
  link.click();
  setTimeout(URL.revokeObjectURL, KEEP_TIME, link.href);
}
