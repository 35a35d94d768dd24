import type { ObjectiveChoice } from '../../model/instance';
import { figureFrom } from '../../model/typed-figures';
import { SelectEntry, TypedEntry } from '../common/Entry';
import '../common/forms.css';

interface Props {
  readonly choice: ObjectiveChoice;
  readonly onChange: (choice: ObjectiveChoice) => void;
  readonly help?: { readonly objective: string; readonly vehicleCost: string };
}

const readCost = (text: string) => (text.trim() ? figureFrom(text, { min: 0 }) : 0);

export function ObjectiveFields({ choice: { objective, vehicleCost = 0 }, onChange, help }: Props) {
  return (
    <>
      <SelectEntry
        label="Objective"
        help={help?.objective}
        value={objective ?? 'vehicles'}
        onChange={({ target }) => onChange(target.value === 'distance' ? { objective: 'distance' } : {})}
      >
        <option value="vehicles">Fewest vehicles, then least distance</option>
        <option value="distance">Least distance</option>
      </SelectEntry>
      {objective && (
        <TypedEntry
          label="Vehicle cost"
          help={help?.vehicleCost}
          inputMode="decimal"
          value={vehicleCost}
          read={readCost}
          onChange={(cost) => onChange({ objective, vehicleCost: cost })}
        />
      )}
    </>
  );
}
