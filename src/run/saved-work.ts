// What is kept of the work on one instance, in the browser's storage and in a project file alike.
import * as v from 'valibot';
import { decodeText, parseJson } from '../formats/decode';
import { assertSound, type PackedInstance, packInstance, unpackInstance } from '../formats/packed-instance';
import { assertKnownVersion, checkedShape, wholeNumber } from '../formats/shape';
import { InputError } from '../model/input-error';
import type { Instance } from '../model/instance';
import { assertServable } from '../model/servability';
import type { Solution } from '../model/solution';
import { withTravel } from '../model/travel';
import { algorithmById } from '../solver/algorithms';
import type { Script } from './script';
import { routesSchema, scriptFromJson, settingsSchema } from './script-json';
import { checkedSettings, type RunSettings } from './settings';

const PROJECT_FORMAT = 'pdptw-lab-project';
export const SAVED_VERSION = 1;

const time = v.pipe(wholeNumber, v.maxValue(8.64e15));
const workSchema = v.object({
  name: v.string(),
  source: v.variant('kind', [
    v.object({ kind: v.literal('bundled'), id: v.string() }),
    v.object({ kind: v.literal('catalogue'), name: v.string() }),
    v.object({ kind: v.literal('file') }),
  ]),
  /** Its name in a table of best-known values. */
  knownAs: v.optional(v.string()),
  tasks: wholeNumber,
  savedAt: time,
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
  /** The best of all runs on this instance. */
  record: v.nullable(v.object({ vehicles: wholeNumber, distance: v.number(), solution: routesSchema })),
  inspect: v.unknown(),
});
const draftSchema = v.object({ name: v.string(), savedAt: time, instance: v.unknown() });
const projectSchema = v.object({
  version: v.literal(SAVED_VERSION),
  instances: v.array(v.object({ instance: v.unknown(), work: workSchema })),
  drafts: v.array(draftSchema),
});

export type Work = v.InferOutput<typeof workSchema>;

export interface SavedDraft {
  readonly name: string;
  readonly savedAt: number;
  readonly instance: PackedInstance;
}

export interface Project {
  /** The first is the one that was on screen. */
  readonly instances: readonly { readonly instance: PackedInstance; readonly work: Work }[];
  readonly drafts: readonly SavedDraft[];
}

export const parseWork = (data: unknown): Work => checkedShape(workSchema, data, 'The work');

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
export function runOf(work: Work, instance: Instance): { script: Script; settings: RunSettings } {
  const fits = (solution?: Solution | null) =>
    !solution?.some(({ stops }) => stops.some((stop) => stop === 0 || stop >= instance.stops.length));
  if (![work.moment?.current, work.moment?.best, work.record?.solution].every(fits))
    throw new InputError('A saved solution visits a stop that the instance lacks.');
  const script = scriptFromJson(work.script, instance);
  return { script, settings: checkedSettings(algorithmById(script.algorithm), work.settings) };
}

export function writeProject(project: Project): string {
  const spelt = (_: string, value: unknown) => (ArrayBuffer.isView(value) ? Array.from(value as Uint16Array) : value);
  return `${JSON.stringify({ format: PROJECT_FORMAT, version: SAVED_VERSION, ...project }, spelt)}\n`;
}

/** Checks all of it, so that a project is opened whole or not at all. */
export function readProject(bytes: Uint8Array): Project {
  const json = parseJson(decodeText(bytes));
  assertKnownVersion(json, SAVED_VERSION, 'This project');
  const { instances, drafts } = checkedShape(projectSchema, json, 'The project');
  if (instances.length === 0) throw new InputError('The project holds no instance.');
  return {
    instances: instances.map(({ instance: packed, work }) => {
      const instance = withTravel(parseSoundInstance(packed));
      assertServable(instance);
      runOf(work, instance);
      return { instance: packInstance(instance), work };
    }),
    drafts: drafts.map(parseDraft),
  };
}
