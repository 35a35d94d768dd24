import type { Algorithm, StartSearch } from '../algorithm';
import type { SearchEvent } from '../events';
import { explain as explainLiLim } from '../li-lim/explain';
import { walkCost } from '../li-lim/sa-cost';
import { presets as liLimPresets } from '../li-lim/settings';
import { startLiLim } from '../li-lim/start';
import { explain as explainLns } from '../lns/explain';
import { startLns } from '../lns/search/start';
import { presets as lnsPresets } from '../lns/settings';
import type { Settings } from '../parameters';

export interface SearchCode extends Pick<Algorithm, 'costOf' | 'usesPairMoves'> {
  /** What an idle worker practises with. */
  readonly usualSettings: Settings;
  readonly start: StartSearch;
  /** A sentence built from the event's own numbers. */
  explain(event: SearchEvent, nameRequest: (request: number) => string): string;
}

/**
 * By algorithm id. Apart from the algorithms' declarations, so that the first screen need not load the searches, nor a
 * worker the declarations.
 */
export const searches: Readonly<Record<string, SearchCode>> = {
  'li-lim': {
    start: startLiLim,
    explain: explainLiLim,
    usualSettings: liLimPresets.tuned.settings,
    costOf: walkCost,
    usesPairMoves: true,
  },
  lns: { start: startLns, explain: explainLns, usualSettings: lnsPresets.standard.settings },
};
