// Our own format, which loses nothing. Links, saved work and project files hold it too.

import * as v from 'valibot';
import { InputError } from '../../model/input-error';
import type { Instance, ObjectiveChoice } from '../../model/instance';
import { OBJECTIVE_KINDS, withObjective } from '../../model/objective';
import { hasFixedMatrices, withTravel } from '../../model/travel';
import { firstFew } from '../../model/wording';
import { assertKnownVersion, checkedShape, figure, versionUpTo } from '../common/json-shape';
import { assertTaskCount } from '../common/limits';
import type { InstanceReading } from '../common/reading';
import { checkFleet, checkOnEarth, checkSpeed, linkInOrder } from '../common/stop-rows';
import { LATEST_VERSION, versionFor } from '../common/versions';
import { decodeText, parseJson } from '../text/decode';
import type { InstanceFormat } from './format';
import { OtherFormat } from './format';

const FORMAT = 'pdptw-lab-instance';

/** Its millions of cells are checked as they are copied. */
const matrix = v.optional(v.custom<number[][]>(Array.isArray, 'Expected a list of rows'));
const texts = v.optional(v.pipe(v.array(v.string()), v.readonly()));
const stopSchema = v.object({
  id: figure,
  name: v.optional(v.string()),
  order: v.optional(v.string()),
  otherCells: texts,
  kind: v.picklist(['depot', 'pickup', 'delivery']),
  partner: figure,
  x: figure,
  y: figure,
  demand: figure,
  early: figure,
  late: figure,
  service: figure,
});
export const objectiveEntries = {
  objective: v.optional(v.literal('distance')),
  vehicleCost: v.optional(v.pipe(figure, v.minValue(0))),
};
export const instanceEntries = {
  capacity: figure,
  fleet: v.nullish(figure),
  ...objectiveEntries,
  coordinates: v.optional(v.picklist(['geographic', 'layout'])),
  speed: v.optional(figure),
  clock: v.optional(v.boolean()),
  leftOut: texts,
  caveats: v.optional(v.object({ unusedColumns: texts, ignoredRules: texts, doubts: texts })),
  otherColumns: texts,
  stops: v.pipe(v.array(stopSchema), v.minLength(1)),
};
const schema = v.object({
  format: v.literal(FORMAT),
  version: versionUpTo(LATEST_VERSION),
  name: v.optional(v.string()),
  ...instanceEntries,
  objective: v.optional(v.picklist(OBJECTIVE_KINDS)),
  distance: matrix,
  time: matrix,
});

const firstSchema = v.omit(schema, ['objective', 'vehicleCost']);

export type InstanceJson = v.InferOutput<typeof schema>;

export function isInstanceJson(json: unknown): json is { version?: unknown } {
  return typeof json === 'object' && json !== null && 'format' in json && json.format === FORMAT;
}

/** Empty under the paper's order. */
export const objectiveFields = ({ objective, vehicleCost }: ObjectiveChoice) =>
  objective ? { objective, ...(vehicleCost ? { vehicleCost } : {}) } : {};

/** Partners go by id. Matrices that follow from a speed are left out, and so is a time that is the distance. */
export function instanceToJson(instance: Instance, name?: string): InstanceJson {
  const { stops, capacity, fleet, coordinates, speed, clock, leftOut, caveats, otherColumns } = instance;
  const fixed = hasFixedMatrices(instance) ? instance.matrices : undefined;
  const rowsOf = (cells: Float64Array) =>
    stops.map((_, row) => Array.from(cells.subarray(row * stops.length, (row + 1) * stops.length)));
  return {
    format: FORMAT,
    version: versionFor(instance),
    ...(name && { name }),
    capacity,
    fleet,
    ...objectiveFields(instance),
    ...(coordinates && { coordinates }),
    ...(speed && { speed }),
    ...(clock && { clock }),
    ...(leftOut && { leftOut }),
    ...(caveats && { caveats }),
    ...(otherColumns && { otherColumns }),
    stops: stops.map((stop) => ({ ...stop, partner: stops[stop.partner].id })),
    ...(fixed && { distance: rowsOf(fixed.distance) }),
    ...(fixed && fixed.time !== fixed.distance && { time: rowsOf(fixed.time) }),
  };
}

/** Checks everything, and keeps the stops in their order. A depot alone, as an editor starts with, is allowed. */
export function instanceFromJson(json: unknown): InstanceReading {
  if (!isInstanceJson(json)) throw new InputError('This is not an instance of PDPTW Lab.');
  assertKnownVersion(json, LATEST_VERSION, 'This instance');
  const known = json.version === 1 ? firstSchema : schema;
  const fields: InstanceJson = checkedShape(known, json, 'The instance');
  const { name, capacity, fleet = null, coordinates, speed, clock, stops: stated, distance, time } = fields;
  const { leftOut, caveats, otherColumns, objective = 'vehicles', vehicleCost } = fields;
  if (vehicleCost && objective !== 'distance') throw new InputError('A vehicleCost needs "objective": "distance".');
  if (stated.some(({ kind }, index) => (kind === 'depot') !== (index === 0)))
    throw new InputError('The first stop, and no other, must be the depot.');
  if (speed !== undefined) checkSpeed(speed);
  if (distance ? speed !== undefined : time || (coordinates && (coordinates === 'layout' || speed === undefined)))
    throw new InputError(
      'The instance needs either a distance matrix or, with latitude and longitude, a speed; never both.',
    );
  const rows = stated.map(({ kind, partner, ...stop }) => ({
    ...stop,
    pickup: kind === 'delivery' ? partner : 0,
    delivery: kind === 'pickup' ? partner : 0,
  }));
  if (coordinates === 'geographic') checkOnEarth(rows);
  const stops = linkInOrder(rows);
  const distances = distance && cellsOf(distance, stops.length, 'distance');
  const instance = withTravel({
    ...checkFleet(fleet, capacity),
    stops,
    ...(distances && {
      matrices: { distance: distances, time: time ? cellsOf(time, stops.length, 'time') : distances },
    }),
    ...(coordinates && { coordinates }),
    ...(speed && { speed }),
    ...(clock && { clock }),
    ...(leftOut && { leftOut }),
    ...(caveats && { caveats }),
    ...(otherColumns && { otherColumns }),
  });
  const unknown = new Set([
    ...Object.keys(json).filter((key) => !Object.hasOwn(known.entries, key)),
    ...(json as InstanceJson).stops.flatMap(Object.keys).filter((key) => !Object.hasOwn(stopSchema.entries, key)),
  ]);
  const warnings = unknown.size > 0 ? [`Ignored the fields ${firstFew([...unknown], 8, ', ')}.`] : [];
  if (unknown.has('objective')) warnings.push('The fewest vehicles rank first. Another objective needs "version": 2.');
  return { instance: withObjective(instance, objective, vehicleCost), ...(name && { name }), warnings };
}

function cellsOf(rows: readonly number[][], size: number, name: string): Float64Array {
  const isSound = (row: unknown) => Array.isArray(row) && row.length === size && row.every(Number.isFinite);
  if (rows.length !== size || !rows.every(isSound))
    throw new InputError(`The ${name} matrix must have ${size} rows of ${size} numbers.`);
  const cells = new Float64Array(size * size);
  for (const [index, row] of rows.entries()) cells.set(row, index * size);
  return cells;
}

/** The text of a file, with a line for each stop and each row of a matrix. */
export function writeJson(instance: Instance, name?: string): string {
  const fields = Object.entries(instanceToJson(instance, name)).map(([key, value]) => {
    const text = Array.isArray(value)
      ? `[\n    ${value.map((item) => JSON.stringify(item)).join(',\n    ')}\n  ]`
      : JSON.stringify(value);
    return `  "${key}": ${text}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}

export const jsonFormat: InstanceFormat = {
  id: 'json',
  name: "PDPTW Lab's JSON",
  recognise: ({ isJson }) => (isJson ? 'marked' : null),
  read(bytes) {
    const text = decodeText(bytes);
    // Counted in the text, as parsing a huge file would take seconds.
    assertTaskCount((text.match(/"partner"/g)?.length ?? 0) - 1);
    const json = parseJson(text);
    if (!isInstanceJson(json)) throw new OtherFormat('This JSON is not an instance of PDPTW Lab.');
    const reading = instanceFromJson(json);
    if (reading.instance.stops.length === 1) throw new InputError('The file has a depot but no requests.');
    return reading;
  },
};
