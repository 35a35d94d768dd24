// An experiment is stored as an entry, a definition and a record per run, so that a result costs one small write.

import { definitionFromJson, definitionToJson } from '../../documents/experiment-file';
import type { ProjectExperiment } from '../../documents/project-file';
import { type Entry, entryFromJson, resultFromJson, resultToJson } from '../../documents/stored-experiments';
import { type Definition, plannedRuns } from '../../experiments/definition';
import { markOf } from '../../experiments/namesakes';
import type { RunResult } from '../../experiments/results';
import { VERSIONED_BY_INSTANCE } from '../../formats/common/versions';
import { counted } from '../../model/wording';
import { parametersOf } from '../../run/settings';
import { listKeys, newId, readRecord, writeRecord } from '../../services/storage/records';
import { algorithmById } from '../../solver/algorithms';

const ENTRIES = 'experiment-entry/';
const folderOf = ({ id }: Entry) => `experiment/${id}/`;

/** One tab at a time runs an experiment, and a run always gives the same result, so the later write may stand. */
const record = (key: string) =>
  ({ key, ...VERSIONED_BY_INSTANCE, label: 'A saved experiment', onConflict: 'replace' }) as const;

export function entryFor({ kind, algorithm, axes, instances }: Definition): Entry {
  const parameters = parametersOf(algorithmById(algorithm));
  const swept = axes.map(({ key }) => parameters[key].label).join(' × ') || 'Seeds';
  const what = { sweep: swept, ablation: 'Ablation', paper: 'The paper’s results' }[kind];
  const where = instances.length === 1 ? instances[0].name : counted(instances.length, 'instance');
  return {
    id: newId(),
    kind,
    title: `${what} on ${where}`,
    created: Date.now(),
    running: false,
    mark: markOf(instances),
  };
}

export const saveEntry = (entry: Entry) => writeRecord(record(ENTRIES + entry.id), entry);

export function saveDefinition(entry: Entry, definition: Definition): void {
  writeRecord(record(`${folderOf(entry)}definition`), definitionToJson(definition));
  saveEntry(entry);
}

export const saveResult = (entry: Entry, index: number, result: RunResult) =>
  writeRecord(record(`${folderOf(entry)}run/${index}`), resultToJson(result));

/** Newest first. */
export async function loadEntries(): Promise<Entry[]> {
  const keys = await listKeys(ENTRIES);
  const entries = await Promise.all(keys.map((key) => readRecord({ ...record(key), parse: entryFromJson })));
  return entries.filter((entry) => entry !== null).sort((a, b) => b.created - a.created);
}

/** A result that is missing or damaged counts as not yet run. */
export async function loadExperiment(entry: Entry) {
  const definition = await readRecord({ ...record(`${folderOf(entry)}definition`), parse: definitionFromJson });
  if (!definition) throw new Error('Its definition is not in this browser’s storage.');
  const runs = plannedRuns(definition);
  const stored = new Set(await listKeys(folderOf(entry)));
  const results = await Promise.all(
    runs.map(async ({ index, instance }) => {
      const key = `${folderOf(entry)}run/${index}`;
      const parse = (json: unknown) => resultFromJson(json, definition.instances[instance].instance);
      return (stored.has(key) && (await readRecord({ ...record(key), parse }))) || undefined;
    }),
  );
  return { definition, runs, results };
}

/** The entry comes last, so that it is never restored before what it lists. */
export const keysOf = async (entry: Entry): Promise<string[]> => [
  ...(await listKeys(folderOf(entry))),
  ENTRIES + entry.id,
];

/** Every saved experiment that can be read, as a project file holds it. */
export async function exportExperiments(): Promise<ProjectExperiment[]> {
  const exported = [];
  for (const entry of await loadEntries()) {
    const loaded = await loadExperiment(entry).catch(() => null);
    if (!loaded) continue;
    const results = loaded.results.map((result) => (result ? resultToJson(result) : null));
    exported.push({ entry: { ...entry, running: false }, definition: definitionToJson(loaded.definition), results });
  }
  return exported;
}

/** Adds what is not here yet, and replaces nothing. */
export async function importExperiment({ entry, definition, results }: ProjectExperiment): Promise<void> {
  const present = new Set([...(await listKeys(folderOf(entry))), ...(await listKeys(ENTRIES + entry.id))]);
  const records = [
    [`${folderOf(entry)}definition`, definition],
    ...results.map((result, index) => [`${folderOf(entry)}run/${index}`, result] as const),
    [ENTRIES + entry.id, { ...entry, running: false }],
  ] as const;
  await Promise.all(records.map(([key, data]) => data && !present.has(key) && writeRecord(record(key), data)));
}
