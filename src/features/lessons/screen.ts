// The one place where a page becomes what Watch shows, for its reader and for its author.

import type { PageDisplay } from '../../lessons/staging';
import { type Panel, useDisplay } from '../../session/display';
import { select } from '../../session/focus';
import { usePictures } from '../../session/pictures';
import { useWatch } from '../../session/watch';
import type { Phase } from './store';

/** A reader sees what the page speaks of and nothing else. An author keeps all the controls, to go on from here. */
export function screenOf({ looks, route, span, challenge }: PageDisplay, phase: Phase | 'writing', isAtStart = false) {
  const look = looks[phase === 'asking' ? 'asking' : 'told'];
  const { stage, dock, panels, beforeAndAfter, shown, loners = false, curveRows, hidesOutcome = false } = look;
  const isWriting = phase === 'writing';
  const isFolded: Record<Panel, boolean> = {
    // They would take the place of the page's text.
    parameters: !isWriting,
    dock: !dock,
    explanation: isWriting && (challenge || (panels.length === 0 && !isAtStart)),
  };
  const staging = { sketch: route ?? null, isAsking: hidesOutcome, panels, ...(!isWriting && { loners, curveRows }) };
  const tab = panels.includes('tabu') || panels.includes('counters') ? 'memory' : 'steps';
  return {
    pictures: {
      stage,
      dock: dock ?? (stage === 'map' ? 'curves' : 'map'),
      span: span ?? 'whole',
      beforeAndAfter,
      preview: null,
      staging: isWriting && !route ? null : staging,
      ...(!isWriting && { dockShare: null }),
    },
    hidden: (Object.keys(isFolded) as Panel[]).filter((panel) => isFolded[panel]),
    watch: { shown, ...(isWriting && ({ tab } as const)) },
  } as const;
}

/** Whatever the user then changes stays, until the next screen is shown. */
export function showScreen({ pictures, hidden, watch }: ReturnType<typeof screenOf>): void {
  usePictures.setState(pictures);
  useWatch.setState(watch);
  if (String(hidden) !== String(useDisplay.getState().hidden)) useDisplay.setState({ hidden });
}

export const selectStopOf = (page: PageDisplay): void =>
  select(page.select === undefined ? null : { stop: page.select });

/** Pages fold panels away. The result brings back those that are open now. */
export function rememberPanels(): () => void {
  const before = useDisplay.getState();
  return () =>
    useDisplay.setState(({ presenting }) => ({
      hidden: presenting === before.presenting ? before.hidden : presenting ? ['parameters'] : [],
    }));
}
