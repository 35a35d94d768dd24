import { ChevronDown } from 'lucide-react';
import { examples } from '../../instances/examples';
import { fromExample, openInstance, useWorkspace } from '../../state/workspace';
import { Menu } from '../common/Menu';

const ITEMS = examples.map((example) => ({
  label: example.label,
  hint: example.description,
  run: () => openInstance(fromExample(example)),
}));

export function InstancePicker() {
  const name = useWorkspace((state) => state.open.name);
  return (
    <Menu className="button instance-picker" title="Choose an instance" items={ITEMS}>
      <span className="visually-hidden">Instance: </span>
      <span>{name}</span>
      <ChevronDown />
    </Menu>
  );
}
