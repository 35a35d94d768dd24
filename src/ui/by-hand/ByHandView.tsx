import { useEffect, useState } from 'react';
import { awaitsChallenge, challengeOf, fitsByHand, openChallenge } from '../../features/by-hand/open-challenge';
import { type ByHand, redoChoice, undoChoice, useByHand } from '../../features/by-hand/planning';
import { useLesson } from '../../features/lessons/store';
import { challenges } from '../../instances/challenges';
import { MOST_REQUESTS_BY_HAND } from '../../instances/challenges/limit';
import { requestsOf } from '../../model/instance';
import { objectivePhrase } from '../../model/objective-wording';
import type { Solution } from '../../model/solution';
import { counted } from '../../model/wording';
import { clearFocus } from '../../session/focus';
import { useSession } from '../../session/store';
import { verdictOf } from '../../session/verdict';
import { lazyPanel } from '../common/lazy';
import { useHistoryKeys } from '../common/use-history-keys';
import { useLessonKeys } from '../lessons/use-lesson-keys';
import { Coach } from './Coach';
import { Comparison, type Contender } from './Comparison';
import { PlanMap } from './PlanMap';
import { PlanTimetable } from './PlanTimetable';
import { StopList } from './StopList';
import './by-hand.css';

const LessonCard = lazyPanel(() => import('../lessons/LessonCard'));

function Heading({ open }: Pick<ByHand, 'open'>) {
  const challenge = challengeOf(open);
  // A challenge's hint is written for the paper's order.
  const goal = open.instance.objective
    ? `The ${objectivePhrase(open.instance)} wins.`
    : `Fewest vehicles wins, then least distance. ${challenge?.description ?? ''}`;
  return (
    <div className="by-hand-heading">
      <h2>
        {open.name}{' '}
        <small className="caption">
          {challenge ? `Challenge ${challenges.indexOf(challenge) + 1} of ${challenges.length}` : 'By hand'}
        </small>
      </h2>
      <p className="muted">
        Carry {counted(requestsOf(open.instance).length, 'load')}, each from its pickup to its delivery. {goal}
      </p>
    </div>
  );
}

function Workbench(state: ByHand) {
  const { open, plan } = state;
  const { instance } = open;
  // Another solution stays on the map only until the plan changes.
  const [looking, setLooking] = useState<{ at: Contender; beside: Solution } | null>(null);
  if (looking && looking.beside !== plan.routes) setLooking(null);
  const other = looking?.at ?? null;
  const isDone = verdictOf(instance, plan.routes).feasible;
  const inLesson = useLesson(({ lesson, index }) => Boolean(lesson?.pages[index].challenge));
  useLessonKeys(inLesson, null);
  useHistoryKeys(undoChoice, redoChoice);
  // On a phone, each challenge starts at the top of the page
  useEffect(() => {
    scrollTo(0, 0);
    clearFocus();
    return clearFocus;
  }, [open]);
  return (
    <div className="by-hand">
      {inLesson ? <LessonCard /> : <Heading open={open} />}
      <Coach {...state} />
      {isDone ? (
        <Comparison
          {...state}
          isSet={inLesson}
          shown={other}
          onShow={(at) => setLooking(at && { at, beside: plan.routes })}
        />
      ) : (
        <StopList {...state} />
      )}
      <PlanMap instance={instance} plan={plan} other={other} isDone={isDone} />
      <PlanTimetable
        instance={instance}
        routes={other?.solution ?? plan.routes}
        vehicle={isDone ? null : plan.vehicle}
      />
    </div>
  );
}

/** Building a plan stop by stop, and then seeing it beside the algorithm's. */
export default function ByHandView() {
  const state = useByHand();
  const isWaiting = useSession(({ open }) => awaitsChallenge(open));
  const { name, instance } = state.open;
  if (isWaiting) return <p className="placeholder">Loading…</p>;
  if (fitsByHand(instance)) return <Workbench {...state} />;
  return (
    <div className="placeholder">
      <p>
        {name} has {counted(requestsOf(instance).length, 'request')}. By hand, you can plan up to{' '}
        {MOST_REQUESTS_BY_HAND}.
      </p>
      <button type="button" className="button primary" onClick={() => openChallenge(challenges[0].id)}>
        Try the first challenge
      </button>
    </div>
  );
}
