import type { Say } from '../../format/words.js';

export function rowCount(count: number, say: Say): string {
  return count === 1 ? say('1 row') : say('{count} rows', { count });
}
