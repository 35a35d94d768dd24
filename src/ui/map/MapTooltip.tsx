import { useSyncExternalStore } from 'react';
import { momentText } from '../../model/clock';
import { DEPOT, type Instance, stopWords } from '../../model/instance';
import { scheduleRoute } from '../../model/schedule';
import type { Solution } from '../../model/solution';
import { counted, fixed, plain } from '../../model/wording';
import type { Target } from '../../session/focus';
import { routeNumber } from '../../session/route-looks';
import { routeColour } from '../common/palette';
import { StopGlyph } from '../common/StopGlyph';
import type { Point } from './paint-stops';
import type { SceneSource } from './scene';

interface Props {
  readonly instance: Instance;
  readonly source: SceneSource;
  readonly target: Target;
  readonly at: Point;
  /** The map's size, so that the tooltip can open towards its middle. */
  readonly size: Point;
}

type Facts = [term: string, value: string][];

export default function MapTooltip({ instance, source, target, at, size }: Props) {
  const solution = useSyncExternalStore(source.subscribe, () => source.getState().solution);
  const route = solution.find(({ vehicle, stops }) =>
    'stop' in target ? stops.includes(target.stop) : vehicle === target.vehicle,
  );
  const stop = 'stop' in target ? instance.stops[target.stop] : null;
  const words = stop && stopWords(stop);
  const facts = 'stop' in target ? stopFacts(instance, target.stop, route) : routeFacts(instance, route);
  const style = {
    ...(at.x < size.x / 2 ? { left: at.x } : { right: size.x - at.x }),
    ...(at.y < size.y / 2 ? { top: at.y } : { bottom: size.y - at.y }),
  };
  return (
    <div className="map-tooltip" role="tooltip" style={style}>
      <strong>
        {stop && (
          <span style={{ color: route && routeColour(route.vehicle) }}>
            <StopGlyph kind={stop.kind} />
          </span>
        )}
        {'vehicle' in target && `Route ${routeNumber(target.vehicle)}`}
        {stop && { depot: 'Depot', pickup: `Pickup ${stop.id}`, delivery: `Delivery ${stop.id}` }[stop.kind]}
      </strong>
      {words && <p className="stop-name">{words}</p>}
      <dl>
        {facts.map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function stopFacts(instance: Instance, index: number, route?: Solution[number]): Facts {
  const { kind, partner, demand, early, late, service } = instance.stops[index];
  const window = `${momentText(instance, early)} – ${momentText(instance, late)}`;
  if (index === DEPOT) {
    return [
      ['Open', window],
      ['Capacity', plain(instance.capacity)],
      ['Fleet', instance.fleet === null ? 'unlimited' : counted(instance.fleet, 'vehicle')],
    ];
  }
  const facts: Facts = [
    [kind === 'pickup' ? 'For delivery' : 'From pickup', String(instance.stops[partner].id)],
    ['Load', plain(Math.abs(demand))],
    ['Window', window],
    ['Service time', plain(service)],
    [
      'Route',
      route
        ? `${routeNumber(route.vehicle)}, stop ${route.stops.indexOf(index) + 1} of ${route.stops.length}`
        : 'none yet',
    ],
  ];
  const visit = route && scheduleRoute(instance, route.stops).visits.find(({ stop }) => stop === index);
  if (!visit) return facts;
  const wait = visit.start - visit.arrival;
  return [...facts, ['Arrives', `${momentText(instance, visit.arrival)}${wait > 0 ? `, waits ${plain(wait)}` : ''}`]];
}

function routeFacts(instance: Instance, route?: Solution[number]): Facts {
  const stops = route?.stops ?? [];
  const { distance, duration, waiting } = scheduleRoute(instance, stops);
  return [
    ['Stops', String(stops.length)],
    ['Distance', fixed(distance)],
    ['Duration', fixed(duration)],
    ['Waiting', fixed(waiting)],
  ];
}
