import type { StartSearch } from '../algorithm';
import { startLiLim } from '../li-lim/start';
import { startLns } from '../lns/start';

/** By algorithm id. Apart from the algorithms' declarations, so that the first screen need not load the searches. */
export const searches: Readonly<Record<string, StartSearch>> = { 'li-lim': startLiLim, lns: startLns };
