import { create } from 'zustand';
import { writeCsv } from '../../formats/csv';
import { benchmarks } from '../../instances/catalogue';
import { messageOf } from '../../model/input-error';
import { type Definition, type Kind, partsToAblate } from '../../run/experiment/definition';
import { readDefinition, writeDefinition } from '../../run/experiment/definition-file';
import { resultRows } from '../../run/experiment/results';
import { algorithmById } from '../../solver/algorithms';
import { download } from '../download';
import { showView } from '../navigation';
import { notify } from '../notices';
import { type Draft, type Method, readAxes, typedAxes } from './draft';
import { addExperiment, type Experiment, resume } from './experiments';
import { benchmarkChoice, type Choice, loadSubjects } from './subjects';

/** An experiment as the form describes it, before its instances are loaded. */
export type Design = Omit<Definition, 'instances'> & { readonly choices: readonly Choice[] };

/** Throws an `InputError` if the typed values are wrong. */
export function designOf(kind: Kind, draft: Draft, method: Method): Design {
  const { paperClass } = draft;
  const inPaper = benchmarks.filter((each) => each.paper && (paperClass === 'all' || each.class === paperClass));
  return {
    kind,
    ...method,
    seeds: draft.seeds[kind],
    axes: kind === 'sweep' ? readAxes(typedAxes(draft.axes, method), method) : [],
    parts: kind === 'ablation' ? partsToAblate(algorithmById(method.algorithm), method.settings) : [],
    choices: kind === 'paper' ? inPaper.map(benchmarkChoice) : draft.choices,
  };
}

/** How far the loading of a design's instances has come. */
export const useLoading = create<{ readonly loading: { readonly text: string; readonly cancel: () => void } | null }>(
  () => ({ loading: null }),
);

async function withDefinition({ choices, ...design }: Design, action: (definition: Definition) => void) {
  const cancellation = new AbortController();
  const report = (loaded: number) =>
    useLoading.setState({
      loading: { text: `Loading instance ${loaded + 1} of ${choices.length}`, cancel: () => cancellation.abort() },
    });
  try {
    action({ ...design, instances: await loadSubjects(choices, report, cancellation.signal) });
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
