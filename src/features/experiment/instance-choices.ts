import { nameOfFile, readInstance } from '../../formats';
import { assertFileSize } from '../../formats/common/limits';
import { type Benchmark, recogniseBenchmark } from '../../instances/catalogue';
import { examples } from '../../instances/examples';
import { generatedExamples } from '../../instances/examples/generated';
import { instanceIdOf } from '../../instances/fingerprint';
import { InputError, messageOf } from '../../model/input-error';
import type { Instance, NamedInstance } from '../../model/instance';
import { assertServable } from '../../model/servability';
import { bestKnownOf, loadBenchmark, recognisedBest } from '../../session/benchmarks';
import { loadBundled } from '../../session/bundled';
import type { OpenInstance } from '../../session/open-instance';
import { useSession } from '../../session/store';

/** An instance that an experiment may use. It is loaded only when the experiment starts. */
export interface Choice {
  readonly id: string;
  readonly label: string;
  readonly isFile?: boolean;
  load(signal: AbortSignal): OpenInstance | Promise<OpenInstance>;
}

export const ON_SCREEN: Choice = { id: 'on-screen', label: 'On screen', load: () => useSession.getState().open };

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
      const name = nameOfFile(file.name);
      const open = { name, instance, source: { kind: 'file' }, bestKnown: recognisedBest(reading) } as const;
      choices.push({ id: `file/${instanceIdOf(open)}`, label: name, isFile: true, load: () => open });
    } catch (error) {
      remarks.push(`${file.name} was not added. ${messageOf(error)}`);
    }
  }
  return { choices, remarks };
}

const origins = new WeakMap<Instance, OpenInstance>();

/** An instance chosen twice is taken once, as its runs would otherwise count twice as evidence. */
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
    subjects.set(instanceIdOf(open), { name: open.name, instance: open.instance });
  }
  return [...subjects.values()];
}

/** With its source and its record, which a saved experiment or a file gets back from the content. */
export function asOpenInstance(subject: NamedInstance): OpenInstance {
  const { name, instance } = subject;
  const { open } = useSession.getState();
  if (open.instance === instance) return open;
  const origin = origins.get(instance);
  if (origin) return origin;
  const benchmark = recogniseBenchmark(instance);
  return { name, instance, source: { kind: 'file' }, bestKnown: benchmark && bestKnownOf(benchmark, instance) };
}
