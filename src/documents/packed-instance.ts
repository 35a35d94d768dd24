// An instance as the browser's storage and project files hold it: compact, and able to hold a faulty draft.
import * as v from 'valibot';
import { checkedShape, figure } from '../formats/common/json-shape';
import { assertTaskCount } from '../formats/common/limits';
import { checkFleet, checkOnEarth, checkSpeed, linkInOrder } from '../formats/common/stop-rows';
import { instanceEntries } from '../formats/instance/json';
import { InputError } from '../model/input-error';
import { DEPOT, type Instance } from '../model/instance';
import { hasFixedMatrices } from '../model/travel';

type Cells = Float64Array | Uint16Array | number[];

const cells = v.custom<Cells>(
  (input) => input instanceof Float64Array || input instanceof Uint16Array || Array.isArray(input),
  'Expected a list of numbers',
);
const schema = v.object({
  ...instanceEntries,
  fleet: v.nullable(figure),
  distance: v.optional(cells),
  time: v.optional(cells),
});

export type PackedInstance = v.InferOutput<typeof schema>;

const narrowed = new WeakMap<Float64Array, Cells>();

/** Whole minutes, as cities have them, take a quarter of the room. */
function narrow(matrix: Float64Array): Cells {
  const known = narrowed.get(matrix);
  if (known) return known;
  const small = new Uint16Array(matrix);
  let same = 0;
  while (same < matrix.length && small[same] === matrix[same]) same++;
  const result = same === matrix.length ? small : matrix;
  narrowed.set(matrix, result);
  return result;
}

/** Matrices that follow from a speed are left out. */
export function packInstance(instance: Instance): PackedInstance {
  const { matrices, stops, ...rest } = instance;
  const fixed = hasFixedMatrices(instance) ? matrices : undefined;
  return {
    ...rest,
    stops: [...stops],
    ...(fixed && { distance: narrow(fixed.distance) }),
    ...(fixed && fixed.time !== fixed.distance && { time: narrow(fixed.time) }),
  };
}

function widen(matrix: Cells, size: number): Float64Array {
  const isSound = matrix instanceof Uint16Array || (matrix as number[]).every(Number.isFinite);
  if (matrix.length !== size * size || !isSound) throw new InputError(`A matrix must have ${size} × ${size} numbers.`);
  return matrix instanceof Float64Array ? matrix : new Float64Array(matrix);
}

/** Checks all that a draft must meet. To solve it takes `assertSound` and `withTravel` as well. */
export function unpackInstance(packed: unknown): Instance {
  const { distance, time, ...instance } = checkedShape(schema, packed, 'The instance');
  const { stops, coordinates, speed } = instance;
  assertTaskCount(stops.length - 1);
  const arePaired = stops.every(({ kind, partner }, index) =>
    index === DEPOT
      ? kind === 'depot' && partner === DEPOT
      : kind !== 'depot' && stops[partner]?.partner === index && stops[partner].kind !== kind,
  );
  if (!arePaired) throw new InputError('The instance’s stops are not a depot followed by pairs.');
  if (distance ? speed !== undefined : coordinates && speed === undefined)
    throw new InputError('The instance needs either a matrix or a speed.');
  if (!distance) return instance;
  const distances = widen(distance, stops.length);
  return { ...instance, matrices: { distance: distances, time: time ? widen(time, stops.length) : distances } };
}

/** The checks that every reader makes of an instance's figures. */
export function assertSound({ stops, fleet, capacity, speed, coordinates }: Instance): void {
  checkFleet(fleet, capacity);
  if (speed !== undefined) checkSpeed(speed);
  const rows = stops.map((stop) => ({
    ...stop,
    pickup: stop.kind === 'delivery' ? stops[stop.partner].id : 0,
    delivery: stop.kind === 'pickup' ? stops[stop.partner].id : 0,
  }));
  if (coordinates === 'geographic') checkOnEarth(rows);
  linkInOrder(rows);
}
