// An experiment starts from the settings and the instance in Watch. A run that is opened only to be looked at takes
// their place there, so what the user had is kept here.

import * as v from 'valibot';
import { create } from 'zustand';
import { workSchema } from '../../documents/saved-work';
import { contentIdOf } from '../../experiments/namesakes';
import { instanceIdOf } from '../../instances/fingerprint';
import type { Instance, ObjectiveChoice } from '../../model/instance';
import type { Script, SolverConfig } from '../../run/script';
import { settingsSchema } from '../../run/script-json';
import { changedKeys, checkedSettings, describeSettings, presetOf, withChanges } from '../../run/settings';
import { isEmbedded } from '../../services/embedding';
import { useSession } from '../../session/store';
import { userConfig, useUserConfig } from '../../session/work';
import { algorithmById } from '../../solver/algorithms';

const KEY = 'pdptw-lab/1/experiment-base';

const visitSchema = v.object({
  ownMethod: v.object({ algorithm: v.string(), settings: settingsSchema }),
  /** Enough to load it again. `id` is that of its saved work. */
  ownInstance: v.object({
    name: v.string(),
    source: workSchema.entries.source,
    id: v.string(),
    content: v.string(),
    objective: v.optional(v.literal('distance')),
    vehicleCost: v.optional(v.number()),
  }),
  /** The run that was opened. It has several settings if they were changed on its way. */
  run: v.object({
    algorithm: v.string(),
    settings: v.pipe(v.array(settingsSchema), v.minLength(1)),
    content: v.string(),
  }),
});
type Visit = Omit<v.InferOutput<typeof visitSchema>, 'ownMethod'> & { readonly ownMethod: SolverConfig };
export type OwnInstance = Visit['ownInstance'];

/** A reload gets this tab's, and a new tab the latest of any. */
function storedVisit(): Visit | null {
  try {
    const visit = v.parse(visitSchema, JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? ''));
    const { ownMethod: own, run } = visit;
    // A visit from an earlier release lacks the later parameters.
    return {
      ...visit,
      ownMethod: { ...own, settings: checkedSettings(algorithmById(own.algorithm), own.settings) },
      run: { ...run, settings: run.settings.map((each) => checkedSettings(algorithmById(run.algorithm), each)) },
    };
  } catch {
    return null;
  }
}

/** `visit` is missing until storage has been read. */
const useVisit = create<{ readonly visit?: Visit | null }>(() => ({}));

function lastVisit(): Visit | null {
  const { visit } = useVisit.getState();
  return visit === undefined ? storedVisit() : visit;
}

function setVisit(visit: Visit | null): void {
  useVisit.setState({ visit });
  if (isEmbedded()) return;
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(visit));
  } catch {
    // It holds until the page is closed.
  }
}

/** The settings in Watch, less what opening a run did to them. What the user has changed there since counts. */
export function ownMethod(watch = userConfig()): SolverConfig {
  const visit = lastVisit();
  if (visit?.run.algorithm !== watch.algorithm) return watch;
  const { ownMethod: own, run } = visit;
  const algorithm = algorithmById(watch.algorithm);
  const changes = Object.entries(watch.settings).filter(([key, value]) =>
    run.settings.every((each) => each[key] !== value),
  );
  if (changes.length === 0) return own;
  const preset = presetOf(algorithm, watch.settings);
  if (own.algorithm !== watch.algorithm || (preset && preset !== presetOf(algorithm, run.settings[0]))) return watch;
  return { ...own, settings: withChanges(algorithm, own.settings, Object.fromEntries(changes)) };
}

/** The user's instance, while an opened run keeps another one on screen. */
export function displacedInstance(): OwnInstance | null {
  const visit = lastVisit();
  if (!visit || visit.ownInstance.content === visit.run.content) return null;
  return contentIdOf(useSession.getState().open.instance) === visit.run.content ? visit.ownInstance : null;
}

/** That of the user's own instance. The instances that are added to an experiment take it. */
export function ownObjective(): ObjectiveChoice {
  const { objective, vehicleCost } = displacedInstance() ?? useSession.getState().open.instance;
  return { objective, vehicleCost };
}

/** Where a base that differs from Watch comes from. */
export function describeKept({ algorithm, settings }: SolverConfig): string {
  const since = changedKeys(lastVisit()?.ownMethod.settings ?? settings, settings);
  const changes = describeSettings(algorithmById(algorithm), settings, since);
  return `as before you opened a run${changes && `, but with ${changes} from Watch`}`;
}

/** With whether it differs from what Watch shows. */
export function useOwnMethod(): { readonly method: SolverConfig; readonly isKept: boolean } {
  useVisit();
  const watch = useUserConfig();
  const method = ownMethod(watch);
  const isSame = Object.entries(watch.settings).every(([key, value]) => method.settings[key] === value);
  return { method, isKept: method.algorithm !== watch.algorithm || !isSame };
}

/** Call it just before a run is opened to be looked at. */
export function keepOwnBase(instance: Instance, { algorithm, settings, changes }: Script): void {
  const { open } = useSession.getState();
  const { name, source } = open;
  setVisit({
    ownMethod: ownMethod(),
    ownInstance: displacedInstance() ?? {
      name,
      source,
      id: instanceIdOf(open),
      content: contentIdOf(open.instance),
      ...ownObjective(),
    },
    run: {
      algorithm,
      settings: [settings, ...changes.map((change) => change.settings)],
      content: contentIdOf(instance),
    },
  });
}

/** Makes what Watch shows the user's own. */
export const takeBaseFromWatch = (): void => setVisit(null);
