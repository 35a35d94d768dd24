// Remembers a reader's place, first answers and challenge routes.

import { modelQuizOf } from '../../documents/hand-in';
import { answerIn, pairQuestions } from '../../documents/lesson-versions';
import { fitsInstance, type Opened } from '../../documents/solutions-json';
import { mergeProgress, type Progress, questionKey } from '../../documents/stored-lessons';
import { fingerprintOf } from '../../instances/fingerprint';
import type { Lesson } from '../../lessons/lesson';
import { plainRoutes } from '../../model/solution';
import { progressRecord } from '../../services/storage/lesson-records';
import { readRecord, writeRecord } from '../../services/storage/records';
import { useDisplay } from '../../session/display';
import { beginPlanningRound, bestPlan, isHandMade } from '../../session/hand-made';
import { LESSON_PLANS, OWN_PLANS, withoutPlans } from '../../session/plan-labels';
import { useSolutions } from '../../session/solutions';
import { useSession } from '../../session/store';
import { beats, verdictOf } from '../../session/verdict';
import { useLesson } from './store';

/** If another tab has the same lesson open, its answers came first and stay, unless one has started again since. */
async function save(id: string, progress: Progress): Promise<void> {
  if ((await writeRecord(progressRecord(id), progress)) !== 'conflict') return;
  const other = await readRecord(progressRecord(id));
  const isOpen = useLesson.getState().lesson?.id === id;
  const own = isOpen ? useLesson.getState().progress : progress;
  const merged = other ? mergeProgress(other, own) : own;
  if (isOpen && merged.restartedAt !== own.restartedAt) beginFrom(merged);
  else if (isOpen) useLesson.setState({ progress: merged });
  await writeRecord({ ...progressRecord(id), onConflict: 'replace' }, merged);
}

function beginFrom(progress: Progress): void {
  useLesson.setState({ guesses: {}, progress });
  resetPlans();
}

/** Takes over the progress of another tab that has started again, and says whether there is one. */
export async function followRestart(): Promise<boolean> {
  const id = useLesson.getState().lesson?.id;
  const stored = id && (await readRecord(progressRecord(id), { toChange: false }));
  const { lesson, progress } = useLesson.getState();
  if (!stored || lesson?.id !== id || (stored.restartedAt ?? 0) <= (progress.restartedAt ?? 0)) return false;
  beginFrom(stored);
  return true;
}

function update(changes: Partial<Progress>): void {
  const { lesson, progress: before } = useLesson.getState();
  if (!lesson || JSON.stringify({ ...before, ...changes }) === JSON.stringify(before)) return;
  const progress = { ...before, ...changes, savedAt: Date.now() };
  useLesson.setState({ progress });
  if (lesson.id) save(lesson.id, progress);
}

/** Takes a reader's place and answers along to another version of a lesson. They also stay with the one they were in. */
export async function carryProgress(id: string, earlier: Lesson, later: Lesson): Promise<void> {
  const progress = await readRecord(progressRecord(id));
  if (!progress || JSON.stringify(earlier) === JSON.stringify(later)) return;
  const carried = pairQuestions(modelQuizOf(earlier), modelQuizOf(later)).flatMap(({ now, was }) => {
    const made = was && progress.answers[questionKey(earlier, was.page - 1)];
    const choice = made && answerIn(now, was, made);
    return choice ? [[questionKey(later, now.page - 1), choice] as const] : [];
  });
  const { title, text } = earlier.pages[progress.page] ?? {};
  const moved = later.pages.findIndex((page) => page.title === title && page.text === text);
  const answers = { ...Object.fromEntries(carried), ...progress.answers };
  await save(id, { ...progress, page: moved < 0 ? progress.page : moved, answers });
}

export function notePage(page: number): void {
  const { lesson, progress } = useLesson.getState();
  update({ page, isDone: progress.isDone || page + 1 === lesson?.pages.length });
}

export function firstAnswer(page: number): number | undefined {
  const { lesson, progress } = useLesson.getState();
  return lesson ? progress.answers[questionKey(lesson.source, page)] : undefined;
}

/** Only the first counts, as the page then tells the right one. */
export function noteAnswer(page: number, choice: number): void {
  const { lesson, progress } = useLesson.getState();
  if (lesson) update({ answers: { [questionKey(lesson.source, page)]: choice, ...progress.answers } });
}

/** Nothing stays of the progress before, not even the routes on the challenge's map. */
export function replaceProgress(by: Progress): void {
  const { lesson, progress: before } = useLesson.getState();
  if (!lesson) return;
  const progress = { ...by, savedAt: Date.now(), restartedAt: Math.max(Date.now(), (before.restartedAt ?? 0) + 1) };
  beginFrom(progress);
  if (lesson.id) save(lesson.id, useLesson.getState().progress);
}

/** The open lesson's challenge, with the routes that the reader has made for it. */
export function challengeOfLesson() {
  const { lesson, progress } = useLesson.getState();
  const open = lesson?.instances[lesson.pages.findIndex((page) => page.challenge)];
  if (!open) return null;
  const fingerprint = fingerprintOf(open.instance);
  const solutions = progress.plans?.fingerprint === fingerprint ? progress.plans.solutions : [];
  return { open, fingerprint, plans: solutions.filter(({ solution }) => fitsInstance(solution, open.instance)) };
}

const relabelled = (plans: readonly Opened[], from: typeof OWN_PLANS, to: typeof OWN_PLANS) =>
  plans.map(({ label, solution }) => ({
    label: label === from.best ? to.best : to.plan,
    solution: plainRoutes(solution),
  }));

/** The challenge, if it is on screen. */
function shownChallenge() {
  const { lesson, index } = useLesson.getState();
  const { open, isSwitching } = useSession.getState();
  const challenge = lesson?.pages[index].challenge && !isSwitching && challengeOfLesson();
  return challenge && challenge.open === open ? challenge : null;
}

export function notePlans(): void {
  const challenge = shownChallenge();
  if (!challenge) return;
  const { instance } = challenge.open;
  const solutions = relabelled(useSolutions.getState().opened.filter(isHandMade), LESSON_PLANS, OWN_PLANS);
  const [made, kept] = [bestPlan(instance, solutions), bestPlan(instance, challenge.plans)];
  // A presentation begins with an empty map, which must not cost the routes that were made before.
  if (useDisplay.getState().presenting && kept) {
    const isBetter = made && verdictOf(instance, made).feasible && beats(instance, made, kept);
    if (!made || (verdictOf(instance, kept).feasible && !isBetter)) return;
  }
  update({ plans: { fingerprint: challenge.fingerprint, solutions } });
}

/** A class is not shown the routes of a rehearsal. */
const plansToShow = () =>
  useDisplay.getState().presenting ? [] : relabelled(shownChallenge()?.plans ?? [], OWN_PLANS, LESSON_PLANS);

/** Puts the routes of an earlier visit back on the challenge's map, unless there are some already. */
export function restorePlans(): void {
  const { opened } = useSolutions.getState();
  const plans = plansToShow();
  if (opened.some(isHandMade)) notePlans();
  else if (plans.length > 0) useSolutions.setState({ opened: [...opened, ...plans] });
}

/** Drops the routes on the challenge's map, and their undo, for those of the progress. */
export function resetPlans(): void {
  const { lesson } = useLesson.getState();
  if (!lesson) return;
  for (const [open, solutions] of lesson.leftBehind) lesson.leftBehind.set(open, withoutPlans(solutions));
  beginPlanningRound();
  useSolutions.setState((solutions) => ({ opened: [...withoutPlans(solutions).opened, ...plansToShow()] }));
}
