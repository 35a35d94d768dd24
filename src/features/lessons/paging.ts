// Turns a lesson's pages. Each page knows its moment, so it is right whatever the user did in between.

import type { StagedPage } from '../../lessons/rehearsal';
import { goalOf, leadsTo, type Moment } from '../../run/moment';
import { settingsAt } from '../../run/script';
import { useDisplay } from '../../session/display';
import { select } from '../../session/focus';
import { player, useWatch } from '../../session/watch';
import { useLesson } from './store';

const LONGEST_PLAY_SECONDS = 4;
/** In moves a second. */
const SLOWEST_PLAY = 1.25;

/** Opens a page as a reader going forward meets it. */
export function openPage(index: number): Promise<void> {
  return turnTo(index, useLesson.getState().lesson?.pages[index].question ? 'asking' : 'playing');
}

/** Plays the page's part of the run, with or without a prediction. */
export function playPage(guess?: number): Promise<void> {
  const { index, guesses } = useLesson.getState();
  if (guess !== undefined) useLesson.setState({ guesses: { ...guesses, [index]: guess } });
  return turnTo(index, 'playing');
}

export async function goForward(): Promise<void> {
  const { lesson, index, phase } = useLesson.getState();
  if (!lesson) return;
  if (phase === 'asking') await playPage();
  else if (phase === 'playing' && lesson.pages[index].question) await turnTo(index, 'told');
  else if (index + 1 < lesson.pages.length) await openPage(index + 1);
}

export async function goBack(): Promise<void> {
  const { lesson, index, phase } = useLesson.getState();
  if (phase !== 'asking' && lesson?.pages[index].question) await turnTo(index, 'asking');
  else if (index > 0) await turnTo(index - 1, 'told');
}

export const lessonAddress = (id: string, index: number): string =>
  `#/watch?lesson=${encodeURIComponent(id)}${index > 0 ? `&page=${index + 1}` : ''}`;

async function turnTo(index: number, phase: 'asking' | 'playing' | 'told'): Promise<void> {
  const { lesson, guesses } = useLesson.getState();
  if (!lesson) return;
  const page = lesson.pages[index];
  const turn = {};
  const overtaken = () => turn !== useLesson.getState().turn;
  const { [index]: _, ...otherGuesses } = guesses;
  useLesson.setState({
    index,
    phase,
    turn,
    sketch: page.route ?? null,
    ...(phase === 'asking' && { guesses: otherGuesses }),
  });
  history.replaceState(null, '', lesson.id ? lessonAddress(lesson.id, index) : '#/watch');
  arrangePanels();
  select(page.select === undefined ? null : { stop: page.select });
  useWatch.setState({ shown: 'current', tab: page.look === 'memory' ? 'memory' : 'steps' });

  await jumpTo(phase === 'told' ? page.end : page.start);
  if (phase === 'playing' && !overtaken()) await playThrough(page, overtaken);
  if (overtaken()) return;
  useLesson.setState({ sketch: page.route ?? null, ...(phase === 'playing' && { phase: 'told' }) });
  if (page.look === 'best') useWatch.setState({ shown: 'best' });
}

/**
 * Shows the panel that the page speaks of. The parameters would take the place of its text, and
 * the large type of a presentation leaves room for the charts only when they are the point.
 */
export function arrangePanels(): void {
  const { lesson, index, phase } = useLesson.getState();
  if (!lesson) return;
  const { look } = lesson.pages[index];
  const { hidden: before, presenting } = useDisplay.getState();
  const hidden = new Set(before).add('parameters');
  if (presenting) hidden.add('charts');
  if (look === 'charts' && phase !== 'asking') hidden.delete('charts');
  if (look === 'method' || look === 'memory') hidden.delete('explanation');
  useDisplay.setState({ hidden: [...hidden] });
}

function jumpTo(moment: Moment): Promise<void> {
  if (!leadsTo(player.state.script, moment)) player.load(player.state.instance, moment.script);
  return player.seek(goalOf(moment));
}

async function playThrough({ start, end }: StagedPage, overtaken: () => boolean): Promise<void> {
  if (!leadsTo(player.state.script, end)) {
    // Branching as a user would leaves the old future faint on the charts.
    player.setSettings(settingsAt(end.script, start.tick));
    await player.pause();
  }
  if (!overtaken() && !leadsTo(player.state.script, end)) {
    player.load(player.state.instance, end.script);
    await player.seek(goalOf(start));
  }
  if (overtaken() || (end.tick === start.tick && end.ended === start.ended)) return;
  await player.playTo(end, Math.max(SLOWEST_PLAY, (end.step - start.step) / LONGEST_PLAY_SECONDS));
}
