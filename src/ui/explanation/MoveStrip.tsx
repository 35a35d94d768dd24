import type { CSSProperties } from 'react';
import type { Instance } from '../../model/instance';
import { counted } from '../../model/wording';
import { focusOf, hover, stopOf, useFocus } from '../../session/focus';
import type { RouteChange } from '../../solver/events';
import { routeColour } from '../common/palette';
import { anchorsOf, stripItems } from './strip-items';

const MOST_ROUTES = 2;
const MOST_ITEMS = 10;

interface Props {
  readonly instance: Instance;
  readonly change: RouteChange;
  readonly requests: readonly number[];
}

/** The touched routes before and after, as the paper's Figures 1 to 3 draw them. */
export function MoveStrip({ instance, change: { before, after, made }, requests }: Props) {
  const focused = stopOf(useFocus(focusOf));
  const moved = new Set(requests.flatMap((request) => [request, instance.stops[request].partner]));
  const vehicles = [...new Set([...before, ...after].map(({ vehicle }) => vehicle))];
  return (
    <figure className="strip" aria-label="Routes before and after">
      {vehicles.slice(0, MOST_ROUTES).map((vehicle) => {
        const [old, now] = [before, after].map(
          (routes) => routes.find((route) => route.vehicle === vehicle)?.stops ?? [],
        );
        const matters = (stop: number) => (moved.size > 0 ? moved.has(stop) : old.indexOf(stop) !== now.indexOf(stop));
        const row = (label: string, stops: readonly number[], otherRow: readonly number[]) => (
          <div className="strip-row">
            <span className="muted">{label}</span>
            {stops.length === 0 && <span className="muted">empty</span>}
            {stripItems(stops, anchorsOf(stops, otherRow, matters), MOST_ITEMS).map((item) => {
              if ('omittedFrom' in item) return <span key={`gap ${item.omittedFrom}`}>…</span>;
              const { stop } = item;
              // A moved stop keeps the colour of the route that it came from.
              const origin = before.find((route) => route.stops.includes(stop))?.vehicle ?? vehicle;
              return (
                <b
                  key={stop}
                  className={`${instance.stops[stop].kind} ${stop === focused ? 'focused' : ''}`}
                  style={matters(stop) ? ({ '--chip': routeColour(origin) } as CSSProperties) : undefined}
                  onPointerEnter={() => hover({ stop })}
                  onPointerLeave={() => hover(null)}
                >
                  {instance.stops[stop].id}
                </b>
              );
            })}
          </div>
        );
        return (
          <div key={vehicle} className="strip-route">
            <span
              className="route-tag"
              style={{ background: routeColour(vehicle) }}
              onPointerEnter={() => hover({ vehicle })}
              onPointerLeave={() => hover(null)}
            >
              {vehicle + 1}
            </span>
            {row('was', old, now)}
            {row(made ? 'now' : 'tried', now, old)}
          </div>
        );
      })}
      {vehicles.length > MOST_ROUTES && (
        <figcaption className="muted">and {counted(vehicles.length - MOST_ROUTES, 'more route')}</figcaption>
      )}
    </figure>
  );
}
