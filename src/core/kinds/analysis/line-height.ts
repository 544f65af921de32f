import type { Panel, PanelPlan } from '../../charts/plot/kind.js';
import { sourceOf } from '../../keywords/options.js';

/** For a panel made of lines of text, which need their height however narrow it gets. */
export function keepingHeight({ options }: Panel): PanelPlan['size'] {
  const { ax_size, figsize } = options;
  if (
    sourceOf(options, 'ax_size') !== 'default' ||
    figsize ||
    typeof ax_size !== 'object'
  )
    return undefined;
  return ({ width }, room) => ({
    width,
    height: Math.min(ax_size[1], room.height),
  });
}
