// All of a user's work as one file.

import * as v from 'valibot';
import { plannedRuns } from '../experiments/definition';
import { assertKnownVersion, checkedShape, versionUpTo } from '../formats/common/json-shape';
import { LATEST_VERSION, versionFor } from '../formats/common/versions';
import { decodeText, parseJson } from '../formats/text/decode';
import { InputError } from '../model/input-error';
import { assertServable } from '../model/servability';
import { withTravel } from '../model/travel';
import { definitionFromJson } from './experiment-file';
import type { PackedInstance } from './packed-instance';
import { packInstance } from './packed-instance';
import type { SavedDraft, SavedWork } from './saved-work';
import { parseDraft, parseSoundInstance, runOf, workSchema } from './saved-work';
import { boundsFromJson } from './stored-bounds';
import type { Entry } from './stored-experiments';
import { entryFromJson, pinFromJson, resultFromJson } from './stored-experiments';
import { type Progress, parseProgress, parseStoredLesson, type StoredLesson } from './stored-lessons';

const FORMAT = 'pdptw-lab-project';

const schema = v.object({
  version: versionUpTo(LATEST_VERSION),
  instances: v.array(v.object({ instance: v.unknown(), work: workSchema, bounds: v.optional(v.unknown()) })),
  drafts: v.array(v.unknown()),
  pins: v.optional(v.array(v.unknown()), []),
  experiments: v.optional(
    v.array(v.object({ entry: v.unknown(), definition: v.unknown(), results: v.array(v.unknown()) })),
    [],
  ),
  lessons: v.optional(v.record(v.string(), v.unknown()), {}),
  progress: v.optional(v.record(v.string(), v.unknown()), {}),
});

export interface ProjectExperiment {
  readonly entry: Entry;
  readonly definition: unknown;
  /** By planned run; null where it has not ended. */
  readonly results: readonly unknown[];
}

/** Pins and experiments are in the JSON in which the browser stores them. */
export interface Project {
  /** The first is the one that was on screen. */
  readonly instances: readonly {
    readonly instance: PackedInstance;
    readonly work: SavedWork;
    readonly bounds?: unknown;
  }[];
  readonly drafts: readonly SavedDraft[];
  readonly pins: readonly unknown[];
  readonly experiments: readonly ProjectExperiment[];
  /** Both by the lesson's id. */
  readonly lessons: Readonly<Record<string, StoredLesson>>;
  readonly progress: Readonly<Record<string, Progress>>;
}

export function writeProject(project: Project): string {
  const spelt = (_: string, value: unknown) => (ArrayBuffer.isView(value) ? Array.from(value as Uint16Array) : value);
  return `${JSON.stringify({ format: FORMAT, version: versionFor(project), ...project }, spelt)}\n`;
}

function checkedExperiment({ entry, ...rest }: v.InferOutput<typeof schema>['experiments'][number]): ProjectExperiment {
  const definition = definitionFromJson(rest.definition);
  const runs = plannedRuns(definition);
  if (rest.results.length > runs.length) throw new InputError('An experiment has more results than runs.');
  for (const [index, result] of rest.results.entries())
    if (result !== null) resultFromJson(result, definition.instances[runs[index].instance].instance);
  return { ...rest, entry: entryFromJson(entry) };
}

const parseEach = <T>(byId: Record<string, unknown>, parse: (json: unknown) => T) =>
  Object.fromEntries(Object.entries(byId).map(([id, json]) => [id, parse(json)]));

/** Checks all of it, so that a project is opened whole or not at all. */
export function readProject(bytes: Uint8Array): Project {
  const json = parseJson(decodeText(bytes));
  assertKnownVersion(json, LATEST_VERSION, 'This project');
  const { instances, drafts, pins, experiments, lessons, progress } = checkedShape(schema, json, 'The project');
  if (instances.length === 0) throw new InputError('The project holds no instance.');
  for (const pin of pins) pinFromJson(pin);
  return {
    instances: instances.map(({ instance: packed, work, bounds }) => {
      const instance = withTravel(parseSoundInstance(packed));
      assertServable(instance);
      runOf(work, instance);
      if (bounds) boundsFromJson(bounds, instance);
      return { instance: packInstance(instance), work, ...(bounds ? { bounds } : {}) };
    }),
    drafts: drafts.map(parseDraft),
    pins,
    experiments: experiments.map(checkedExperiment),
    lessons: parseEach(lessons, parseStoredLesson),
    progress: parseEach(progress, parseProgress),
  };
}
