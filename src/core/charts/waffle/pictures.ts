// Icons and characters, drawn in place of blocks.
import { ChartError } from '../../chart-error.js';
import { entriesOf, isRecord } from '../../input/json.js';
import type { LayoutContext } from '../../layout/context.js';
import { textLine } from '../../layout/text-line.js';
import { register, registered } from '../../registrations.js';
import { ASCENT, centerOf, DESCENT } from '../../scene/boxes.js';
import { iconPictures } from './icons.js';
import type { WaffleOptions } from './keywords.js';
import type { BlockPicture } from './picture.js';

/** Adds icons by name, each as SVG path data in any units. They win over Font Awesome's. */
export function registerIcons(icons: Readonly<Record<string, string>>): void {
  const entries = isRecord(icons)
    ? entriesOf(icons)
    : [['', undefined] as const];
  if (
    entries.some(([, path]) => typeof path !== 'string' || !/^\s*m/i.test(path))
  ) {
    throw new ChartError(
      'bad-keyword',
      'registerIcons takes an object from name to SVG path data, such as {kite: "M5 0 10 4 5 12 0 4z"}.',
    );
  }
  for (const [name, path] of entries)
    register('icons', name.toLowerCase(), path);
}

/** One for each category, or undefined for plain blocks. */
export function picturesOf(
  keys: readonly string[],
  options: WaffleOptions,
  context: LayoutContext,
): BlockPicture[] | undefined {
  const { icons, characters } = options;
  if (icons?.length) {
    return iconPictures(keys, icons, options, context.warn);
  }
  if (!characters?.length) return undefined;
  return keys.map((_, at) =>
    characterPicture(characters[at % characters.length], options, context),
  );
}

function characterPicture(
  source: string,
  { font, font_file }: WaffleOptions,
  context: LayoutContext,
): BlockPicture {
  const usual = font ?? context.font;
  // Only a page can load a font. It registers the family before the layout.
  const own = font_file && registered<string>('fonts').get(font_file);
  const family = own ? `${own}, ${usual}` : usual;
  const face = { family, size: 100, weight: 400, style: 'normal' };
  const widthPerSize = context.measure(source, face) / face.size;
  return {
    source,
    character: true,
    draw(box, fill) {
      const size = Math.min(
        box.height / (ASCENT + DESCENT),
        box.width / widthPerSize,
      );
      const style = {
        font: { ...face, size: Math.max(1, Math.floor(size)) },
        fill,
      };
      return textLine(source, centerOf(box), style, context.measure, {
        anchor: 'middle',
        at: 'middle',
      });
    },
  };
}
