import { ChevronDown } from 'lucide-react';
import { showLibrary } from '../../state/library/store';
import { dismissAll } from '../../state/notices';
import { useWorkspace } from '../../state/workspace';

export function InstancePicker() {
  const name = useWorkspace((state) => state.open.name);
  return (
    <button
      type="button"
      className="button instance-picker"
      title={`${name}: choose, generate or edit an instance`}
      aria-haspopup="dialog"
      onClick={() => {
        // They are about the instance that is being left.
        dismissAll();
        showLibrary();
      }}
    >
      <span className="visually-hidden">Instance: </span>
      <span>{name}</span>
      <ChevronDown />
    </button>
  );
}
