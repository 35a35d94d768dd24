import { useId } from 'react';
import { change, changeDraft, endGesture } from '../../features/editor/drafts';
import type { Draft } from '../../features/editor/store';
import type { Instance } from '../../model/instance';
import { withObjective } from '../../model/objective';
import { figureFrom } from '../../model/typed-figures';
import { Entry } from '../common/Entry';
import { ObjectiveFields } from '../objective/ObjectiveFields';
import { FigureInput } from './FigureInput';

const UNLIMITED = {
  placeholder: 'Unlimited',
  read: (text: string) => (/^(unlimited|∞)?$/i.test(text.trim()) ? Infinity : figureFrom(text)),
  format: (value: number) => (value === Infinity ? '' : String(value)),
};

const IN_KM_PER_HOUR = { read: (text: string) => figureFrom(text, { unit: 'km/h' }) };

export function FleetFields({ draft: { name, instance } }: { readonly draft: Draft }) {
  const id = useId();
  const field = (key: keyof Instance, label: string, value: number, more = {}) => (
    <div className="entry">
      <label htmlFor={id + key}>{label}</label>
      <FigureInput
        id={id + key}
        value={value}
        onChange={(next) => change((before) => ({ ...before, [key]: next === Infinity ? null : next }), key)}
        {...more}
      />
    </div>
  );
  return (
    <>
      <div className="editor-fleet">
        <Entry
          label="Name"
          value={name}
          onChange={({ target }) => changeDraft((draft) => ({ ...draft, name: target.value }), 'name')}
          onBlur={endGesture}
        />
        {field('capacity', 'Capacity', instance.capacity)}
        {field('fleet', 'Vehicles', instance.fleet ?? Infinity, UNLIMITED)}
        {instance.speed !== undefined &&
          (instance.coordinates
            ? field('speed', 'Speed (km/h)', instance.speed, IN_KM_PER_HOUR)
            : field('speed', 'Speed', instance.speed))}
      </div>
      <div className="editor-fleet">
        <ObjectiveFields
          choice={instance}
          onChange={({ objective, vehicleCost }) =>
            change((before) => withObjective(before, objective ?? 'vehicles', vehicleCost))
          }
        />
      </div>
    </>
  );
}
