import type { Warn } from '../../chart-error.js';
import { onDemand } from '../../on-demand.js';
import { registered } from '../../registrations.js';
import { centerOf } from '../../scene/boxes.js';
import { loadIcons } from './font-awesome.js';
import type { WaffleOptions } from './keywords.js';
import type { Picture } from './pictures.js';

/** Path data, after the box that it is drawn in. */
export type Icon = readonly [
  x: number,
  y: number,
  width: number,
  height: number,
  path: string,
];

export function iconPictures(
  keys: readonly string[],
  icons: readonly string[],
  { characters, icon_style: styles }: WaffleOptions,
  warn: Warn,
): Picture[] {
  if (characters?.length) warn('characters is ignored, since icons is set.');
  const own = registered<string>('icons');
  const names = keys.map((_, at) => icons[at % icons.length].toLowerCase());
  const requests = names.map((name, at) =>
    own.has(name) ? undefined : { name, style: styles?.[at % styles.length] },
  );
  // One request for all, so that their pieces load side by side.
  const what = requests.map((request) =>
    [request?.name, request?.style].join(' ').trim(),
  );
  const loaded = onDemand(`the icons ${JSON.stringify(what)}`, () =>
    loadIcons(requests, [...own.keys()]),
  );
  return names.map((name, at) =>
    iconPicture(loaded[at] ?? ownIcon(name, own.get(name)!)),
  );
}

function ownIcon(name: string, path: string): Icon {
  const { measureIcon } = onDemand(
    'the icon reader',
    () => import('./own-icons.js'),
  );
  return measureIcon(name, path);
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
