import { Plus, Redo2, RotateCcw, Undo2 } from 'lucide-react';
import type { ByHand } from '../../features/by-hand/planning';
import { clearPlan, redoChoice, takeNextVehicle, undoChoice } from '../../features/by-hand/planning';
import { promptFor } from '../../features/by-hand/prompt';
import { CaveatNote } from '../caveats/CaveatNote';
import { IconButton } from '../common/IconButton';

/** Says what to do next or which rule is broken. Its buttons keep the keyboard's focus when they have nothing to do. */
export function Coach({ open, plan, past, future, refusal }: ByHand) {
  const prompt = promptFor(open.instance, plan);
  const { tone, headline, detail } = refusal ? { tone: 'refused', headline: refusal, detail: '' } : prompt;
  const isEmpty = plan.routes.length === 0;
  return (
    <div className="by-hand-coach">
      <div className="by-hand-prompt" role="status" aria-label="What to do" data-tone={tone}>
        <strong>{headline}</strong> <span>{detail}</span>
      </div>
      <CaveatNote subjects={[open]} />
      <div className="by-hand-tools">
        <button
          type="button"
          className={tone === 'broken' ? 'button primary' : 'button'}
          title="Undo (Ctrl+Z)"
          data-repeats
          aria-disabled={isEmpty && past.length === 0}
          onClick={undoChoice}
        >
          <Undo2 />
          Undo
        </button>
        <IconButton
          label="Redo"
          hint="Ctrl+Y"
          Icon={Redo2}
          data-repeats
          aria-disabled={future.length === 0}
          onClick={redoChoice}
        />
        <button type="button" className="button" aria-disabled={isEmpty} onClick={isEmpty ? undefined : clearPlan}>
          <RotateCcw />
          {prompt.tone === 'done' ? 'Try again' : 'Clear'}
        </button>
        {prompt.tone !== 'done' && (
          <button type="button" className="button" aria-disabled={isEmpty} onClick={takeNextVehicle}>
            <Plus />
            Another vehicle
          </button>
        )}
      </div>
    </div>
  );
}
