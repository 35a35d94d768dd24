import { useMemo, useState } from 'react';
import { experimentCaption } from '../../experiments/captions';
import { isUnfinished, warningsOf } from '../../experiments/coverage';
import { conclusionOf, describeFindings, earlierSeedsNotes, rankVariants } from '../../experiments/ranking';
import { recordOf } from '../../experiments/records';
import { howRanked } from '../../experiments/result-tables';
import type { SolvedRun } from '../../experiments/results';
import type { Experiment } from '../../features/experiment/experiments';
import { useExperimentForm } from '../../features/experiment/form';
import { asOpenInstance } from '../../features/experiment/instance-choices';
import { useProofs } from '../../session/proofs';
import { boxChart } from './pictures/box-chart';
import { costChart } from './pictures/cost-chart';
import { figureExports } from './pictures/figure';
import { heatChart } from './pictures/heat-chart';

export const ALL_INSTANCES = -1;

const CHARTS = [
  { value: 'heat', label: 'Heat map', draw: heatChart },
  { value: 'boxes', label: 'Box plots', draw: boxChart },
  { value: 'cost', label: 'Quality and time', draw: costChart },
] as const;

/** What is chosen to be seen of an experiment, and the exports of just that. */
export function useFindings(experiment: Experiment, solved: readonly SolvedRun[]) {
  const { definition, entry, results } = experiment;
  const [instance, setInstance] = useState(ALL_INSTANCES);
  const charts = CHARTS.filter(({ value }) => value !== 'heat' || definition.axes.length === 2);
  const wanted = useExperimentForm((state) => state.chart);
  const chart = charts.find(({ value }) => value === wanted) ?? charts[0];
  const isShown = (index: number) => instance === ALL_INSTANCES || index === instance;
  const known = useMemo(() => definition.instances.map((subject) => asOpenInstance(subject).bestKnown), [definition]);
  const proofs = useProofs().byInstance;
  const records = definition.instances.map((subject, index) => {
    const proof = proofs.get(subject.instance);
    const scores = proof
      ? [...solved.filter((run) => run.instance === index && run.feasible), ...(proof.best ? [proof.best] : [])]
      : [];
    return isShown(index) ? recordOf(known[index], proof?.bounds, scores) : undefined;
  });
  const runs = useMemo(
    () => solved.filter((run) => instance === ALL_INSTANCES || run.instance === instance),
    [solved, instance],
  );
  const ranking = useMemo(() => rankVariants(definition, runs), [definition, runs]);
  const data = { definition, ranking, records };
  const subjects = definition.instances.filter((_, index) => isShown(index));
  const coverage = { definition, results, runs: experiment.runs.filter((run) => isShown(run.instance)) };
  const found = conclusionOf(definition, ranking);
  const conclusion = found && isUnfinished(coverage) ? `So far: ${found}` : found;
  const figure = () => ({
    ...chart.draw(data),
    title: entry.title,
    subtitle: chart.label,
    warnings: [...warningsOf(coverage), ...earlierSeedsNotes(ranking)],
    caption: [`${describeFindings(definition, ranking)} ${howRanked(ranking, records)}`, experimentCaption(coverage)],
    subjects,
  });
  const hasPicture = definition.kind !== 'paper' && runs.length > 0;
  const exports = hasPicture ? figureExports(chart.label, `${definition.kind}-${chart.value}`, figure) : [];
  return { data, coverage, conclusion, subjects, charts, chart: chart.value, instance, setInstance, exports };
}
