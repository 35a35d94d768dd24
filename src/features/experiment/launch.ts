import { create } from 'zustand';
import { readDefinition, writeDefinition } from '../../documents/experiment-file';
import { type Definition, type Kind, partsToAblate } from '../../experiments/definition';
import { resultRows } from '../../experiments/results';
import { writeCsv } from '../../formats/text/csv';
import { benchmarks } from '../../instances/catalogue';
import { messageOf } from '../../model/input-error';
import type { SolverConfig } from '../../run/script';
import { download } from '../../services/download';
import { notify } from '../../services/notices';
import { showView } from '../../session/navigation';
import { algorithmById } from '../../solver/algorithms';
import { addExperiment, type Experiment, resume } from './experiments';
import type { ExperimentForm } from './form';
import { readAxes, typedAxes } from './form';
import { benchmarkChoice, type Choice, loadInstances, withOwnObjective } from './instance-choices';

/** An experiment as the form describes it, before its instances are loaded. */
export type Design = Omit<Definition, 'instances'> & { readonly choices: readonly Choice[] };

/** Throws an `InputError` if the typed values are wrong. */
export function designOf(kind: Kind, form: ExperimentForm, method: SolverConfig): Design {
  const { paperClass } = form;
  const inPaper = benchmarks.filter((each) => each.paper && (paperClass === 'all' || each.class === paperClass));
  return {
    kind,
    ...method,
    seeds: form.seeds[kind],
    axes: kind === 'sweep' ? readAxes(typedAxes(form.axes, method), method) : [],
    parts: kind === 'ablation' ? partsToAblate(algorithmById(method.algorithm), method.settings) : [],
    choices: kind === 'paper' ? inPaper.map(benchmarkChoice) : form.choices.map(withOwnObjective),
  };
}

/** How far the loading of a design's instances has come. */
export const useLoading = create<{ readonly loading: { readonly text: string; readonly cancel: () => void } | null }>(
  () => ({ loading: null }),
);

async function withDefinition({ choices, ...design }: Design, action: (definition: Definition) => void) {
  if (useLoading.getState().loading) return;
  const cancellation = new AbortController();
  const report = (loaded: number) =>
    useLoading.setState({
      loading: { text: `Loading instance ${loaded + 1} of ${choices.length}`, cancel: () => cancellation.abort() },
    });
  try {
    action({ ...design, instances: await loadInstances(choices, report, cancellation.signal) });
  } catch (error) {
    if (!cancellation.signal.aborted)
      notify({ tone: 'error', title: 'The experiment could not be set up', detail: messageOf(error) });
  } finally {
    useLoading.setState({ loading: null });
  }
}

export const launch = (design: Design): Promise<void> =>
  withDefinition(design, (definition) => resume(addExperiment(definition)));

export function exportDefinition(definition: Definition): void {
  download(`${definition.kind}.experiment.json`, writeDefinition(definition), 'application/json');
}

export const exportDesign = (design: Design): Promise<void> => withDefinition(design, exportDefinition);

export function exportResults({ definition, runs, results }: Experiment): void {
  download(`${definition.kind}.csv`, writeCsv(resultRows(definition, runs, results)), 'text/csv');
}

/** Shows a definition from a file, ready to be run. */
export async function openDefinition(file: Blob): Promise<void> {
  addExperiment(readDefinition(new Uint8Array(await file.arrayBuffer())));
  showView('experiment');
}
