// What a page shows. A page of the first release says only where to `look`, and gets the nearest to that.

import type { Page, Show } from './lesson';
import type { CurveRow, PictureName, SidePanel } from './looks';

export interface PageLook {
  readonly stage: PictureName;
  readonly dock: PictureName | null;
  readonly panels: readonly SidePanel[];
  readonly shown: 'current' | 'best';
  readonly beforeAndAfter: boolean;
  /** The last step's marks, and what a route breaks, are held back. */
  readonly hidesOutcome?: boolean;
  readonly loners?: boolean;
  readonly curveRows?: readonly CurveRow[];
}

const BY_LOOK: Record<Page['look'], Pick<PageLook, 'stage' | 'dock' | 'panels'>> = {
  map: { stage: 'map', dock: null, panels: ['best', 'step'] },
  best: { stage: 'map', dock: 'curves', panels: ['best'] },
  method: { stage: 'map', dock: null, panels: ['step', 'pseudocode'] },
  memory: { stage: 'map', dock: null, panels: ['counters', 'tabu', 'restarts', 'operators'] },
  charts: { stage: 'curves', dock: 'map', panels: [] },
};

function lookOf(show: Show, shown: PageLook['shown']): PageLook {
  const { stage, dock = null, panels = [], beforeAndAfter = false, loners, curves } = show;
  return { stage, dock, panels, beforeAndAfter, loners, curveRows: curves, shown };
}

/** While it asks for a prediction, a page leaves out the last step's caption and the best solution's figures. */
export function looksOf({ show, question, look, route, moment }: Page): { told: PageLook; asking: PageLook } {
  const implied = route ? ({ stage: 'map', dock: 'timetable', panels: [] } as const) : BY_LOOK[look];
  const shown = look === 'best' ? 'best' : 'current';
  const told = show ? lookOf(show, shown) : ({ ...implied, shown, beforeAndAfter: false } as const);
  if (!question) return { told, asking: told };
  // A recorded page that plays nothing asks about the picture as it is.
  if (moment && !moment.playFrom && !route && !question.show) return { told, asking: told };
  const asking = question.show
    ? lookOf(question.show, 'current')
    : ({ ...told, shown: 'current', beforeAndAfter: false } as const);
  // Those that an author recorded for the question itself stay.
  const isRecorded = moment && question.show;
  const panels = asking.panels.filter((panel) => isRecorded || (panel !== 'best' && panel !== 'step'));
  return { told, asking: { ...asking, panels, hidesOutcome: true } };
}
