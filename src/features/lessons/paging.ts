// Turns a lesson's pages. Each page knows its moment, so it is right whatever the user did in between.

import type { Progress } from '../../documents/stored-lessons';
import type { StagedPage } from '../../lessons/staging';
import type { Moment } from '../../run/moment';
import { goalOf, leadsTo } from '../../run/moment';
import { settingsAt } from '../../run/script';
import { changedKeys } from '../../run/settings';
import { offerUndo } from '../../services/undo';
import { useDisplay } from '../../session/display';
import { useNavigation } from '../../session/navigation';
import { player } from '../../session/watch';
import { firstAnswer, followRestart, noteAnswer, replaceProgress, resetPlans } from './progress';
import { isAnswerDue, NO_PROGRESS, type Phase, useLesson } from './store';

export const LESSON_UNDO = 'lesson';

const LONGEST_PLAY_SECONDS = 4;
/** In moves a second. */
const SLOWEST_PLAY = 1.25;

/** Opens a page as a reader going forward meets it. */
export function openPage(index: number): Promise<void> {
  return turnTo(index, isToAsk(index) ? 'asking' : 'playing');
}

export function startAgain(): Promise<void> {
  const { progress } = useLesson.getState();
  const goOnFrom = (place: Progress) => {
    replaceProgress(place);
    return openPage(place.page);
  };
  if (Object.keys(progress.answers).length > 0 || progress.plans?.solutions.length)
    offerUndo('The lesson was started again', () => goOnFrom(progress), LESSON_UNDO);
  return goOnFrom(NO_PROGRESS);
}

/** For a tab that is looked at again: the next student may have begun in another. */
export async function catchUp(): Promise<void> {
  if (await followRestart()) {
    const { lesson, progress } = useLesson.getState();
    await openPage(lesson?.pages[progress.page] ? progress.page : 0);
  }
}

/** The answer that stands, in a lesson that asks once. A class is not shown what was answered in a rehearsal. */
const settledAnswer = (index: number) =>
  useLesson.getState().lesson?.asksOnce && !useDisplay.getState().presenting ? firstAnswer(index) : undefined;

/** A presentation begins with its questions open and its challenge unsolved. */
export function followPresenting(): void {
  const { index, guesses } = useLesson.getState();
  const { presenting } = useDisplay.getState();
  if (presenting) useLesson.setState({ guesses: {} });
  resetPlans();
  if (presenting && guesses[index]) turnTo(index, 'asking');
  else if (settledAnswer(index) && useNavigation.getState().view === 'watch') turnTo(index, 'told');
}

export const isToAsk = (index: number): boolean =>
  Boolean(useLesson.getState().lesson?.pages[index].question) && settledAnswer(index) === undefined;

/** Plays the page's part of the run, with or without a prediction. */
export function playPage(guess?: number): Promise<void> {
  const { index, guesses } = useLesson.getState();
  if (guess === undefined && isAnswerDue()) return Promise.resolve();
  if (guess !== undefined) {
    useLesson.setState({ guesses: { ...guesses, [index]: guess } });
    noteAnswer(index, guess);
  }
  return turnTo(index, 'playing');
}

/** For the Play button. A reader who has moved the run elsewhere plays on from there. */
export function playOnPage(): Promise<void> {
  return hasStrayed() ? player.play() : playPage();
}

/** Whether the run on screen has left the stretch that the page is about. */
export function hasStrayed(): boolean {
  const { lesson, index, phase } = useLesson.getState();
  const { frame, script } = player.state;
  if (!lesson || phase === 'playing' || useLesson.getState().turn) return false;
  const { start, end, challenge } = lesson.pages[index];
  if (challenge) return useNavigation.getState().view !== 'by-hand';
  const moment = phase === 'asking' ? start : end;
  return (frame?.tick ?? 0) !== moment.tick || !leadsTo(script, moment);
}

export function returnToPage(): Promise<void> {
  const { index, phase } = useLesson.getState();
  return turnTo(index, phase);
}

export async function goForward(): Promise<void> {
  const { lesson, index, phase } = useLesson.getState();
  if (!lesson) return;
  if (phase === 'asking' && !isAnswerDue()) await playPage();
  else if (phase === 'playing' && lesson.pages[index].question) await turnTo(index, 'told');
  else if (index + 1 < lesson.pages.length) await openPage(index + 1);
}

export async function goBack(): Promise<void> {
  const { lesson, index, phase } = useLesson.getState();
  if (phase !== 'asking' && isToAsk(index)) await turnTo(index, 'asking');
  else if (index > 0) await turnTo(index - 1, lesson?.asksOnce && isToAsk(index - 1) ? 'asking' : 'told');
}

/** Takes the run to the page's moment. All else on screen follows from the lesson's state, in `follow.ts`. */
async function turnTo(index: number, phase: Phase): Promise<void> {
  const { lesson, guesses } = useLesson.getState();
  if (!lesson) return;
  const page = lesson.pages[index];
  const turn = {};
  const overtaken = () => turn !== useLesson.getState().turn;
  const { [index]: _, ...otherGuesses } = guesses;
  const guess = phase === 'asking' ? undefined : (settledAnswer(index) ?? guesses[index]);
  useLesson.setState({ index, phase, turn, guesses: guess ? { ...guesses, [index]: guess } : otherGuesses });
  await jumpTo(phase === 'told' ? page.end : page.start);
  if (phase === 'playing' && !overtaken()) await playThrough(page, overtaken);
  if (overtaken()) return;
  useLesson.setState({ turn: null, ...(phase === 'playing' && { phase: 'told' }) });
}

/** Whether the run passes through the moment, with the settings that the moment has. */
function isOnCourse(moment: Moment): boolean {
  const { script } = player.state;
  return (
    leadsTo(script, moment) &&
    changedKeys(settingsAt(script, moment.tick), settingsAt(moment.script, moment.tick)).length === 0
  );
}

async function jumpTo(moment: Moment): Promise<void> {
  if (!isOnCourse(moment)) player.load(player.state.instance, moment.script);
  await player.seek(goalOf(moment));
}

async function playThrough({ start, end }: StagedPage, overtaken: () => boolean): Promise<void> {
  if (!isOnCourse(end) && !start.ended) {
    player.setSettings(settingsAt(end.script, start.tick));
    await player.pause();
  }
  if (!overtaken() && !isOnCourse(end)) await jumpTo({ ...start, script: end.script });
  if (overtaken() || (end.tick === start.tick && end.ended === start.ended)) return;
  await player.playTo(end, Math.max(SLOWEST_PLAY, (end.step - start.step) / LONGEST_PLAY_SECONDS));
}
