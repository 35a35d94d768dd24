// A script as links and saved work hold it. Whatever holds it carries the version.

import * as v from 'valibot';
import { checkedShape, wholeNumber } from '../formats/common/json-shape';
import { checkSolution } from '../model/checker';
import { InputError } from '../model/input-error';
import { DEPOT, type Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import { plainRoutes } from '../model/solution';
import { algorithmById } from '../solver/algorithms';
import { type Change, SCANS, type Script, type TakenMove } from './script';
import { changedKeys, checkedSettings, storedSettings } from './settings';

/** Vehicle numbers size some arrays, and take 16 bits of the key of a leg. */
const HIGHEST_VEHICLE = 65_535;

export const settingSchema = v.union([v.number(), v.boolean(), v.string()]);
export const settingsSchema = v.record(v.string(), settingSchema);
export const routesSchema = v.array(
  v.object({ vehicle: v.pipe(wholeNumber, v.maxValue(HIGHEST_VEHICLE)), stops: v.array(wholeNumber) }),
);
const moveSchema = v.object({
  requests: v.array(wholeNumber),
  routes: routesSchema,
  fromBest: v.optional(v.boolean()),
});
const schema = v.object({
  algorithm: v.string(),
  settings: settingsSchema,
  from: v.optional(routesSchema),
  changes: v.optional(
    v.array(v.object({ tick: wholeNumber, step: wholeNumber, settings: settingsSchema, move: v.optional(moveSchema) })),
  ),
  clockReadings: v.optional(v.array(v.pipe(v.number(), v.minValue(0), v.maxValue(1)))),
  received: v.optional(v.array(v.object({ tick: wholeNumber, routes: routesSchema }))),
  stoppedAt: v.optional(wholeNumber),
  scan: v.optional(v.picklist(SCANS)),
});

export type ScriptJson = v.InferOutput<typeof schema>;

/** A change holds only what it changes. */
export function scriptToJson(script: Script): ScriptJson {
  const { algorithm, settings, from, changes, clockReadings, received, stoppedAt, scan } = script;
  const differences = changes.map(({ tick, step, settings: after, move }, index) => {
    const keys = changedKeys(changes[index - 1]?.settings ?? settings, after);
    return {
      tick,
      step,
      settings: Object.fromEntries(keys.map((key) => [key, after[key]])),
      ...(move && { move: { ...move, requests: [...move.requests], routes: plainRoutes(move.routes) } }),
    };
  });
  return {
    algorithm,
    settings: storedSettings(algorithmById(algorithm), settings),
    ...(from && { from: plainRoutes(from) }),
    ...(changes.length > 0 && { changes: differences }),
    ...(clockReadings.length > 0 && { clockReadings: [...clockReadings] }),
    ...(received.length > 0 && {
      received: received.map(({ tick, routes }) => ({ tick, routes: plainRoutes(routes) })),
    }),
    ...(stoppedAt !== null && { stoppedAt }),
    ...(scan && { scan }),
  };
}

/** Throws an `InputError` unless the result is safe to run on this instance. */
export function scriptFromJson(json: unknown, instance: Instance): Script {
  const given = checkedShape(schema, json, 'The run');
  const algorithm = algorithmById(given.algorithm);
  const settings = checkedSettings(algorithm, given.settings);
  const changes: Change[] = [];
  for (const { tick, step, settings: difference, move } of given.changes ?? []) {
    const before = changes.at(-1) ?? { tick: 0, step: 0, settings };
    if (tick <= before.tick || step < before.step || step > tick)
      throw new InputError('The run’s changes of parameters are out of order.');
    changes.push({
      tick,
      step,
      settings: checkedSettings(algorithm, difference, before.settings),
      ...(move && { move: checkedMove(move, instance) }),
    });
  }
  if (given.stoppedAt === 0) throw new InputError('The run cannot have stopped before its first step.');
  return {
    algorithm: algorithm.id,
    settings,
    ...(given.from && { from: checkedSolution(given.from, instance, 'starts from') }),
    changes,
    clockReadings: given.clockReadings ?? [],
    received: (given.received ?? []).map(({ tick, routes }) => ({
      tick,
      routes: checkedRoutes(routes, instance, 'takes in'),
    })),
    stoppedAt: given.stoppedAt ?? null,
    ...(given.scan && { scan: given.scan }),
  };
}

function checkedMove(move: TakenMove, instance: Instance): TakenMove {
  if (move.requests.some((request) => instance.stops[request]?.kind !== 'pickup'))
    throw new InputError('The run moves a request that the instance lacks.');
  return { ...move, routes: checkedRoutes(move.routes, instance, 'starts from') };
}

const checkedRoutes = (routes: Solution, instance: Instance, verb: string): Solution =>
  checkedSolution(routes, instance, verb).filter(({ stops }) => stops.length > 0);

/** `verb` says what the run does with the routes. */
function checkedSolution(routes: Solution, instance: Instance, verb: string): Solution {
  if (routes.some(({ stops }) => stops.some((stop) => stop === DEPOT || stop >= instance.stops.length)))
    throw new InputError(`The run ${verb} routes with a stop that the instance lacks.`);
  if (new Set(routes.map(({ vehicle }) => vehicle)).size < routes.length)
    throw new InputError(`The run ${verb} two routes of one vehicle.`);
  // A search may start with too many vehicles, as its own construction may.
  const fault = checkSolution(instance, routes).violations.find(({ kind }) => kind !== 'over-fleet');
  if (fault) throw new InputError(`The run ${verb} an infeasible solution. ${fault.message}`);
  return routes;
}
