import { onDemand } from '../../on-demand.js';
import type * as Extras from './extras.js';

export function extras(): typeof Extras {
  return onDemand('the further plot features', () => import('./extras.js'));
}
