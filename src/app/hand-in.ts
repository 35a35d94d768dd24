// Gathers what a student hands in, from the lesson or from the view on screen.

import { type HandIn, identityOf, quizOf, writeHandIn } from '../documents/hand-in';
import { useScreen } from '../features/inspect/screen';
import { challengeOfLesson } from '../features/lessons/progress';
import { useLesson } from '../features/lessons/store';
import { routeIds } from '../formats/solution/write-solution';
import { MOST_REQUESTS_BY_HAND } from '../instances/challenges/limit';
import { requestsOf } from '../model/instance';
import type { Solution } from '../model/solution';
import { download } from '../services/download';
import { bestHandMade, bestPlan } from '../session/hand-made';
import { referTo } from '../session/instance-reference';
import { useNavigation } from '../session/navigation';
import type { OpenInstance } from '../session/open-instance';
import { useSolutions } from '../session/solutions';
import { useSession } from '../session/store';
import { player } from '../session/watch';

export interface StudentWork {
  readonly quiz?: HandIn['lesson'];
  readonly plan?: { readonly open: OpenInstance; readonly solution: Solution | null };
}

function solutionOnScreen({ instance }: OpenInstance): Solution | null {
  const { view } = useNavigation.getState();
  if (view === 'by-hand') return bestHandMade(instance, useSolutions.getState().opened);
  return (view === 'inspect' ? useScreen.getState().shown?.solution : player.state.frame?.best) ?? null;
}

export function workToHandIn(): StudentWork {
  const { lesson, progress } = useLesson.getState();
  const { open } = useSession.getState();
  if (!lesson) return { plan: { open, solution: solutionOnScreen(open) } };
  const challenge = challengeOfLesson();
  return {
    quiz: quizOf(lesson.source, lesson.pages, progress.answers),
    plan: challenge
      ? { open: challenge.open, solution: bestPlan(challenge.open.instance, challenge.plans) }
      : undefined,
  };
}

function routesPart({ open, solution }: NonNullable<StudentWork['plan']>): Partial<HandIn> {
  const { name, instance, source } = open;
  const isCarried = source.kind !== 'file' || requestsOf(instance).length <= MOST_REQUESTS_BY_HAND;
  return {
    instance: { name, ...identityOf(instance), reference: isCarried ? referTo(open) : undefined },
    routes: routeIds(instance, solution ?? []),
  };
}

export function saveHandIn(name: string, { quiz, plan }: StudentWork): void {
  const text = writeHandIn({ name, savedAt: Date.now(), lesson: quiz, ...(plan && routesPart(plan)) });
  download(
    `${name.slice(0, 60)}-${(quiz?.title ?? plan?.open.name)?.slice(0, 60)}.hand-in.json`,
    text,
    'application/json',
  );
}
