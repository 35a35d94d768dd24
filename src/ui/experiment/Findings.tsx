import { useMemo, useState } from 'react';
import type { Definition } from '../../experiments/definition';
import { conclusionOf, rankVariants } from '../../experiments/ranking';
import type { SolvedRun } from '../../experiments/results';
import { counted } from '../../model/wording';
import { Segmented } from '../common/Segmented';
import { BoxPlots } from './BoxPlots';
import { HeatMap } from './HeatMap';

const ALL = -1;
const CHARTS = [
  { value: 'heat', label: 'Heat map' },
  { value: 'boxes', label: 'Box plots' },
] as const;

/** What a sweep or an ablation found, over all its instances or one. */
export function Findings({
  definition,
  solved,
}: {
  readonly definition: Definition;
  readonly solved: readonly SolvedRun[];
}) {
  const [instance, setInstance] = useState(ALL);
  const isGrid = definition.axes.length === 2;
  const [chart, setChart] = useState<'heat' | 'boxes'>(isGrid ? 'heat' : 'boxes');
  const ranking = useMemo(
    () =>
      rankVariants(
        definition,
        solved.filter((run) => instance === ALL || run.instance === instance),
      ),
    [definition, solved, instance],
  );
  const infeasible = solved.filter((run) => !run.feasible).length;
  const Chart = chart === 'heat' ? HeatMap : BoxPlots;
  return (
    <>
      <div className="bar">
        <p className="conclusion wide">{conclusionOf(definition, ranking) || 'Results appear here as the runs end.'}</p>
        {definition.instances.length > 1 && (
          <select
            aria-label="Instances shown"
            value={instance}
            onChange={({ target }) => setInstance(Number(target.value))}
          >
            <option value={ALL}>All {definition.instances.length} instances</option>
            {[...definition.instances.entries()].map(([index, { name }]) => (
              <option key={index} value={index}>
                {name}
              </option>
            ))}
          </select>
        )}
        {isGrid && <Segmented label="Chart" options={CHARTS} value={chart} onChange={setChart} />}
      </div>
      <Chart definition={definition} ranking={ranking} />
      <p className="small muted">
        Fewer vehicles rank first. A mean distance covers only the runs with that setting's smallest fleet.{' '}
        {ranking.pooled &&
          'Across instances, vehicles count from the fewest found, and distance from the shortest run with as many. '}
        Noise is judged by 95% intervals of Student's t, paired by instance and seed.{' '}
        {infeasible > 0 && (
          <span className="bad">
            {counted(infeasible, 'run')} ended infeasible, as with more vehicles than the fleet has.
          </span>
        )}
      </p>
    </>
  );
}
