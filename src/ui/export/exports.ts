import { byHand } from '../../features/by-hand/planning';
import { type Inspected, inspect, useScreen } from '../../features/inspect/screen';
import { writeScheduleCsv } from '../../formats/solution/schedule-csv';
import { writeSolution } from '../../formats/solution/write-solution';
import { caveatLines } from '../../model/caveats';
import type { Verdict } from '../../model/checker';
import { faultsText } from '../../model/infeasibility';
import { InputError } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import { counted } from '../../model/wording';
import type { Frame } from '../../run/frame';
import { writeTraceCsv } from '../../run/trace-csv';
import { download, downloadCsv } from '../../services/download';
import { notify } from '../../services/notices';
import { useNavigation } from '../../session/navigation';
import { OWN_PLANS } from '../../session/plan-labels';
import { showRoutes, showWatchedRoutes, useRouteLooks } from '../../session/route-looks';
import { useSession } from '../../session/store';
import { frameWithCurves, player } from '../../session/watch';
import { mapPicture } from './map-picture';
import { asPng, asSvg, type Picture } from './picture';
import { schedulePicture } from './schedule-picture';
import { curvesPicture, neighbourhoodPicture, timetablePicture } from './watch-pictures';

const instanceName = () => useSession.getState().open.name;

/** The one that Inspect shows, or the plan that is being made by hand. In any other view, the run's best. */
function solutionAtHand(): Inspected {
  const { instance, frame } = player.state;
  const { view } = useNavigation.getState();
  const [label, routes] = view === 'by-hand' ? [OWN_PLANS.plan, byHand().plan.routes] : ['Best so far', frame?.best];
  const found = view === 'inspect' ? useScreen.getState().shown : routes && inspect(instance, label, routes);
  if (!found?.routes.length) throw new InputError('There is no solution yet. Run the search, or open a solution file.');
  return found;
}

async function frameAtHand(): Promise<Frame> {
  const frame = await frameWithCurves();
  if (!frame?.curves.steps) throw new InputError('There is no run yet. Start the search in the Watch view.');
  return frame;
}

export function saveSolution(): void {
  const { instance, routes, label, verdict } = solutionAtHand();
  const reference = verdict.feasible
    ? label
    : `${label}. INFEASIBLE: ${counted(verdict.violations.length, 'violation')}`;
  download(`${fileNameFor(verdict)}.sol`, writeSolution(instance, routes, { name: instanceName(), reference }));
  warnIfInfeasible(instance, verdict);
}

const fileNameFor = ({ feasible }: Verdict) => (feasible ? instanceName() : `${instanceName()}-infeasible`);

function warnIfInfeasible(instance: Instance, verdict: Verdict): void {
  if (verdict.feasible) return;
  notify({ tone: 'warning', title: 'The exported solution is infeasible', detail: faultsText(instance, verdict, 10) });
}

export function saveSchedule(): void {
  const { instance, solution, verdict } = solutionAtHand();
  downloadCsv(`${fileNameFor(verdict)}-schedule.csv`, writeScheduleCsv(instance, solution));
  warnIfInfeasible(instance, verdict);
}

export async function saveTrace(): Promise<void> {
  const { curves } = await frameAtHand();
  download(`${instanceName()}-trace.csv`, writeTraceCsv(curves, player.state.instance), 'text/csv');
}

const PICTURES = {
  map: () => mapPicture(instanceName(), solutionAtHand),
  schedule: () => schedulePicture(instanceName(), solutionAtHand()),
  search: () => frameAtHand().then(() => curvesPicture(instanceName())),
  timetable: () => timetablePicture(instanceName()),
  neighbourhood: () => neighbourhoodPicture(instanceName()),
};

/** Outside Inspect, a picture may be of other routes than those on screen, and is numbered by its own. */
function withRoutesOf<Result>(subject: keyof typeof PICTURES, paint: () => Result): Result {
  const onScreen = useRouteLooks.getState();
  const { view } = useNavigation.getState();
  if (view !== 'inspect') {
    if (subject === 'schedule' || view === 'by-hand') showRoutes(player.state.instance, solutionAtHand().solution);
    else showWatchedRoutes();
  }
  try {
    return paint();
  } finally {
    useRouteLooks.setState(onScreen);
  }
}

export async function savePicture(subject: keyof typeof PICTURES, format: 'svg' | 'png'): Promise<void> {
  const name = `${instanceName()}-${subject}.${format}`;
  const caveats = caveatLines([useSession.getState().open]);
  const picture: Picture = await withRoutesOf(subject, () => PICTURES[subject]());
  const file = withRoutesOf(subject, () => (format === 'svg' ? asSvg : asPng)(picture, caveats));
  download(name, await file, format === 'svg' ? 'image/svg+xml' : 'image/png');
}
