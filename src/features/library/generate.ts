import { nameOfFile } from '../../formats/common/file-name';
import type { Generated } from '../../instances/generator';
import { type GeneratorOptions, generatedName, type PairingOptions } from '../../instances/generator/options';
import { counted } from '../../model/wording';
import { reportWarnings } from '../../services/file-reports';
import { notify } from '../../services/notices';
import { withReader } from '../../services/reader-tasks';
import { showView } from '../../session/navigation';
import { changeSolutions, keepSolution } from '../../session/solutions';
import { useSession } from '../../session/store';
import { openInstance } from '../../session/work';
import { type Candidate, closeDialog } from './store';

const PROOF = 'Generator’s routes';

function show(name: string, { instance, solution }: Generated): void {
  openInstance({ name, instance, source: { kind: 'file' } });
  const id = keepSolution(PROOF, solution);
  closeDialog();
  const inspect = () => {
    if (useSession.getState().open.instance === instance) changeSolutions({ shown: id });
    showView('inspect');
  };
  notify({
    tone: 'info',
    title: 'The instance is ready',
    detail: `It has ${counted(instance.stops.length - 1, 'task')}. A solution with ${counted(solution.length, 'vehicle')} proves it feasible.`,
    action: { label: 'Inspect that solution', run: inspect },
  });
}

export function generate(options: GeneratorOptions): Promise<void> {
  return withReader('Generating', async (reader) =>
    show(generatedName(options), await reader.call((api) => api.generate(options))),
  );
}

export function pairUp({ file: { path, blob } }: Candidate, options: PairingOptions): Promise<void> {
  return withReader('Pairing up', async (reader) => {
    const paired = await reader.call((api) => api.pair(blob, options));
    show(`${nameOfFile(path)}-paired-${options.pairing}-seed${options.seed}`, paired);
    reportWarnings(path, paired.warnings);
  });
}
