// What a caller hands the library may be anything, whatever its types say.

import * as v from 'valibot';
import { readSolution } from '../formats';
import { checkedShape, figure } from '../formats/common/json-shape';
import type { SolutionReading } from '../formats/common/reading';
import { DATE_ORDERS, TIME_READINGS } from '../formats/table/written-times';
import { InputError } from '../model/input-error';
import { DEPOT, type NamedInstance } from '../model/instance';
import { OBJECTIVE_KINDS } from '../model/objective';
import type { Contents, SolveOptions } from './pdptw-lab';

export const isContents = (given: unknown): given is Contents =>
  typeof given === 'string' || given instanceof ArrayBuffer || ArrayBuffer.isView(given);

export function bytesOf(given: unknown, what: string): Uint8Array {
  if (!isContents(given))
    throw new InputError(`${what} must be a file's contents: text, a Uint8Array or an ArrayBuffer.`);
  if (given instanceof ArrayBuffer) return new Uint8Array(given);
  if (typeof given !== 'string') return new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  if (/^[^\n]{1,260}\.[a-z]{3,4}$/i.test(given))
    throw new InputError(`${what} must be a file's contents, not its name. Read “${given}” first.`);
  return new TextEncoder().encode(given);
}

const positive = v.pipe(figure, v.gtValue(0));
const signal = v.custom<AbortSignal>(
  (given) => typeof (given as AbortSignal | null)?.aborted === 'boolean',
  'It must be an AbortSignal',
);

function optionsOf<Entries extends v.ObjectEntries>(entries: Entries) {
  const schema = v.partial(v.strictObject(entries));
  return (given: unknown = {}) => {
    if (Array.isArray(given) || isContents(given))
      throw new InputError(`The options must be an object. Its fields are: ${Object.keys(entries).join(', ')}.`);
    return checkedShape(schema, given, 'The options object');
  };
}

export const readOptions = optionsOf({
  name: v.string(),
  objective: v.picklist(OBJECTIVE_KINDS),
  vehicleCost: v.pipe(figure, v.minValue(0)),
  skipImpossible: v.boolean(),
  capacity: positive,
  depot: v.string(),
  speed: positive,
  column: v.array(v.string()),
  timeUnit: v.picklist(TIME_READINGS),
  dateOrder: v.picklist(DATE_ORDERS),
  matrix: v.unknown(),
  places: v.unknown(),
  sheet: v.string(),
});

export const solveOptions = optionsOf({
  algorithm: v.string(),
  preset: v.string(),
  settings: v.record(v.string(), v.optional(v.union([v.number(), v.boolean(), v.string()]))),
  seed: v.number(),
  timeLimit: v.number(),
  from: v.unknown(),
  signal,
  onStep: v.custom<NonNullable<SolveOptions['onStep']>>(
    (given) => typeof given === 'function',
    'It must be a function',
  ),
});

export const boundOptions = optionsOf({ routes: v.unknown(), timeLimit: positive, signal });

const idLists = v.array(v.array(v.number()));

/** Lists of ids are taken as they stand, where a file is read in the way that fits it best. */
export function routesOf(given: unknown, { name, instance }: NamedInstance, mayHaveChanged = false): SolutionReading {
  const read = (contents: Contents) =>
    readSolution(bytesOf(contents, 'The routes'), instance, { name, mayHaveChanged });
  if (isContents(given)) return read(given);
  const { routes = given, stopsByOrder } = Object(given);
  if (!v.is(idLists, routes))
    throw new InputError(
      'The routes must be lists of stop ids, as [[1, 2], [3, 4]], or a result, or the contents of a solution file.',
    );
  if (stopsByOrder) return read(JSON.stringify({ routes, stopsByOrder }));
  const indexOf = new Map(instance.stops.map(({ id }, stop) => [id, stop]));
  const gone = routes.flat().filter((id) => !indexOf.has(id));
  if (gone.length > (mayHaveChanged ? routes.flat().length / 2 : 0))
    throw new InputError(`The instance has no stop ${gone[0]}.`);
  const solution = routes.map((ids, vehicle) => {
    const stops = ids.flatMap((id) => indexOf.get(id) ?? []);
    if (stops.slice(1, -1).includes(DEPOT))
      throw new InputError(`Route ${vehicle + 1} returns to the depot midway. Give each trip a list.`);
    return { vehicle, stops: stops.filter((stop) => stop !== DEPOT) };
  });
  return { solution, warnings: [], goneStops: gone.length };
}
