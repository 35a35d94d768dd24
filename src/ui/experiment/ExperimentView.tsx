import { useEffect } from 'react';
import { restoreExperiments } from '../../features/experiment/experiments';
import { useExperimentForm } from '../../features/experiment/form';
import { followPins, usePins } from '../../features/experiment/pins';
import { Boundary } from '../common/Boundary';
import { lazyPanel } from '../common/lazy';
import { Segmented } from '../common/Segmented';
import { DesignForm } from './DesignForm';
import { PinnedRuns } from './PinnedRuns';
import { ResultsPanel } from './ResultsPanel';
import './experiment.css';

// It starts two workers, which only a race needs.
const Race = lazyPanel(() => import('./Race'));

const TARGETS = [
  { value: 'watch', label: 'Watch' },
  { value: 'inspect', label: 'Inspect' },
] as const;

export default function ExperimentView() {
  const tab = useExperimentForm((state) => state.tab);
  const opensIn = useExperimentForm((state) => state.opensIn);
  const pinned = usePins((state) => state.pins.length);
  useEffect(() => {
    restoreExperiments();
    return followPins();
  }, []);
  const tabs = [
    { value: 'sweep', label: 'Sweep' },
    { value: 'ablation', label: 'Ablation' },
    { value: 'paper', label: 'The paper' },
    { value: 'race', label: 'Race' },
    { value: 'pins', label: pinned > 0 ? `Pinned (${pinned})` : 'Pinned' },
  ] as const;
  return (
    <div className="experiment">
      <div className="bar experiment-tabs">
        <Segmented
          label="Kind of experiment"
          options={tabs}
          value={tab}
          onChange={(next) => useExperimentForm.setState({ tab: next })}
        />
        <div className="bar small">
          <span className="muted">A click on a run opens it in</span>
          <Segmented
            label="Runs open in"
            options={TARGETS}
            value={opensIn}
            onChange={(next) => useExperimentForm.setState({ opensIn: next })}
          />
        </div>
      </div>
      <div className="experiment-body">
        <Boundary key={tab} name="This experiment">
          {tab === 'race' && <Race />}
          {tab === 'pins' && <PinnedRuns />}
          {tab !== 'race' && tab !== 'pins' && (
            <>
              <DesignForm kind={tab} />
              <ResultsPanel kind={tab} />
            </>
          )}
        </Boundary>
      </div>
    </div>
  );
}
