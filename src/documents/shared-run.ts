// What a link or a shared file holds. docs/links.md describes the format.

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { assertKnownVersion, checkedShape, wholeNumber } from '../formats/common/json-shape';
import { LATEST_VERSION, versionFor } from '../formats/common/versions';
import type { Frame } from '../run/frame';
import { routesSchema } from '../run/script-json';
import { Grain } from '../solver/events';

export const RUN_FORMAT = 'pdptw-lab-run';

const schema = v.object({
  instance: v.union([v.string(), v.looseObject({})]),
  script: v.looseObject({}),
  tick: wholeNumber,
  step: wholeNumber,
  ended: v.boolean(),
  fingerprint: v.optional(v.string()),
  /** The routes at that moment, which outlive any change to the search. Left out of a link that they overfill. */
  routes: v.optional(v.object({ current: v.optional(routesSchema), best: v.optional(routesSchema) })),
  watch: v.object({
    grain: v.enum(Grain),
    shown: v.picklist(['current', 'best']),
    tab: v.picklist(['steps', 'memory']),
  }),
  /** The pictures on the stage and in the dock. One that this release lacks is passed over. */
  pictures: v.optional(v.object({ stage: v.string(), dock: v.string() })),
  inspect: v.optional(v.unknown()),
});

/** Its instance, script and solutions are checked as they are opened. */
export type SharedRun = v.InferOutput<typeof schema>;

export const checkedRun = (json: unknown): SharedRun => checkedShape(schema, json, 'The shared run');

export const digest = (text: string): string => bytesToHex(sha256(utf8ToBytes(text))).slice(0, 8);

/** Of the current and the best routes. A replay that gives another has taken another course. */
export function solutionFingerprint(frame: Pick<Frame, 'tick' | 'current' | 'best'> | null): string {
  const solutions = frame?.tick ? [frame.current, frame.best ?? []] : [];
  return digest(JSON.stringify(solutions.map((routes) => routes.map(({ vehicle, stops }) => [vehicle, stops]))));
}

export const runToJson = (run: SharedRun, view: string) => ({
  format: RUN_FORMAT,
  version: versionFor(run),
  view,
  ...run,
});

export const writeRunFile = (run: SharedRun, view: string): string => JSON.stringify(runToJson(run, view));

export function readRunFile(json: unknown): { run: SharedRun; view: string } {
  const envelope = v.object({ version: v.pipe(wholeNumber, v.minValue(1)), view: v.string() });
  const { version, view } = checkedShape(envelope, json, 'The shared run');
  assertKnownVersion({ version }, LATEST_VERSION, 'It');
  return { run: checkedRun(json), view };
}
