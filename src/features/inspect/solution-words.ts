// Whose figures a picture or a table holds, and what is wrong with them.

import { spellOut } from '../../experiments/captions';
import type { Verdict } from '../../model/checker';
import { faultsText } from '../../model/infeasibility';
import type { Instance } from '../../model/instance';
import { objectivePhrase, resultText } from '../../model/objective-wording';
import { counted, plain } from '../../model/wording';
import { describeChanges } from '../../run/script-wording';
import { useSession } from '../../session/store';
import { player } from '../../session/watch';
import { visibleRoutes } from './options';
import { type Inspected, useScreen } from './screen';

const MOST_UNSERVED = 10;

export const captionOf = (instance: Instance, label: string, verdict: Verdict): string =>
  `${label}: ${resultText(instance, verdict)}${verdict.feasible ? '' : ', infeasible'}`;

/** The run in Watch, and how far it has come. */
export function describeWatchedRun(): string {
  const { frame, script, instance } = player.state;
  const changes = describeChanges({
    ...script,
    changes: script.changes.filter(({ tick }) => tick <= (frame?.tick ?? 0)),
  });
  return [
    spellOut(script, [{ instance }]),
    ...(instance.objective ? [`for ${objectivePhrase(instance)}`] : []),
    ...(changes ? [`then ${changes}`] : []),
    `seed ${script.settings.seed}, step ${plain(frame?.step ?? 0)}${frame?.ending ? '' : ' so far'}`,
  ].join('; ');
}

/** A line for each of the solutions that is infeasible. */
export const faultLines = (...solutions: Pick<Inspected, 'instance' | 'label' | 'verdict'>[]): string[] =>
  solutions
    .filter(({ verdict }) => !verdict.feasible)
    .map(
      ({ instance, label, verdict }) =>
        `${label} is infeasible: ${counted(verdict.violations.length, 'violation')}. ${faultsText(instance, verdict, MOST_UNSERVED)}`,
    );

/** The run in Watch, if Inspect shows or compares a solution of it. */
export function runInspected(): string[] {
  const { shownId, comparedId } = useScreen.getState();
  const isOfRun = [shownId, comparedId].some((id) => id === 'best' || id === 'current');
  return isOfRun && player.state.frame?.tick ? [`Run: ${describeWatchedRun()}.`] : [];
}

/** What goes with a table of Inspect. */
export function solutionNotes(table: string, ...solutions: Inspected[]): string[] {
  const captions = solutions.map(({ instance, label, verdict }) => `${captionOf(instance, label, verdict)}.`);
  const subject = [`${table}, on ${useSession.getState().open.name}.`, ...captions, ...runInspected()];
  return [subject.join(' '), ...faultLines(...solutions)];
}

/** What a picture of Inspect's solution leaves out. */
export function hiddenLines(shown: Inspected): string[] {
  const { length } = shown.routes;
  const hidden = length - visibleRoutes(shown).length;
  return hidden > 0 ? [`Not drawn: ${hidden} of ${counted(length, 'route')}.`] : [];
}
