import { byHand, PLAN_LABEL } from '../../features/by-hand/planning';
import { type Inspected, inspect, useScreen } from '../../features/inspect/screen';
import { writeScheduleCsv } from '../../formats/solution/schedule-csv';
import { writeSolution } from '../../formats/solution/write-solution';
import { InputError } from '../../model/input-error';
import type { Frame } from '../../run/frame';
import { writeTraceCsv } from '../../run/trace-csv';
import { download } from '../../services/download';
import { notify } from '../../services/notices';
import { useNavigation } from '../../session/navigation';
import { useSession } from '../../session/store';
import { frameWithCurves, player } from '../../session/watch';
import { mapPicture } from './map-picture';
import { asPng, asSvg } from './picture';
import { schedulePicture } from './schedule-picture';
import { curvesPicture, neighbourhoodPicture, timetablePicture } from './watch-pictures';

/** Without it, Excel reads the names in a CSV file in a legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

const instanceName = () => useSession.getState().open.name;

/** The one that Inspect shows, or the plan that is being made by hand. In any other view, the run's best. */
function solutionAtHand(): Inspected {
  const { instance, frame } = player.state;
  const { view } = useNavigation.getState();
  const [label, routes] = view === 'by-hand' ? [PLAN_LABEL, byHand().plan.routes] : ['Best so far', frame?.best];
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
  download(`${instanceName()}.sol`, writeSolution(instance, routes, { name: instanceName(), reference: label }));
  if (verdict.feasible) return;
  notify({ tone: 'warning', title: 'The exported solution is infeasible', detail: verdict.violations[0].message });
}

export function saveSchedule(): void {
  const { instance, solution } = solutionAtHand();
  const csv = writeScheduleCsv(instance, solution);
  download(`${instanceName()}-schedule.csv`, /[^\n -~]/.test(csv) ? BYTE_ORDER_MARK + csv : csv, 'text/csv');
}

export async function saveTrace(): Promise<void> {
  const { curves } = await frameAtHand();
  download(`${instanceName()}-trace.csv`, writeTraceCsv(curves), 'text/csv');
}

const PICTURES = {
  map: () => mapPicture(instanceName()),
  schedule: () => schedulePicture(instanceName(), solutionAtHand()),
  search: () => frameAtHand().then(() => curvesPicture(instanceName())),
  timetable: () => timetablePicture(instanceName()),
  neighbourhood: () => neighbourhoodPicture(instanceName()),
};

export async function savePicture(subject: keyof typeof PICTURES, format: 'svg' | 'png'): Promise<void> {
  const picture = await PICTURES[subject]();
  const name = `${instanceName()}-${subject}.${format}`;
  if (format === 'svg') download(name, asSvg(picture), 'image/svg+xml');
  else download(name, await asPng(picture), 'image/png');
}
