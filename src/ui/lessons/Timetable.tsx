import { faultsOf } from '../../lessons/facts';
import type { Instance } from '../../model/instance';
import { scheduleRoute } from '../../model/schedule';
import { plain } from '../../model/wording';
import { hover } from '../../session/focus';
import { StopGlyph } from '../common/StopGlyph';

interface Props {
  readonly instance: Instance;
  readonly stops: readonly number[];
  /** False while the reader is still to work out the arrivals and loads. */
  readonly worked: boolean;
}

/** A lesson's own route, stop by stop, with each broken rule marked. */
export function Timetable({ instance, stops, worked }: Props) {
  const faults = faultsOf(instance, stops);
  const visits = scheduleRoute(instance, stops).visits.slice(0, -1);
  return (
    <table className="table" aria-label="Timetable">
      <thead>
        <tr>
          <th>stop</th>
          <th>window</th>
          <th>arrives</th>
          <th>load</th>
          <th>on board</th>
        </tr>
      </thead>
      <tbody>
        {visits.map(({ stop, arrival, load }) => {
          const { id, kind, partner, early, late, demand } = instance.stops[stop];
          const cell = (value: number, ...kinds: string[]) => {
            const fault = worked && faults.find((each) => each.stop === stop && kinds.includes(each.kind));
            const text = worked ? plain(value).replace('-', '−') : '?';
            return fault ? (
              <td className="bad" title={fault.message}>
                <strong>✕ {text}</strong>
              </td>
            ) : (
              <td>{text}</td>
            );
          };
          return (
            <tr key={stop} onPointerEnter={() => hover({ stop })} onPointerLeave={() => hover(null)}>
              <th scope="row">
                <StopGlyph kind={kind} /> {id}{' '}
                <span className="muted">
                  {kind === 'pickup' ? 'to' : 'from'} {instance.stops[partner].id}
                </span>
              </th>
              <td>
                {plain(early)}–{plain(late)}
              </td>
              {cell(Math.round(arrival), 'late')}
              <td>
                {demand < 0 ? '−' : '+'}
                {plain(Math.abs(demand))}
              </td>
              {cell(load, 'overloaded', 'delivery-first')}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
