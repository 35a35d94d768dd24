import type { StartSearch } from '../algorithm';
import type { SearchEvent } from '../events';
import { explain as explainLiLim } from '../li-lim/explain';
import { startLiLim } from '../li-lim/start';
import { explain as explainLns } from '../lns/explain';
import { startLns } from '../lns/start';

interface SearchCode {
  readonly start: StartSearch;
  /** A sentence built from the event's own numbers. */
  explain(event: SearchEvent, nameRequest: (request: number) => string): string;
}

/** By algorithm id. Apart from the algorithms' declarations, so that the first screen need not load the searches. */
export const searches: Readonly<Record<string, SearchCode>> = {
  'li-lim': { start: startLiLim, explain: explainLiLim },
  lns: { start: startLns, explain: explainLns },
};
