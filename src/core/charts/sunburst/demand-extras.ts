import { onDemand } from '../../on-demand.js';
import type * as Extras from './extras.js';

export function extras(): typeof Extras {
  return onDemand('the further sunburst features', () => import('./extras.js'));
}
