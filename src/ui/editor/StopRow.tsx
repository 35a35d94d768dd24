import { Trash2 } from 'lucide-react';
import { type StopFields, withoutRequest, withStop } from '../../features/editor/changes';
import { change, endGesture } from '../../features/editor/drafts';
import { DEPOT, type Instance, requestLabel, stopWords } from '../../model/instance';
import { hasFixedMatrices } from '../../model/travel';
import { figureFrom, timeFrom, timeText } from '../../model/typed-figures';
import { select, stopOf, useFocus } from '../../session/focus';
import { IconButton } from '../common/IconButton';
import { StopGlyph } from '../common/StopGlyph';
import { FigureInput } from './FigureInput';

export function StopRow({ instance, index }: { readonly instance: Instance; readonly index: number }) {
  const isSelected = useFocus((state) => stopOf(state.selected) === index);
  const stop = instance.stops[index];
  const owner = index === DEPOT ? 'the depot' : `${stop.kind} ${stop.id}`;
  const set = (key: keyof StopFields, value: string | number | undefined) =>
    change((before) => withStop(before, index, { [key]: value }), `${index} ${key}`);
  const figure = (key: Exclude<keyof StopFields, 'name'>, label: string, more = {}) => (
    <FigureInput
      aria-label={`${label} of ${owner}`}
      value={stop[key]}
      onChange={(value) => set(key, value)}
      {...more}
    />
  );
  const isGeographic = instance.coordinates === 'geographic';
  const place = {
    readOnly: hasFixedMatrices(instance),
    read: (text: string) => figureFrom(text, { unit: isGeographic ? '°' : undefined }),
  };
  const time = (closing: boolean) => ({
    read: (text: string) => timeFrom(text, { clock: instance.clock, closing }),
    format: (value: number) => timeText(value, instance.clock),
  });
  const duration = { read: (text: string) => figureFrom(text, { unit: 'minutes' }) };
  return (
    <tr className={isSelected ? 'selected' : undefined} onFocus={() => select({ stop: index })}>
      <th scope="row">
        <StopGlyph kind={stop.kind} /> {index === DEPOT ? 'Depot' : stop.id}
      </th>
      <td>
        <input
          type="text"
          aria-label={`Name of ${owner}`}
          value={stop.name ?? ''}
          placeholder={stopWords(stop)}
          onChange={({ target }) => set('name', target.value || undefined)}
          onBlur={endGesture}
        />
      </td>
      <td>{figure('x', isGeographic ? 'Longitude' : 'x', place)}</td>
      <td>{figure('y', isGeographic ? 'Latitude' : 'y', place)}</td>
      <td>{stop.kind === 'pickup' && figure('demand', 'Load')}</td>
      <td>{figure('early', 'Opening time', time(false))}</td>
      <td>{figure('late', 'Closing time', time(true))}</td>
      <td>{index !== DEPOT && figure('service', 'Service time', duration)}</td>
      <td>
        {stop.kind === 'pickup' && (
          <IconButton
            label={`Delete request ${requestLabel(instance, index)}`}
            Icon={Trash2}
            onClick={() => change((before) => withoutRequest(before, index))}
          />
        )}
      </td>
    </tr>
  );
}
