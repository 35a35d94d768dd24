import { useWatch } from '../../session/watch';
import { Boundary } from '../common/Boundary';
import { Segmented } from '../common/Segmented';
import { MemoryPanel } from '../memory/MemoryPanel';
import { BestSolution } from './BestSolution';
import { Narration } from './Narration';
import { Pseudocode } from './Pseudocode';

const TABS = [
  { value: 'steps', label: 'Method' },
  { value: 'memory', label: 'Memory' },
] as const;

export function ExplanationPanel() {
  const tab = useWatch((state) => state.tab);
  return (
    <>
      <BestSolution />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the keyboard must reach it */}
      <div className="explanation" tabIndex={0}>
        <Segmented
          label="Explanation"
          className="small"
          options={TABS}
          value={tab}
          onChange={(next) => useWatch.setState({ tab: next })}
        />
        <Boundary name="The explanation">
          {tab === 'memory' ? <MemoryPanel /> : <Pseudocode />}
          {tab === 'steps' && <Narration />}
        </Boundary>
      </div>
    </>
  );
}
