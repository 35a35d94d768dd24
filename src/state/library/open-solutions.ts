import { nameOfFile } from '../../formats/file-name';
import type { SortedFile } from '../../formats/heap';
import { benchmarkNamed } from '../../instances/catalogue';
import { notify } from '../notices';
import { openInstance, useWorkspace } from '../workspace';
import { attempt, fileNameOf } from './attempt';
import { loadBenchmark } from './benchmarks';
import { isNamed } from './is-named';

/** Shows solutions against the instance on screen. */
export async function openSolutions(solutions: readonly SortedFile[]): Promise<void> {
  for (const { path, blob } of solutions) {
    await attempt(path, async () => {
      const [{ openSolution }, buffer] = await Promise.all([import('../inspect/open-solution'), blob.arrayBuffer()]);
      return openSolution(fileNameOf(path), new Uint8Array(buffer));
    });
  }
}

/** Solutions that came without an instance. If they all name another benchmark instance, that one is opened. */
export async function openLoneSolutions(solutions: readonly SortedFile[]): Promise<void> {
  const named = new Set(solutions.map(({ solves }) => benchmarkNamed(nameOfFile(solves ?? ''))?.name));
  const [name] = named;
  const isOpen = name && isNamed(useWorkspace.getState().open, name);
  if (!name || named.size > 1 || isOpen) return openSolutions(solutions);
  const openBoth = async (download: boolean) => {
    openInstance(await loadBenchmark(name, { download }));
    await openSolutions(solutions);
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
