import { needsSeeds } from '../../experiments/comparison';
import { warningsOf } from '../../experiments/coverage';
import { howRanked, rankingTable } from '../../experiments/result-tables';
import { addSeeds, type Experiment, seedsToAdd } from '../../features/experiment/experiments';
import { useExperimentForm } from '../../features/experiment/form';
import { counted } from '../../model/wording';
import { Segmented } from '../common/Segmented';
import { CopyTable } from '../copy-table/CopyTable';
import { BoxPlots } from './BoxPlots';
import { CostPlot } from './CostPlot';
import { HeatMap } from './HeatMap';
import { ALL_INSTANCES, type useFindings } from './use-findings';

const CHARTS = { heat: HeatMap, boxes: BoxPlots, cost: CostPlot };

interface Props {
  readonly experiment: Experiment;
  readonly findings: ReturnType<typeof useFindings>;
}

/** What a sweep or an ablation found, over all its instances or one. */
export function Findings({ experiment, findings }: Props) {
  const { data, coverage, conclusion, subjects, charts, chart, instance, setInstance } = findings;
  const { definition, ranking, records } = data;
  const isComplete = experiment.runs.every(({ index }) => experiment.results[index]);
  const more = seedsToAdd(experiment);
  const wantsSeeds = isComplete && more > 0 && ranking.variants.some(({ comparison }) => needsSeeds(comparison));
  const Chart = CHARTS[chart];
  return (
    <>
      <div className="bar">
        <p className="conclusion wide">{conclusion || (!isComplete && 'Results appear here as the runs end.')}</p>
        {wantsSeeds && (
          <button
            type="button"
            className="button compact primary"
            title="The runs so far are kept"
            onClick={() => addSeeds(experiment)}
          >
            Add {counted(more, 'seed')}
          </button>
        )}
      </div>
      <div className="bar small chart-choice">
        <Segmented
          label="Chart"
          options={charts}
          value={chart}
          onChange={(next) => useExperimentForm.setState({ chart: next })}
        />
        {definition.instances.length > 1 && (
          <select
            aria-label="Instances shown"
            value={instance}
            onChange={({ target }) => setInstance(Number(target.value))}
          >
            <option value={ALL_INSTANCES}>All {definition.instances.length} instances</option>
            {[...definition.instances.entries()].map(([index, { name }]) => (
              <option key={index} value={index}>
                {name}
              </option>
            ))}
          </select>
        )}
        <span className="wide" />
        <CopyTable
          name="Results by setting"
          table={() => rankingTable(coverage, ranking, records)}
          subjects={subjects}
        />
      </div>
      <Chart {...data} />
      <p className="small muted">
        {howRanked(ranking, records)} <span className="warnings">{warningsOf(coverage).join(' ')}</span>
      </p>
    </>
  );
}
