import { useState } from 'react';
import { compareRuns, type SolvedRun } from '../../experiments/results';
import { useQueue } from '../../features/experiment/runner';
import type { NamedInstance } from '../../model/instance';
import { resultText } from '../../model/objective-wording';
import { CaveatNote } from '../caveats/CaveatNote';
import { ProofWithDialog } from '../proof/ProofWithDialog';
import { useJudged } from '../proof/use-judged';

interface Props {
  readonly instances: readonly NamedInstance[];
  readonly solved: readonly SolvedRun[];
}

/** The verdict on each instance's best run. Many instances take a while, so they are proved only once unfolded. */
export function BestRunProofs({ instances, solved }: Props) {
  const [isOpen, setOpen] = useState(instances.length === 1);
  const isRunning = useQueue(({ tasks }) => tasks.length > 0);
  if (isRunning || solved.length === 0) return null;
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="caption">How good is the best run?</summary>
      {isOpen &&
        instances.map((named, index) => {
          const [best] = solved.filter(({ instance }) => instance === index).sort(compareRuns);
          return best && <BestRun key={best.index} named={named} best={best} isOneOfMany={instances.length > 1} />;
        })}
    </details>
  );
}

interface RunProps {
  readonly named: NamedInstance;
  readonly best: SolvedRun;
  /** The note above the results then has no room for each instance. */
  readonly isOneOfMany: boolean;
}

function BestRun({ named, best, isOneOfMany }: RunProps) {
  const { judged } = useJudged(named, best.solution);
  return (
    <div className="best-run-proof">
      <p className="small">
        <strong>{named.name}</strong>: {resultText(named.instance, best)}
      </p>
      {isOneOfMany && <CaveatNote subjects={[named]} />}
      {judged && <ProofWithDialog named={named} judged={judged} />}
    </div>
  );
}
