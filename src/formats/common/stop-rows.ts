import { InputError } from '../../model/input-error';
import type { Instance, Stop } from '../../model/instance';
import { assertTaskCount } from './limits';

/** A stop as a file states it, with partners by id; 0 stands for no partner. */
export interface StopRow extends Omit<Stop, 'kind' | 'partner'> {
  readonly line?: number;
  readonly pickup: number;
  readonly delivery: number;
}

/** Beyond this, sums of distances and times lose the digits that feasibility depends on. */
export const LARGEST_COORDINATE = 1e9;

/** Checks the rows and pairs them up. Stops are sorted by id, so the file's order cannot sway a search. */
export function linkStops(depot: StopRow, tasks: readonly StopRow[]): Stop[] {
  if (tasks.length === 0) throw new InputError('The file has a depot but no requests.');
  return linkInOrder([depot, ...tasks.toSorted((a, b) => a.id - b.id)]);
}

const onLine = ({ line }: LoneRow) => (line === undefined ? '' : ` on line ${line}`);

/** The first row is the depot. */
export function linkInOrder(rows: readonly StopRow[]): Stop[] {
  assertTaskCount(rows.length - 1);
  const [depot] = rows;
  const indexOf = indexById(rows);
  if (depot.demand !== 0 || depot.pickup !== 0 || depot.delivery !== 0) {
    throw new InputError('the depot cannot have a demand or a partner.', depot.line);
  }
  return rows.map((row, index): Stop => {
    const { id, name, order, otherCells, x, y, demand, early, late, service } = row;
    const kind = index === 0 ? 'depot' : row.delivery ? 'pickup' : 'delivery';
    const partner = index === 0 ? 0 : findPartner(row, rows, indexOf);
    // Spreading an object would take longer than reading its row.
    const stop: Stop = name
      ? { id, name, x, y, demand, early, late, service, kind, partner }
      : { id, x, y, demand, early, late, service, kind, partner };
    return Object.assign(stop, order && { order }, otherCells && { otherCells });
  });
}

type LoneRow = Omit<StopRow, 'pickup' | 'delivery'>;

/** Checks each row by itself, and that no id comes twice. */
export function indexById(rows: readonly LoneRow[]): Map<number, number> {
  const indexOf = new Map<number, number>();
  for (const [index, row] of rows.entries()) {
    const earlier = indexOf.get(row.id);
    if (earlier !== undefined)
      throw new InputError(`stop ${row.id} is already defined${onLine(rows[earlier])}.`, row.line);
    indexOf.set(row.id, index);
    checkOwnFigures(row);
  }
  return indexOf;
}

function checkOwnFigures({ id, x, y, early, late, service, line }: LoneRow): void {
  if (!Number.isSafeInteger(id) || id < 0)
    throw new InputError(`a stop's id must be a whole number from 0 up, not ${id}.`, line);
  if (late < early)
    throw new InputError(`the window of stop ${id} closes at ${late}, before it opens at ${early}.`, line);
  if (service < 0) throw new InputError(`the service time of stop ${id} is negative.`, line);
  if (Math.max(Math.abs(x), Math.abs(y)) > LARGEST_COORDINATE) {
    throw new InputError(`stop ${id} lies beyond ±${LARGEST_COORDINATE}. Use larger units.`, line);
  }
}

function findPartner(row: StopRow, rows: readonly StopRow[], indexOf: ReadonlyMap<number, number>): number {
  const { id, line, pickup, delivery, demand } = row;
  if (pickup && delivery) throw new InputError(`stop ${id} names both a pickup and a delivery as its partner.`, line);
  if (!pickup && !delivery)
    throw new InputError(`stop ${id} has no partner: its pickup and delivery are both 0.`, line);
  const [role, partnerId] = delivery ? ['delivery', delivery] : ['pickup', pickup];
  const index = indexOf.get(partnerId);
  if (index === undefined)
    throw new InputError(`stop ${id} names ${partnerId} as its ${role}, but there is no stop ${partnerId}.`, line);
  const partner = rows[index];
  const other = `stop ${partnerId}${partner.line === undefined ? '' : ` (line ${partner.line})`}`;
  if ((delivery ? partner.pickup : partner.delivery) !== id) {
    throw new InputError(`stop ${id} names ${partnerId} as its ${role}, but ${other} does not point back to it.`, line);
  }
  if (demand + partner.demand !== 0) {
    throw new InputError(
      `the demands of stop ${id} and ${other} do not cancel: ${demand} and ${partner.demand}.`,
      line,
    );
  }
  if (delivery && demand < 0) throw new InputError(`stop ${id} is a pickup, but its demand is negative.`, line);
  return index;
}

export function repeatsDepot(stop: StopRow, depot: StopRow): boolean {
  return (['x', 'y', 'demand', 'early', 'late', 'pickup', 'delivery'] as const).every(
    (key) => stop[key] === depot[key],
  );
}

export function checkFleet(
  fleet: number | null,
  capacity: number,
  line?: number,
): Pick<Instance, 'fleet' | 'capacity'> {
  const the = line === undefined ? 'The' : 'the';
  if (fleet !== null && (!Number.isInteger(fleet) || fleet < 1)) {
    throw new InputError(`${the} number of vehicles must be a whole number from 1 up, not ${fleet}.`, line);
  }
  if (!(capacity >= 0 && Number.isFinite(capacity)))
    throw new InputError(`${the} capacity must be a number from 0 up, not ${capacity}.`, line);
  return { fleet, capacity };
}

export function checkOnEarth(rows: readonly StopRow[]): void {
  const lost = rows.find(({ x, y }) => Math.abs(x) > 180 || Math.abs(y) > 90);
  if (lost) throw new InputError(`latitude ${lost.y} and longitude ${lost.x} are no place on Earth.`, lost.line);
}

export function checkSpeed(speed: number): void {
  if (!(speed >= 1e-6 && speed < Infinity)) throw new InputError(`The speed must be a number above 0, not ${speed}.`);
}
