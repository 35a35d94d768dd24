// Gathers what the curves show, for the screen and for an export alike.

import { create } from 'zustand';
import type { CurveRow } from '../../lessons/looks';
import { distanceAtLeast, reaches } from '../../model/bounds';
import { costOf, excessVehicles, type Objective, objectiveOf, type Result } from '../../model/objective';
import { counted } from '../../model/wording';
import type { Frame } from '../../run/frame';
import { leadsTo } from '../../run/moment';
import type { Script } from '../../run/script';
import { changedKeys, describeSettings } from '../../run/settings';
import type { Curves } from '../../run/trace';
import { usePictures } from '../../session/pictures';
import type { Ghost } from '../../session/player/player-state';
import { proofOf } from '../../session/proofs';
import { useSession } from '../../session/store';
import { verdictOf } from '../../session/verdict';
import { player } from '../../session/watch';
import { algorithmById } from '../../solver/algorithms';
import { Mark } from '../../solver/events';
import type { KeyItem } from '../drawing/key';
import type { Sheet } from '../drawing/sheet';
import type { Plot } from './paint-series';
import type { StepRange } from './step-axis';
import { forEachBucket, rangeOf } from './step-axis';

/** A rule across the curves, with a few words. */
export interface CurveEvent {
  readonly step: number;
  readonly kind: 'saving' | 'change';
  readonly label: string;
}

/** A cost to measure the search by, such as the best known. */
export interface CostLevel {
  readonly label: string;
  /** The one size of fleet for which it holds. */
  readonly vehicles: number;
  readonly cost: number;
}

/** What the main row plots: the distance, and what the vehicles cost. */
export const costShown = (result: Result): number => costOf(objectiveOf(player.state.instance), result);

/** A run besides the live one, of which only a summary is kept. */
export interface OtherRun {
  readonly script: Script;
  /** The steps that are drawn of it. */
  readonly range: StepRange;
  /** Of the summary's buckets. */
  readonly width: number;
}

/** Other runs, drawn over the live one. */
export interface Overlay {
  /** What the scales must have room for. */
  readonly results: readonly { readonly vehicles: number; readonly distance: number }[];
  readonly runs: readonly OtherRun[];
  paint(plot: Plot, row: CurveRow): void;
  key(sheet: Sheet): KeyItem[];
}

export const useOverlay = create<{ readonly overlay: Overlay | null }>(() => ({ overlay: null }));

export interface CurvesView {
  readonly overlay?: Overlay | null;
  readonly frame: Frame;
  readonly range: StepRange;
  /** The finest curves at hand for that range. */
  readonly curves: Curves;
  /** The last step to draw. */
  readonly until: number;
  /** A later step that the scales already have room for, so that they hold still while the curves grow. */
  readonly scaledUntil?: number;
  readonly ghosts: readonly Ghost[];
  readonly events: readonly CurveEvent[];
  readonly levels: readonly CostLevel[];
  readonly rows?: readonly CurveRow[];
  readonly isLogTemperature: boolean;
}

interface CloseUps {
  /** Of the live run, with the script that it is of. */
  readonly closeUp: { readonly curves: Curves; readonly script: Script } | null;
  readonly others: ReadonlyMap<Script, Curves>;
}

export const NO_CLOSE_UPS: CloseUps = { closeUp: null, others: new Map() };

/** Curves that replays have brought back. */
export const useCloseUp = create<CloseUps>(() => NO_CLOSE_UPS);

export const ghostRun = ({ script, fromStep, curves }: Ghost): OtherRun => ({
  script,
  range: { from: fromStep, to: curves.steps },
  width: curves.width,
});

export const overlap = (a: StepRange, b: StepRange): StepRange => ({
  from: Math.max(a.from, b.from),
  to: Math.min(a.to, b.to),
});

const covers = ({ offset, steps }: Curves, { from, to }: StepRange) =>
  offset <= Math.max(0, Math.floor(from)) && steps >= to;

/** Finer curves than the run's summary, if a replay has brought them for all of it that is in view. */
export function closeUpOf({ script, range }: OtherRun, inView: StepRange): Curves | undefined {
  const curves = useCloseUp.getState().others.get(script);
  return curves && covers(curves, overlap(range, inView)) ? curves : undefined;
}

function eventsIn(
  curves: Curves,
  range: StepRange,
  { changes, settings, algorithm }: Script,
  objective: Objective,
): CurveEvent[] {
  const events: CurveEvent[] = [];
  const { bestVehicles } = curves.series;
  // A lesson says in its own words what it has changed.
  const many = usePictures.getState().staging ? '' : 'parameters changed';
  forEachBucket(curves, range, (bucket, _, step) => {
    if (!(curves.marks[bucket] & Mark.vehicleSaved)) return;
    // A vehicle that costs nothing, in a fleet that has it to spare, is no saving.
    if (objective.vehicleCost === 0 && excessVehicles(objective, bestVehicles[2 * bucket + 1] + 1) === 0) return;
    const count = Math.max(
      1,
      (bestVehicles[2 * bucket - 1] || bestVehicles[2 * bucket]) - bestVehicles[2 * bucket + 1],
    );
    events.push({ step, kind: 'saving', label: `−${counted(count, 'vehicle')}` });
  });
  for (const [index, { step, settings: after, move }] of changes.entries()) {
    const keys = changedKeys(changes[index - 1]?.settings ?? settings, after);
    const label = keys.length > 2 ? many : describeSettings(algorithmById(algorithm), after, keys);
    const words = [label, move && 'your move'].filter(Boolean).join(', ');
    if (words) events.push({ step: move ? step + 1 : step, kind: 'change', label: words });
  }
  return events;
}

function finestFor(frame: Frame, { from, to }: StepRange, until: number, closeUps: readonly Curves[]): Curves {
  return [frame.recentCurves, ...closeUps]
    .filter((curves) => covers(curves, { from, to: Math.min(to, until) }))
    .reduce((finest, other) => (other.width < finest.width ? other : finest), frame.curves);
}

function provedLevel({ best }: Frame): CostLevel[] {
  const bounds = proofOf(player.state.instance)?.bounds;
  const distance = bounds && best && distanceAtLeast(bounds, best.length);
  if (!distance) return [];
  const own = verdictOf(player.state.instance, best);
  // Rounded down, so that its label stays true.
  return [
    {
      label: 'lower bound',
      vehicles: best.length,
      cost: reaches(distance, own.distance) ? costShown(own) : Math.floor(100 * costShown({ ...own, distance })) / 100,
    },
  ];
}

/** Null before there are curves. */
export function curvesShown(): CurvesView | null {
  const { frame } = player.state;
  const { span, staging } = usePictures.getState();
  if (!frame?.curves.steps) return null;
  // In a lesson, what lies ahead would give answers away, and other branches belong to other pages.
  const known = staging
    ? {
        frame: { ...frame, curves: { ...frame.curves, steps: frame.step } },
        ghosts: [],
        lastStep: frame.ending ? frame.step : null,
      }
    : player.state;
  const until = staging ? frame.step : frame.curves.steps;
  const { closeUp } = useCloseUp.getState();
  const isSameRun = closeUp && leadsTo(closeUp.script, { ...frame, ended: true });
  return {
    ...curvesOf(frame, rangeOf(known, span), until, isSameRun ? [closeUp.curves] : []),
    ghosts: known.ghosts,
    overlay: staging ? null : useOverlay.getState().overlay,
  };
}

/** The curves of one run alone. `closeUps` are finer curves of some of its steps. */
export function curvesOf(frame: Frame, range: StepRange, until: number, closeUps: readonly Curves[]): CurvesView {
  const { isLogTemperature, staging } = usePictures.getState();
  const curves = finestFor(frame, range, until, closeUps);
  const { bestKnown, instance } = useSession.getState().open;
  return {
    frame,
    range,
    curves,
    until,
    ghosts: [],
    events: eventsIn(curves, range, frame.script, objectiveOf(instance)).filter(
      ({ step }) => step >= range.from && step <= Math.min(range.to, until),
    ),
    levels: [
      ...(bestKnown ? [{ ...bestKnown, cost: costShown(bestKnown), label: `best known (${bestKnown.dated})` }] : []),
      ...provedLevel(frame),
    ],
    rows: staging?.curveRows,
    isLogTemperature,
  };
}
