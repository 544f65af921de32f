import type { View } from '../../scene/scene.js';
import { quoted } from '../../suggest.js';
import { follow, type Branch } from './branch.js';
import type { SunburstFigure } from './figure.js';

/** A smaller share of the whole has no angle that a number can hold. */
const LEAST_SHARE = 1e-14;

/** The branch in the centre: the reader's choice or else the `root` keyword, or the nearest ancestor that has something to show. */
export function rootOf(
  view: View,
  { tree, options, context }: SunburstFigure,
): Branch {
  const chosen = options.zoom ? view.root : undefined;
  const path = chosen ?? options.root ?? [];
  const { branch, found } = follow(tree.top, path, options.path_separator);
  if (!found && !chosen)
    context.warn(`root is ${quoted(path)}, but the data has no such path.`);
  return (
    branch
      .ancestors()
      .find(
        ({ height, value }) => height && value / tree.top.value > LEAST_SHARE,
      ) ?? tree.top
  );
}
