// Whose figures a picture or a table holds, and what is wrong with them.

import type { Verdict } from '../../model/checker';
import { faultsText } from '../../model/infeasibility';
import { counted, fixed, plain } from '../../model/wording';
import { useSession } from '../../session/store';
import { player } from '../../session/watch';
import { algorithmById } from '../../solver/algorithms';
import { visibleRoutes } from './options';
import { type Inspected, useScreen } from './screen';

const MOST_UNSERVED = 10;

export const captionOf = (label: string, { vehicles, distance, feasible }: Verdict): string =>
  `${label}: ${counted(vehicles, 'vehicle')}, distance ${fixed(distance)}${feasible ? '' : ', infeasible'}`;

/** The run in Watch, and how far it has come. */
export function describeWatchedRun(): string {
  const { frame, script } = player.state;
  const changes = script.changes.filter(({ tick }) => tick <= (frame?.tick ?? 0)).map(({ step }) => plain(step));
  return [
    algorithmById(script.algorithm).label,
    `seed ${script.settings.seed}`,
    `step ${plain(frame?.step ?? 0)}${frame?.ending ? '' : ' so far'}`,
    ...(changes.length > 0 ? [`changed at step ${changes.join(' and ')}`] : []),
  ].join(', ');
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
  const captions = solutions.map(({ label, verdict }) => `${captionOf(label, verdict)}.`);
  const subject = [`${table}, on ${useSession.getState().open.name}.`, ...captions, ...runInspected()];
  return [subject.join(' '), ...faultLines(...solutions)];
}

/** What a picture of Inspect's solution leaves out. */
export function hiddenLines(shown: Inspected): string[] {
  const { length } = shown.routes;
  const hidden = length - visibleRoutes(shown).length;
  return hidden > 0 ? [`Not drawn: ${hidden} of ${counted(length, 'route')}.`] : [];
}
