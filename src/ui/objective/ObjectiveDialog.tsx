import { useState } from 'react';
import { createPortal } from 'react-dom';
import { changeObjective } from '../../app/change-objective';
import type { ObjectiveChoice } from '../../model/instance';
import { counted } from '../../model/wording';
import { useSession } from '../../session/store';
import { Dialog } from '../common/Dialog';
import { reporting } from '../common/reporting';
import { ObjectiveFields } from './ObjectiveFields';

export default function ObjectiveDialog({ onClose }: { readonly onClose: () => void }) {
  const { instance } = useSession((state) => state.open);
  const [choice, setChoice] = useState<ObjectiveChoice>(instance);
  const vehicles = instance.fleet === null ? 'any number of vehicles' : `up to ${counted(instance.fleet, 'vehicle')}`;
  const help = {
    objective: choice.objective
      ? `The ${choice.vehicleCost ? 'cheapest' : 'shortest'} plan wins, with ${vehicles}.`
      : 'One vehicle fewer beats any distance, as in the paper and the benchmarks’ records.',
    vehicleCost: 'Each vehicle in use adds this much to the distance.',
  };
  const apply = reporting('The objective was not changed', async () => {
    await changeObjective(choice);
    onClose();
  });
  // Its button stands in a line of small print.
  return createPortal(
    <Dialog title="What makes a solution better?" width={30} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          apply();
        }}
      >
        <ObjectiveFields choice={choice} onChange={setChoice} help={help} />
        <div className="library-bar">
          <p className="small muted">Your solutions come along. Change back, and your run is as you left it.</p>
          <button type="submit" className="button primary">
            Use this objective
          </button>
        </div>
      </form>
    </Dialog>,
    document.body,
  );
}
