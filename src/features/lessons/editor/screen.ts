// Between a page and Watch, in both directions.

import { sharedIdOf } from '../../../instances/fingerprint';
import { recordMoment } from '../../../lessons/editing';
import { assertRepeatable, type Page, type Show } from '../../../lessons/lesson';
import { displayOf } from '../../../lessons/staging';
import { messageOf } from '../../../model/input-error';
import { goalOf, leadsTo } from '../../../run/moment';
import { scriptFromJson } from '../../../run/script-json';
import { notify } from '../../../services/notices';
import { useDisplay } from '../../../session/display';
import { stopOf, useFocus } from '../../../session/focus';
import { resolveInstance } from '../../../session/instance-reference';
import { usePictures } from '../../../session/pictures';
import { showsIncompatible } from '../../../session/proofs';
import { useSession } from '../../../session/store';
import { player, useWatch } from '../../../session/watch';
import { lendScreenToLesson, preferOwn } from '../../../session/work';
import { screenOf, selectStopOf, showScreen } from '../screen';
import { useLessonEditor } from '../store';

const PANELS_BY_TAB: Record<'steps' | 'memory', Show['panels']> = {
  steps: ['best', 'step', 'pseudocode'],
  memory: ['best', 'counters', 'tabu', 'restarts', 'operators'],
};

export type View = Pick<Page, 'moment' | 'show' | 'look' | 'select' | 'route'>;

/** What Watch shows now. Throws if no lesson could repeat it. */
export function viewOnScreen(): View {
  const { instance, script, frame } = player.state;
  assertRepeatable(script);
  const { stage, dock, span, beforeAndAfter, staging } = usePictures.getState();
  const { hidden } = useDisplay.getState();
  const { tab, shown } = useWatch.getState();
  const stop = stopOf(useFocus.getState().selected);
  const { tick = 0, step = 0, ending = null } = frame ?? {};
  const hasPanels = tick > 0 && !staging && !hidden.includes('explanation');
  return {
    moment: recordMoment({ script, tick, step, ended: ending !== null }),
    show: {
      stage,
      dock: hidden.includes('dock') || dock === stage ? undefined : dock,
      panels: hasPanels ? PANELS_BY_TAB[tab] : [],
      beforeAndAfter: beforeAndAfter || undefined,
      loners: showsIncompatible(instance) || undefined,
      steps: typeof span === 'object' ? { from: span.from, to: span.to } : undefined,
    },
    look: shown === 'best' ? 'best' : 'map',
    select: stop ? instance.stops[stop].id : undefined,
    route: staging?.sketch?.map((each) => instance.stops[each].id),
  };
}

/** Equal for a page and for the screen that shows it. */
export function outlineOf({ moment, show, look }: View): string {
  const { tick, ended = false, run } = moment ?? {};
  const { stage, dock, beforeAndAfter = false, panels = [] } = show ?? {};
  return JSON.stringify([
    tick,
    ended,
    run?.changes,
    stage,
    dock,
    beforeAndAfter,
    look === 'best',
    tick && panels.length > 0,
  ]);
}

/** Whether the run on screen has gone on from the page's moment. */
export function isScreenAfter({ moment, route }: Page): boolean {
  const { instance, script, frame, status } = player.state;
  if (!moment || route || moment.ended || status === 'Running' || (frame?.tick ?? 0) <= moment.tick) return false;
  try {
    return leadsTo(script, { ...moment, ended: false, script: scriptFromJson(moment.run, instance) });
  } catch {
    // Its run is one of another instance.
    return false;
  }
}

/** Selects a page, and puts its moment on screen. The user's own run waits meanwhile. */
export async function showPage(index: number): Promise<void> {
  const { edited } = useLessonEditor.getState();
  const page = edited?.pages[index];
  if (!page) return;
  useLessonEditor.setState({ selected: index });
  const isWanted = () => {
    const { edited: now, selected } = useLessonEditor.getState();
    return now !== null && selected === index && now.pages[index]?.moment === page.moment;
  };
  // A challenge has no moment, and shows its instance.
  const moment = page.moment ?? { run: { algorithm: edited.algorithm, settings: {} }, tick: 0, step: 0, ended: false };
  try {
    const wanted = await resolveInstance(page.instance ?? edited.instance);
    if (!isWanted()) return;
    const { instance } = wanted;
    const place = { ...moment, ended: moment.ended ?? false, script: scriptFromJson(moment.run, instance) };
    const { open, setAside } = useSession.getState();
    if (!setAside || sharedIdOf(open) !== sharedIdOf(wanted)) lendScreenToLesson(preferOwn(wanted), place.script);
    else if (!leadsTo(player.state.script, place)) player.load(open.instance, place.script);
    await player.seek(goalOf(place));
    if (!isWanted()) return;
    const display = displayOf(page, instance);
    showScreen(screenOf(display, 'writing', moment.tick === 0));
    selectStopOf(display);
  } catch (error) {
    notify({ tone: 'error', title: `Page ${index + 1} cannot be shown`, detail: messageOf(error) });
  }
}
