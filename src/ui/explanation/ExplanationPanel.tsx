import type { SidePanel } from '../../lessons/looks';
import { usePlayer, useWatch } from '../../session/watch';
import { Boundary } from '../common/Boundary';
import { lazyPanel } from '../common/lazy';
import { Segmented } from '../common/Segmented';
import { BestSolution } from './BestSolution';
import { Narration } from './Narration';
import { Pseudocode } from './Pseudocode';
import { Welcome } from './Welcome';

const MemoryPanel = lazyPanel(() => import('../memory/MemoryPanel'));

const TABS = [
  { value: 'steps', label: 'Method' },
  { value: 'memory', label: 'Memory' },
] as const;

function WholeExplanation() {
  const tab = useWatch((state) => state.tab);
  const hasBegun = usePlayer(({ frame }) => Boolean(frame?.tick));
  if (!hasBegun) return <Welcome />;
  return (
    <>
      <Segmented
        label="Explanation"
        className="small"
        options={TABS}
        value={tab}
        onChange={(next) => useWatch.setState({ tab: next })}
      />
      {tab === 'memory' ? <MemoryPanel /> : <Narration />}
      {tab === 'steps' && <Pseudocode />}
    </>
  );
}

function ChosenParts({ only }: { readonly only: readonly SidePanel[] }) {
  const hasMemory = only.some((panel) => !['best', 'step', 'pseudocode'].includes(panel));
  return (
    <>
      {hasMemory && <MemoryPanel only={only} />}
      {only.includes('step') && <Narration />}
      {only.includes('pseudocode') && <Pseudocode />}
    </>
  );
}

/** A lesson's page names the only parts that it wants. */
export function ExplanationPanel({ only }: { readonly only?: readonly SidePanel[] }) {
  return (
    <>
      {(!only || only.includes('best')) && <BestSolution />}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the keyboard must reach it */}
      <div className="explanation" tabIndex={0}>
        <Boundary name="The explanation">{only ? <ChosenParts only={only} /> : <WholeExplanation />}</Boundary>
      </div>
    </>
  );
}
