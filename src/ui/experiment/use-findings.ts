import { useMemo, useState } from 'react';
import { experimentCaption } from '../../experiments/captions';
import { HOW_JUDGED } from '../../experiments/comparison';
import { conclusionOf, rankVariants } from '../../experiments/ranking';
import { recordOf } from '../../experiments/records';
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
export function useFindings({ definition, entry }: Experiment, solved: readonly SolvedRun[]) {
  const [instance, setInstance] = useState(ALL_INSTANCES);
  const charts = CHARTS.filter(({ value }) => value !== 'heat' || definition.axes.length === 2);
  const wanted = useExperimentForm((state) => state.chart);
  const chart = charts.find(({ value }) => value === wanted) ?? charts[0];
  const isShown = (index: number) => instance === ALL_INSTANCES || index === instance;
  const known = useMemo(() => definition.instances.map((subject) => asOpenInstance(subject).bestKnown), [definition]);
  const proofs = useProofs().byInstance;
  const records = definition.instances.map((subject, index) => {
    const proof = proofs.get(subject.instance);
    const results = proof
      ? [...solved.filter((run) => run.instance === index && run.feasible), ...(proof.best ? [proof.best] : [])]
      : [];
    return isShown(index) ? recordOf(known[index], proof?.bounds, results) : undefined;
  });
  const runs = useMemo(
    () => solved.filter((run) => instance === ALL_INSTANCES || run.instance === instance),
    [solved, instance],
  );
  const ranking = useMemo(() => rankVariants(definition, runs), [definition, runs]);
  const data = { definition, ranking, records };
  const subjects = definition.instances.filter((_, index) => isShown(index));
  const figure = () => ({
    ...chart.draw(data),
    title: entry.title,
    subtitle: chart.label,
    caption: [
      `${conclusionOf(definition, ranking)} ${definition.axes.length + definition.parts.length > 0 ? HOW_JUDGED : ''}`,
      experimentCaption(definition, subjects, runs.length).join(' '),
    ],
    subjects,
  });
  const hasPicture = definition.kind !== 'paper' && runs.length > 0;
  const exports = hasPicture ? figureExports(chart.label, `${definition.kind}-${chart.value}`, figure) : [];
  return { data, subjects, charts, chart: chart.value, instance, setInstance, exports };
}
