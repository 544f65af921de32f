// Icons and characters, drawn in place of blocks.
import { ChartError } from '../../chart-error.js';
import { entriesOf, isRecord } from '../../input/json.js';
import type { LayoutContext } from '../../layout/context.js';
import { textLine } from '../../layout/text-line.js';
import { onDemand } from '../../on-demand.js';
import { register, registered } from '../../registrations.js';
import { ASCENT, centerOf, DESCENT } from '../../scene/boxes.js';
import type { Box, Color, SceneNode } from '../../scene/scene.js';
import type { WaffleOptions } from './keywords.js';

export interface Picture {
  /** The icon's path data, or the character. */
  readonly source: string;
  readonly character?: boolean;
  draw(box: Box, fill: Color): SceneNode;
}

/** Path data, after the box that it is drawn in. */
export type Icon = readonly [
  x: number,
  y: number,
  width: number,
  height: number,
  path: string,
];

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

/** The family that the element loads `font_file` under. */
export function familyOfFile(address: string): string {
  return `nickel-${address.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}`)}`;
}

/** One for each category, or undefined for plain blocks. */
export function picturesOf(
  count: number,
  options: WaffleOptions,
  context: LayoutContext,
): Picture[] | undefined {
  const { icons, characters, icon_style: styles } = options;
  const each = <Item>(make: (at: number) => Item): Item[] =>
    Array.from({ length: count }, (_, at) => make(at));
  if (icons?.length) {
    if (characters?.length)
      context.warn('characters is ignored, since icons is set.');
    const names = each((at) => icons[at % icons.length].toLowerCase());
    const wanted = each((at) => styles?.[at % styles.length]);
    return iconsOf(names, wanted).map(iconPicture);
  }
  if (!characters?.length) return undefined;
  return each((at) =>
    characterPicture(characters[at % characters.length], options, context),
  );
}

function iconsOf(
  names: readonly string[],
  styles: readonly (string | undefined)[],
): Icon[] {
  const own = registered<string>('icons');
  const requests = names.map((name, at) =>
    own.has(name) ? undefined : { name, style: styles[at] },
  );
  // One request for all, so that their pieces load side by side.
  const loaded = requests.some(Boolean)
    ? onDemand(`the icons ${JSON.stringify(requests)}`, async () =>
        (await import('./font-awesome.js')).loadIcons(requests, [
          ...own.keys(),
        ]),
      )
    : [];
  return names.map(
    (name, at) =>
      loaded[at] ??
      onDemand('the icon reader', () => import('./own-icons.js')).measureIcon(
        name,
        own.get(name)!,
      ),
  );
}

function iconPicture([x, y, width, height, d]: Icon): Picture {
  return {
    source: d,
    draw(box, fill) {
      const scale = Math.min(box.width / width, box.height / height);
      const center = centerOf(box);
      const left = center.x - (x + width / 2) * scale;
      const top = center.y - (y + height / 2) * scale;
      const transform = [scale, 0, 0, scale, left, top].map((part) =>
        Number(part.toPrecision(6)),
      );
      return { type: 'path', d, fill, transform };
    },
  };
}

function characterPicture(
  source: string,
  { font, font_file }: WaffleOptions,
  context: LayoutContext,
): Picture {
  const usual = font ?? context.font;
  const family = font_file ? `${familyOfFile(font_file)}, ${usual}` : usual;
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
