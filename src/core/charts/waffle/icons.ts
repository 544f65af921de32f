import type { Warn } from '../../chart-error.js';
import { registered } from '../../registrations.js';
import { centerOf } from '../../scene/boxes.js';
import { fontAwesomeIcon } from './font-awesome.js';
import type { Icon } from './icon.js';
import type { WaffleOptions } from './keywords.js';
import { measureIcon } from './own-icons.js';
import type { BlockPicture } from './picture.js';

export function iconPictures(
  keys: readonly string[],
  icons: readonly string[],
  { characters, icon_style: styles }: WaffleOptions,
  warn: Warn,
): BlockPicture[] {
  if (characters?.length) warn('characters is ignored, since icons is set.');
  const own = registered<string>('icons');
  return keys.map((_, at) => {
    const name = icons[at % icons.length].toLowerCase();
    const path = own.get(name);
    return iconPicture(
      path
        ? measureIcon(name, path)
        : fontAwesomeIcon(name, styles?.[at % styles.length], [...own.keys()]),
    );
  });
}

function iconPicture([x, y, width, height, d]: Icon): BlockPicture {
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
