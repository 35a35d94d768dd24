import { nameOfFile } from '../../formats/file-name';
import type { Generated } from '../../instances/generator';
import { type GeneratorOptions, generatedName, type PairingOptions } from '../../instances/generator/options';
import { counted } from '../../model/wording';
import { useInspect } from '../inspect/store';
import { showView } from '../navigation';
import { notify } from '../notices';
import { openInstance } from '../workspace';
import { reportWarnings } from './attempt';
import { runJob } from './jobs';
import { type Candidate, closeDialog } from './store';

const PROOF = 'Generator’s routes';

function show(name: string, { instance, solution }: Generated): void {
  openInstance({ name, instance, source: { kind: 'file' } });
  useInspect.setState({ opened: [{ label: PROOF, solution }] });
  closeDialog();
  const inspect = () => {
    useInspect.setState(({ opened, shown }) => ({
      shown: opened.some((other) => other.solution === solution) ? `opened:${PROOF}` : shown,
    }));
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
  return runJob('Generating', async (reader) =>
    show(generatedName(options), await reader.call((api) => api.generate(options))),
  );
}

export function pairUp({ file: { path, blob } }: Candidate, options: PairingOptions): Promise<void> {
  return runJob('Pairing up', async (reader) => {
    const paired = await reader.call((api) => api.pair(blob, options));
    show(`${nameOfFile(path)}-paired-${options.pairing}-seed${options.seed}`, paired);
    reportWarnings(path, paired.warnings);
  });
}
