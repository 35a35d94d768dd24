import type { CSSProperties } from 'react';
import type { Instance } from '../../model/instance';
import { counted } from '../../model/wording';
import { focusOf, hover, stopOf, useFocus } from '../../session/focus';
import { routeNumber, useRouteLooks } from '../../session/route-looks';
import type { RouteChange } from '../../solver/events';
import { routeColour } from '../common/palette';
import type { StripColumn } from './strip-columns';
import { alignStops, shortenColumns } from './strip-columns';

const MOST_ROUTES = 2;
/** Fewer fit when the ids are long. */
const MOST_COLUMNS = { short: 10, long: 7 };

interface Props {
  readonly instance: Instance;
  readonly change: RouteChange;
  readonly requests: readonly number[];
}

/** The touched routes before and after, as the paper's Figures 1 to 3 draw them, lined up stop by stop. */
export function MoveStrip({ instance, change: { before, after, made }, requests }: Props) {
  useRouteLooks();
  const focused = stopOf(useFocus(focusOf));
  const moved = new Set(requests.flatMap((request) => [request, instance.stops[request].partner]));
  const ids = [...before, ...after].some(({ stops }) => stops.some((stop) => instance.stops[stop].id > 999))
    ? 'long'
    : 'short';
  const vehicles = [...new Set([...before, ...after].map(({ vehicle }) => vehicle))];
  return (
    <figure className={`strip ${ids}-ids`} aria-label="Routes before and after">
      {vehicles.slice(0, MOST_ROUTES).map((vehicle) => {
        const [old, now] = [before, after].map(
          (routes) => routes.find((route) => route.vehicle === vehicle)?.stops ?? [],
        );
        const columns = shortenColumns(alignStops(old, now, moved), MOST_COLUMNS[ids], moved);
        const cell = (column: StripColumn, stop: number | undefined, key: number) => {
          if (stop === undefined) return <span key={key}>{'was' in column ? '' : '…'}</span>;
          // A moved stop keeps the colour of the route that it came from.
          const origin = before.find((route) => route.stops.includes(stop))?.vehicle ?? vehicle;
          const isMarked = moved.has(stop) || column.was !== column.now;
          return (
            <b
              key={`stop ${stop}`}
              className={`${instance.stops[stop].kind} ${stop === focused ? 'focused' : ''}`}
              style={isMarked ? ({ '--chip': routeColour(origin) } as CSSProperties) : undefined}
              onPointerMove={({ currentTarget }) => hover({ stop }, currentTarget)}
              onPointerLeave={() => hover(null)}
            >
              {instance.stops[stop].id}
            </b>
          );
        };
        const row = (label: string, side: keyof StripColumn) => (
          <div className="strip-row">
            <span className="muted">{label}</span>
            {columns.map((column, index) => cell(column, column[side], index))}
          </div>
        );
        return (
          <div key={vehicle} className="strip-route" style={{ '--columns': columns.length } as CSSProperties}>
            <span
              className="route-tag"
              style={{ background: routeColour(vehicle) }}
              onPointerMove={({ currentTarget }) => hover({ vehicle }, currentTarget)}
              onPointerLeave={() => hover(null)}
            >
              {routeNumber(vehicle)}
            </span>
            {row('was', 'was')}
            {row(made ? 'now' : 'tried', 'now')}
          </div>
        );
      })}
      {vehicles.length > MOST_ROUTES && (
        <figcaption className="muted">and {counted(vehicles.length - MOST_ROUTES, 'more route')}</figcaption>
      )}
    </figure>
  );
}
