// What is kept of the work on one instance, in the browser's storage and in a project file alike.

import * as v from 'valibot';
import { checkedShape, wholeNumber } from '../formats/common/json-shape';
import { objectiveEntries } from '../formats/instance/json';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import type { Solution } from '../model/solution';
import type { Script } from '../run/script';
import { routesSchema, scriptFromJson, settingsSchema } from '../run/script-json';
import { checkedSettings, type RunSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { assertSound, type PackedInstance, packInstance, unpackInstance } from './packed-instance';
import { fitsInstance } from './solutions-json';

const time = v.pipe(wholeNumber, v.maxValue(8.64e15));
const runSchema = v.object({
  script: v.unknown(),
  /** The parameter panel's, which after the end of a run are not the script's. */
  settings: settingsSchema,
  moment: v.nullable(
    v.object({
      tick: wholeNumber,
      step: wholeNumber,
      seconds: v.number(),
      /** Why the run ended, if it ends here. */
      ending: v.optional(v.string()),
      current: routesSchema,
      best: v.nullable(routesSchema),
    }),
  ),
});
export const workSchema = v.object({
  name: v.string(),
  source: v.variant('kind', [
    v.object({ kind: v.literal('bundled'), id: v.string() }),
    v.object({ kind: v.literal('catalogue'), name: v.string() }),
    v.object({ kind: v.literal('file') }),
  ]),
  /** Its name in a table of best-known values. */
  knownAs: v.optional(v.string()),
  tasks: wholeNumber,
  /** As in its instance, which a list of work does not read. */
  ...objectiveEntries,
  savedAt: time,
  ...runSchema.entries,
  /** The best of all runs on this instance. */
  record: v.nullable(v.object({ vehicles: wholeNumber, distance: v.number(), solution: routesSchema })),
  inspect: v.unknown(),
  earlierRuns: v.optional(v.array(runSchema)),
});
const draftSchema = v.object({ name: v.string(), savedAt: time, instance: v.unknown() });
export type SavedRun = v.InferOutput<typeof runSchema>;
export type SavedWork = v.InferOutput<typeof workSchema>;

export interface SavedDraft {
  readonly name: string;
  readonly savedAt: number;
  readonly instance: PackedInstance;
}

export const parseWork = (data: unknown): SavedWork => checkedShape(workSchema, data, 'The work');

export function parseDraft(data: unknown): SavedDraft {
  const draft = checkedShape(draftSchema, data, 'The draft');
  return { ...draft, instance: packInstance(unpackInstance(draft.instance)) };
}

/** Without the matrices that follow from a speed: `withTravel` adds them. */
export function parseSoundInstance(data: unknown): Instance {
  const instance = unpackInstance(data);
  assertSound(instance);
  return instance;
}

/** Throws an `InputError` unless all of the work is safe to show and to run on this instance. */
export function runOf(
  work: SavedRun & Partial<SavedWork>,
  instance: Instance,
): { script: Script; settings: RunSettings } {
  const fits = (solution?: Solution | null) => !solution || fitsInstance(solution, instance);
  if (![work.moment?.current, work.moment?.best, work.record?.solution].every(fits))
    throw new InputError('A saved solution visits a stop that the instance lacks.');
  for (const run of work.earlierRuns ?? []) runOf(run, instance);
  const script = scriptFromJson(work.script, instance);
  return { script, settings: checkedSettings(algorithmById(script.algorithm), work.settings) };
}
