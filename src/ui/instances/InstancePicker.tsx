import { ChevronDown } from 'lucide-react';
import { showLibrary } from '../../features/library/store';
import { dismissRemarks } from '../../services/notices';
import { useSession } from '../../session/store';

export function InstancePicker() {
  const name = useSession((state) => state.open.name);
  return (
    <button
      type="button"
      className="button instance-picker"
      title={`${name}: choose, generate or edit an instance`}
      aria-haspopup="dialog"
      onClick={() => {
        // They are about the instance that is being left.
        dismissRemarks();
        showLibrary();
      }}
    >
      <span className="visually-hidden">Instance: </span>
      <span>{name}</span>
      <ChevronDown />
    </button>
  );
}
