// The shapes in which experiments and pins are stored.
import * as v from 'valibot';
import { CURVE_COLUMNS } from '../experiments/curve';
import { KINDS } from '../experiments/definition';
import { isSolved, type RunResult } from '../experiments/results';
import type { Pin } from '../experiments/run-snapshot';
import { checkedShape, wholeNumber } from '../formats/common/json-shape';
import { instanceFromJson, instanceToJson } from '../formats/instance/json';
import { checkSolution } from '../model/checker';
import type { Instance } from '../model/instance';
import { scoreOf } from '../model/objective';
import type { Solution } from '../model/solution';
import { routesSchema, scriptFromJson, scriptToJson } from '../run/script-json';

const entrySchema = v.object({
  id: v.string(),
  kind: v.picklist(KINDS),
  title: v.string(),
  created: v.pipe(wholeNumber, v.maxValue(8e15)),
  /** True while it runs or waits to, and so after a reload that cut it short. */
  running: v.boolean(),
  /** Stands for its instances, which the title only names. */
  mark: v.optional(v.string()),
});

/** What a list of experiments shows of one. */
export type Entry = v.InferOutput<typeof entrySchema>;

export const entryFromJson = (json: unknown): Entry => checkedShape(entrySchema, json, 'The experiment');

const runFields = {
  script: v.unknown(),
  solution: routesSchema,
  steps: wholeNumber,
  seconds: v.number(),
};
const resultSchema = v.union([v.object({ error: v.string() }), v.object(runFields)]);
const pinSchema = v.object({
  ...runFields,
  slot: wholeNumber,
  instance: v.unknown(),
  /** Null for a run that had ended. */
  tick: v.nullable(wholeNumber),
  curve: v.object(v.entriesFromList(CURVE_COLUMNS, v.array(v.nullable(v.number())))),
});

/** Figures are not stored, but scored afresh from the routes. */
function scored(instance: Instance, solution: Solution) {
  const verdict = checkSolution(instance, solution);
  return { feasible: verdict.feasible, ...scoreOf(verdict) };
}

export function resultToJson(result: RunResult) {
  if (!isSolved(result)) return result;
  const { script, solution, steps, seconds } = result;
  return { script: scriptToJson(script), solution, steps, seconds };
}

export function resultFromJson(json: unknown, instance: Instance): RunResult {
  const given = checkedShape(resultSchema, json, 'The result');
  if ('error' in given) return given;
  return { ...given, ...scored(instance, given.solution), script: scriptFromJson(given.script, instance) };
}

export function pinToJson({ slot, subject, script, goal, solution, steps, seconds, curve }: Pin) {
  const instance = instanceToJson(subject.instance, subject.name);
  const tick = goal.to === 'tick' ? goal.tick : null;
  return { slot, instance, script: scriptToJson(script), tick, solution, steps, seconds, curve };
}

export function pinFromJson(json: unknown): Pin {
  const { tick, instance: instanceJson, script, ...rest } = checkedShape(pinSchema, json, 'The pinned run');
  const { name = '', instance } = instanceFromJson(instanceJson);
  return {
    ...rest,
    subject: { name, instance },
    script: scriptFromJson(script, instance),
    goal: tick === null ? { to: 'end' } : { to: 'tick', tick },
    score: scoreOf(scored(instance, rest.solution)),
  };
}
