import { nameOfFile } from '../../formats/common/file-name';
import type { SortedFile } from '../../formats/dropped-files';
import { benchmarkNamed, knownNamed } from '../../instances/catalogue';
import { InputError } from '../../model/input-error';
import { attempt, fileNameOf, reportWarnings } from '../../services/file-reports';
import { notify } from '../../services/notices';
import { loadBenchmark } from '../../session/benchmarks';
import type { OpenInstance } from '../../session/open-instance';
import { openWhenReady } from '../../session/open-when-ready';
import { inspectSolution, labelOf } from '../../session/solutions';
import { useSession } from '../../session/store';
import { openInstance } from '../../session/work';

const bare = (name: string) => nameOfFile(name).toLowerCase();

/** Whether a solution's header means this instance. What a benchmark is known to be counts above its file's name. */
export function isNamed({ name, bestKnown }: Pick<OpenInstance, 'name' | 'bestKnown'>, stated: string): boolean {
  const wanted = bare(stated);
  return wanted === bare(bestKnown && knownNamed(wanted) ? bestKnown.name : name);
}

/** Shows a solution file against the instance on screen, and returns the reader's warnings. */
async function openSolution(label: string, blob: Blob): Promise<readonly string[]> {
  const [{ instanceNameOf, readSolution }, buffer] = await Promise.all([import('../../formats'), blob.arrayBuffer()]);
  const bytes = new Uint8Array(buffer);
  const { open } = useSession.getState();
  const name = open.bestKnown?.name ?? open.name;
  const named = instanceNameOf(bytes);
  const isForOther = named !== null && !isNamed(open, named);
  const mismatch = `It says that it solves ${named}, and was read against ${name}.`;
  try {
    const { solution, warnings } = readSolution(bytes, open.instance, { name });
    const given = labelOf(inspectSolution(label, solution));
    if (given !== label)
      notify({
        tone: 'info',
        title: `Opened as “${given}”`,
        detail: `Another solution is called ${label}. Both are kept.`,
      });
    return isForOther ? [mismatch, ...warnings] : warnings;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const context = isForOther ? mismatch : `It was read against ${name}.`;
    throw new InputError(`${error.message}\n${context} Open a solution together with its instance, or after it.`);
  }
}

/** For a file that did not look like a solution. Only the instance on screen can tell, as it does for `check`. */
export async function opensAsSolution({ path, blob }: SortedFile): Promise<boolean> {
  try {
    reportWarnings(path, await openSolution(fileNameOf(path), blob));
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Files of one name are told apart by their folders. */
export async function openSolutions(solutions: readonly SortedFile[]): Promise<void> {
  for (const { path, blob } of solutions) {
    const hasNamesake = solutions.some((other) => other.path !== path && fileNameOf(other.path) === fileNameOf(path));
    await attempt(path, () => openSolution(hasNamesake ? path.split('/').slice(-2).join('/') : fileNameOf(path), blob));
  }
}

/** Solutions that came without an instance. If they all name another benchmark instance, that one is opened. */
export async function openLoneSolutions(solutions: readonly SortedFile[]): Promise<void> {
  const named = new Set(solutions.map(({ solves }) => benchmarkNamed(nameOfFile(solves ?? ''))?.name));
  const [name] = named;
  const isOpen = name && isNamed(useSession.getState().open, name);
  if (!name || named.size > 1 || isOpen) return openSolutions(solutions);
  const openBoth = async (download: boolean) => {
    await openWhenReady({
      what: name,
      load: (signal) => loadBenchmark(name, { download, signal }),
      show(benchmark) {
        openInstance(benchmark);
        return openSolutions(solutions);
      },
    });
    return [];
  };
  await openBoth(false).catch(async () => {
    await openSolutions(solutions);
    notify({
      tone: 'info',
      title: `${name} is in the benchmark catalogue`,
      action: { label: `Download ${name} for this solution`, run: () => attempt(name, () => openBoth(true)) },
    });
  });
}
