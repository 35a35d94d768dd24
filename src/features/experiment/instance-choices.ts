import { contentIdOf, toldApart } from '../../experiments/namesakes';
import { nameOfFile, readInstance } from '../../formats';
import { assertFileSize } from '../../formats/common/limits';
import { type Benchmark, recogniseBenchmark } from '../../instances/catalogue';
import { examples } from '../../instances/examples';
import { generatedExamples } from '../../instances/examples/generated';
import { instanceIdOf } from '../../instances/fingerprint';
import { InputError, messageOf } from '../../model/input-error';
import type { Instance, NamedInstance } from '../../model/instance';
import { objectivePhrase } from '../../model/objective-wording';
import { assertServable } from '../../model/servability';
import { withTravel } from '../../model/travel';
import { readRecord } from '../../services/storage/records';
import { instanceRecord } from '../../services/storage/work-records';
import { bestKnownOf, loadBenchmark, recognisedBest, underObjective } from '../../session/benchmarks';
import { loadBundled } from '../../session/bundled';
import type { OpenInstance } from '../../session/open-instance';
import { useSession } from '../../session/store';
import { displacedInstance, type OwnInstance, ownObjective } from './own-base';

/** An instance that an experiment may use. It is loaded only when the experiment starts. */
export interface Choice {
  readonly id: string;
  readonly label: string;
  /** A user's file, which is loaded already. */
  readonly file?: NamedInstance;
  load(signal: AbortSignal): OpenInstance | Promise<OpenInstance>;
}

async function loadAgain({ name, source, id }: OwnInstance, signal: AbortSignal): Promise<OpenInstance> {
  if (source.kind === 'bundled') return loadBundled(source.id);
  if (source.kind === 'catalogue') return loadBenchmark(source.name, { signal });
  const stored = await readRecord(instanceRecord(id));
  if (!stored) throw new InputError(`${name} is no longer saved. Open it again, or choose another instance.`);
  return asOpenInstance({ name, instance: withTravel(stored) });
}

/** The user's own instance, which is not that of a run that they only look at. */
export const ON_SCREEN: Choice = {
  id: 'on-screen',
  label: 'On screen',
  load(signal) {
    const own = displacedInstance();
    return own ? loadAgain(own, signal) : useSession.getState().open;
  },
};

export const exampleChoices: readonly Choice[] = [...examples, ...generatedExamples].map(({ id, label }) => ({
  id: `example/${id}`,
  label,
  load: () => loadBundled(id),
}));

export function benchmarkChoice({ name }: Benchmark): Choice {
  return { id: `benchmark/${name}`, label: name, load: (signal) => loadBenchmark(name, { signal }) };
}

/** A file that cannot be read is left out, with its cause among the remarks. */
export async function fileChoices(files: readonly File[]): Promise<{ choices: Choice[]; remarks: string[] }> {
  const remarks: string[] = [];
  const choices: Choice[] = [];
  for (const file of files) {
    try {
      assertFileSize(file.size);
      const reading = readInstance(new Uint8Array(await file.arrayBuffer()));
      const { instance, warnings } = reading;
      assertServable(instance);
      remarks.push(...warnings.map((warning) => `${file.name}: ${warning}`));
      if (instance.objective) remarks.push(`${file.name} keeps its own objective: ${objectivePhrase(instance)}.`);
      const name = nameOfFile(file.name);
      const open = { name, instance, source: { kind: 'file' }, bestKnown: recognisedBest(reading) } as const;
      choices.push({ id: `file/${instanceIdOf(open)}`, label: name, file: open, load: () => open });
    } catch (error) {
      remarks.push(`${file.name} was not added. ${messageOf(error)}`);
    }
  }
  return { choices, remarks };
}

/** With the objective of the instance on screen, unless it states one. */
export function withOwnObjective(choice: Choice): Choice {
  const own = ownObjective();
  const load = async (signal: AbortSignal): Promise<OpenInstance> => {
    const open = await choice.load(signal);
    return own.objective && !open.instance.objective ? underObjective(open, own) : open;
  };
  return { ...choice, load };
}

const origins = new WeakMap<Instance, OpenInstance>();

/** An instance chosen twice, by any name, is taken once, as its runs would otherwise count twice as evidence. */
export async function loadInstances(
  choices: readonly Choice[],
  onProgress: (loaded: number) => void,
  signal: AbortSignal,
): Promise<NamedInstance[]> {
  const subjects = new Map<string, NamedInstance>();
  for (const [index, choice] of choices.entries()) {
    onProgress(index);
    const open = await choice.load(signal);
    // Building the examples is synchronous, and the page must get its turn in between.
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    if (open.instance.stops.length === 1) throw new InputError(`${open.name} has no requests.`);
    origins.set(open.instance, open);
    const id = contentIdOf(open.instance);
    if (!subjects.has(id)) subjects.set(id, { name: open.name, instance: open.instance });
  }
  return toldApart([...subjects.values()]);
}

/** With its source and its record, which a saved experiment or a file gets back from the content. */
export function asOpenInstance(subject: NamedInstance): OpenInstance {
  const { name, instance } = subject;
  const { open } = useSession.getState();
  if (open.instance === instance || (open.name === name && contentIdOf(open.instance) === contentIdOf(instance)))
    return open;
  const origin = origins.get(instance);
  if (origin) return origin;
  const benchmark = recogniseBenchmark(instance);
  return { name, instance, source: { kind: 'file' }, bestKnown: benchmark && bestKnownOf(benchmark, instance) };
}
