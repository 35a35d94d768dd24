import { ArrowRight, Play, Search, Send } from 'lucide-react';
import { useCallback, useEffect, useRef, useState } from 'react';
import { challengeOf, openChallenge } from '../../features/by-hand/open-challenge';
import { type ByHand, inspectPlan, searchFromPlan } from '../../features/by-hand/planning';
import { describeStanding, findConstruction, findSearchResult } from '../../features/by-hand/rivals';
import { challenges } from '../../instances/challenges';
import type { Instance } from '../../model/instance';
import { costOf, objectiveOf } from '../../model/objective';
import type { Solution } from '../../model/solution';
import { fixed } from '../../model/wording';
import { clearFocus } from '../../session/focus';
import { findOptimum } from '../../session/optimum';
import { beats, verdictOf } from '../../session/verdict';
import { whyUnprovable } from '../../solver/bound/limits';
import { lazyOverlay } from '../common/lazy';
import { useAnswer } from '../common/use-answer';

export interface Contender {
  readonly label: string;
  readonly solution: Solution;
}

interface Props extends ByHand {
  /** The plan is to be handed in, so the other plans give their figures but not their routes. */
  readonly isSet: boolean;
  /** What the map shows in place of the plan. */
  readonly shown: Contender | null;
  readonly onShow: (contender: Contender | null) => void;
}

interface Row {
  readonly label: string;
  readonly note?: string;
  /** Null if there is none to be had. */
  readonly answer?: Solution | null;
  readonly failure?: string;
}

const HandInDialog = lazyOverlay(() => import('../hand-in/HandInDialog'));

const OWN = 'Your plan';

function useRival<Answer>(instance: Instance, find: (instance: Instance, signal: AbortSignal) => Promise<Answer>) {
  return useAnswer(useCallback((signal: AbortSignal) => find(instance, signal), [instance, find]));
}

function Figures({ instance, answer, failure }: Row & { readonly instance: Instance }) {
  const unproved = whyUnprovable(instance) ? 'Cannot be proved' : 'Not proved in time';
  if (!answer)
    return (
      <td colSpan={instance.vehicleCost ? 3 : 2} className={failure ? 'small bad' : 'small muted'}>
        {failure ? `Failed: ${failure}` : answer === null ? unproved : 'Working…'}
      </td>
    );
  const { vehicles, distance } = verdictOf(instance, answer);
  return (
    <>
      <td>{vehicles}</td>
      <td>{fixed(distance)}</td>
      {Boolean(instance.vehicleCost) && <td>{fixed(costOf(objectiveOf(instance), { vehicles, distance }))}</td>}
    </>
  );
}

/** A finished plan beside the algorithm's, and the ways to go on. */
export function Comparison({ open, plan, past, earlierBest, isSet, shown, onShow }: Props) {
  const { instance } = open;
  const construction = useRival(instance, findConstruction);
  const search = useRival(instance, findSearchResult);
  // The proof is quickest from the search's result, but any plan will do.
  const start = search.failure ? plan.routes : search.answer;
  const optimum = useAnswer(
    useCallback(async (signal: AbortSignal) => start && findOptimum(instance, start, signal), [instance, start]),
  );
  const rival = optimum.answer ?? search.answer;
  const hadBetter = earlierBest && beats(instance, earlierBest, plan.routes);
  const rows: Row[] = [
    { label: OWN, answer: plan.routes },
    ...(hadBetter ? [{ label: 'Your best so far', answer: earlierBest }] : []),
    { label: 'Construction', note: 'The algorithm’s first plan', ...construction },
    { label: 'Finished search', note: 'The best plan that it finds', ...search },
    optimum.answer
      ? { label: 'Proved optimum', note: 'No plan is better', ...optimum }
      : { label: 'Optimum', ...optimum },
  ];
  const [isHandingIn, setHandingIn] = useState(false);
  const challenge = challengeOf(open);
  const next = challenge && challenges[challenges.indexOf(challenge) + 1];

  // This takes the place of the list of stops, and so takes over the keyboard's focus.
  const heading = useRef<HTMLHeadingElement>(null);
  const isJustFinished = useRef(past.length > 0);
  useEffect(() => {
    clearFocus();
    if (isJustFinished.current && document.activeElement === document.body) heading.current?.focus();
  }, []);

  return (
    <section className="by-hand-comparison" aria-label="How good is it?">
      <h3 ref={heading} tabIndex={-1} aria-live="polite">
        {rival
          ? describeStanding(
              objectiveOf(instance),
              verdictOf(instance, plan.routes),
              verdictOf(instance, rival),
              rival === optimum.answer,
            )
          : 'How good is it?'}
      </h3>
      <table>
        <thead className="caption">
          <tr>
            <th>Show on the map</th>
            <th>Vehicles</th>
            <th>Distance</th>
            {Boolean(instance.vehicleCost) && <th>Cost</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, note, answer, failure }) => (
            <tr key={label}>
              <th scope="row">
                <label>
                  <input
                    type="radio"
                    name="by-hand-shown"
                    checked={label === (shown?.label ?? OWN)}
                    disabled={!answer || (isSet && !label.startsWith('Your'))}
                    onChange={() => onShow(answer && label !== OWN ? { label, solution: answer } : null)}
                  />
                  <span>
                    {label} <small className="muted">{note}</small>
                  </span>
                </label>
              </th>
              <Figures instance={instance} label={label} answer={answer} failure={failure} />
            </tr>
          ))}
        </tbody>
      </table>
      {isSet && <p className="small muted">You hand in your best plan, so the algorithm’s routes stay hidden.</p>}
      <div className="by-hand-onward" hidden={isSet}>
        <button type="button" className="button" onClick={searchFromPlan}>
          <Play />
          Let the search go on from your plan
        </button>
        <button type="button" className="button" onClick={() => setHandingIn(true)}>
          <Send />
          Hand in your best plan
        </button>
        <button type="button" className="button" onClick={inspectPlan}>
          <Search />
          Open your plan in Inspect
        </button>
        {next && (
          <button type="button" className="button primary" onClick={() => openChallenge(next.id)}>
            <ArrowRight />
            Next challenge: {next.label}
          </button>
        )}
      </div>
      {isHandingIn && <HandInDialog onClose={() => setHandingIn(false)} />}
    </section>
  );
}
