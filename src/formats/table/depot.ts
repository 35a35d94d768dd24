// A table's depot: its own row, or what the user gives by coordinates or by name.

import { clockText } from '../../model/clock';
import { InputError, labelled } from '../../model/input-error';
import { hoursFrom } from '../../model/typed-figures';
import { TIME_UNITS } from '../text/units';
import { plainLabel, quoted } from '../text/words';
import { DAY } from './calendar';
import type { TableLayout } from './layout';
import { DAWN, isPastMidnight } from './night';
import type { DepotOption, TableOptions } from './options';
import { centreOf, FAR_DEGREES, gapBetween } from './points';
import type { Task } from './tasks';
import { unitOf } from './times';

interface Remarks {
  readonly notes: string[];
  readonly doubts: string[];
}

/** `clock` says whether its hours were given as times of day. It adds to the `remarks`. */
export function readDepot(
  layout: TableLayout,
  options: TableOptions,
  tasks: readonly Task[],
  remarks: Remarks,
): { depot: Task; clock: boolean } {
  const { cells, depots, places } = layout;
  const [row] = depots;
  const { depot: given = {} } = options;
  const label = row ? cells.text(row, 'id') : '';
  const keepsId = /^\d{1,15}$/.test(label) && !tasks.some(({ id }) => id === Number(label));
  const stated = row && cells.place(row, 'depot');
  if (row && (stated?.service || cells.load(row)))
    remarks.notes.push(`Ignored the depot's demand and service time on line ${row.line}.`);
  const named = given.name ?? (given.at || row ? undefined : places?.depot);
  const [x, y] = given.at
    ? coordinatesGiven(given.at, cells.geographic, tasks, remarks)
    : named
      ? coordinatesOf(named, layout, tasks)
      : [stated?.x ?? 0, stated?.y ?? 0];
  const { early, late, clock } = hoursOf(given, layout, options, tasks, remarks);
  const name = named ?? stated?.name ?? '';
  const depot = {
    line: stated?.line,
    name,
    x,
    y,
    early: early ?? stated?.early,
    late: late ?? stated?.late,
    id: keepsId ? Number(label) : 0,
    isChosen: !!given.name,
    service: 0,
    demand: 0,
    pickup: 0,
    delivery: 0,
    labels: { id: named ?? label, place: name, request: '' },
  };
  if ((depot.late ?? Infinity) < (depot.early ?? 0) && (given.opens || given.closes))
    throw new InputError(
      `The depot would close at ${given.closes || clockText(depot.late ?? 0)}, before it opens at ${given.opens || clockText(depot.early ?? 0)}.${clock ? ' For 08:00 on the next day, write 32:00.' : ''}`,
    );
  return { depot, clock };
}

/** On the globe they are latitude and longitude, unless only the other order lies near the stops. */
function coordinatesGiven(at: readonly number[], geographic: boolean, tasks: readonly Task[], { doubts }: Remarks) {
  if (!at.every(Number.isFinite)) throw new InputError("The depot's coordinates must be numbers.");
  if (!geographic) return at;
  const centre = centreOf(tasks.map(({ x, y }) => [x, y]));
  const [asAsked, swapped] = [at.toReversed(), at].map((point) => gapBetween(point, centre));
  if (asAsked < FAR_DEGREES || asAsked < 10 * swapped) return at.toReversed();
  doubts.push(`Swapped the depot's coordinates to latitude ${at[1]} and longitude ${at[0]}, which lie near the stops.`);
  return at;
}

function coordinatesOf(name: string, { cells, places }: TableLayout, tasks: readonly Task[]): readonly number[] {
  // The matrix will have to know it.
  if (!cells.hasCoordinates) return [0, 0];
  const task = tasks.find(({ labels }) => plainLabel(labels.place) === plainLabel(name));
  const found = places?.find(name) ?? (task && [task.x, task.y]);
  if (!found) throw new InputError(`The depot ${quoted(name)} is none of the places. Give its coordinates instead.`);
  return found;
}

function hoursOf(
  { opens, closes, prefersCounts }: DepotOption,
  { cells: { times, geographic } }: TableLayout,
  { timeUnit }: TableOptions,
  tasks: readonly Task[],
  { doubts }: Remarks,
) {
  const read = (clock: boolean) =>
    labelled("The depot's hours", () =>
      hoursFrom(opens, closes, { clock, preferCounts: prefersCounts && timeUnit !== 'clock' }),
    );
  const scale = TIME_UNITS[unitOf(timeUnit) ?? 'minutes'];
  const isOpenBy = (time: number) => tasks.some(({ early = 0, late = early }) => Math.max(early, late / 2) <= time);
  const plainly = read(false);
  // No day on the road, and none whose stops open later, is over after 17 minutes.
  const areTooShort =
    (plainly.late ?? plainly.early ?? Infinity) <= 24 && (geographic || !isOpenBy(plainly.late ?? 24));
  const { early, late, clock } = (times.clock || areTooShort) && scale === 1 ? read(true) : plainly;
  if (!clock) {
    // Hours that would end before any stop opens are minutes already.
    const inMinutes = (time?: number) => time && time * (isOpenBy((late ?? Infinity) * scale) ? scale : 1);
    return { early: inMinutes(early), late: inMinutes(late), clock };
  }
  if (late === undefined || (late > (early ?? 0) && late > 0)) return { early, late, clock };
  const isSure = late === 0 || isPastMidnight(early ?? 0, late, closes);
  const isOvernight = isSure || (late <= DAWN && late < (early ?? 0));
  if (isOvernight && !isSure && tasks.every((task) => (task.late ?? task.early ?? 0) <= late + DAY / 2))
    doubts.push(`Took the depot's closing time, ${closes}, for the night after it opens.`);
  return { early, late: isOvernight ? late + DAY : late, clock };
}
