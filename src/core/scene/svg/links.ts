import { outlineOf } from '../boxes.js';
import type { Scene } from '../scene.js';
import { targetsIn } from '../targets.js';
import type { SvgElement } from './element.js';

/** A set with more marks than this would swell the file, and gets no links in it. */
const MOST_LINKS = 5000;

/** An unseen shape over each mark that is a link. */
export function linkElements(scene: Scene): SvgElement[] {
  const sets = scene.hasLinks ? scene.targets : [];
  return sets
    .filter(({ count }) => count <= MOST_LINKS)
    .flatMap((targets) => [...targetsIn(targets)])
    .flatMap(({ href, outline, box }) => {
      if (!href) return [];
      const d = outline ?? outlineOf(box);
      const shape = { tag: 'path', attributes: { d, 'fill-opacity': 0 } };
      return { tag: 'a', attributes: { href }, children: [shape] };
    });
}
