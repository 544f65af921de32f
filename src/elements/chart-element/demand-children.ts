import { onDemand } from '../../core/on-demand.js';
import type * as ChildReaders from './child-readers.js';

export function childReaders(): typeof ChildReaders {
  return onDemand(
    'the readers of children',
    () => import('./child-readers.js'),
  );
}
