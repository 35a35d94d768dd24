import { routeWith, stopName, stopsOf } from '../../features/by-hand/plan';
import { type ByHand, forgetPlans, takeStop, takeVehicle } from '../../features/by-hand/planning';
import { brokenRules, describeRule } from '../../model/broken-rules';
import { type Instance, requestsOf, stopWords } from '../../model/instance';
import { scheduleRoute } from '../../model/schedule';
import type { Solution } from '../../model/solution';
import { counted, fixed, plain } from '../../model/wording';
import { hover } from '../../session/focus';
import { verdictOf } from '../../session/verdict';
import { routeColour } from '../common/palette';
import { StopGlyph } from '../common/StopGlyph';
import { windowText } from './window-text';

interface StopProps {
  readonly instance: Instance;
  readonly routes: Solution;
  readonly stop: number;
}

function StopButton({ instance, routes, stop }: StopProps) {
  const { kind, id } = instance.stops[stop];
  const route = routeWith(routes, stop);
  const rule = route && brokenRules(instance, route.stops).find((each) => each.stop === stop);
  const hours = windowText(instance, stop) ?? 'any time';
  return (
    <button
      type="button"
      className="button"
      style={{ color: route && routeColour(route.vehicle), borderColor: route && routeColour(route.vehicle) }}
      title={stopWords(instance.stops[stop]) || undefined}
      aria-label={`${stopName(instance, stop)} ${rule ? describeRule(rule) : hours}`}
      aria-pressed={route !== undefined}
      onClick={() => takeStop(stop)}
      onPointerEnter={({ currentTarget }) => hover({ stop }, currentTarget)}
      onPointerLeave={() => hover(null)}
      onFocus={({ target }) => target.matches(':focus-visible') && hover({ stop }, target)}
      onBlur={() => hover(null)}
    >
      <StopGlyph kind={kind} />
      <strong>{id}</strong> <small className={rule ? 'bad' : 'muted'}>{rule ? describeRule(rule) : hours}</small>
    </button>
  );
}

function Vehicles({ open: { instance }, plan }: ByHand) {
  const idle = stopsOf(plan).length === 0 ? [{ vehicle: plan.vehicle, stops: [] }] : [];
  return (
    <ul className="by-hand-vehicles" aria-label="Vehicles">
      {[...plan.routes, ...idle].map(({ vehicle, stops }) => (
        <li key={vehicle}>
          <button
            type="button"
            className="menu-item"
            aria-pressed={vehicle === plan.vehicle}
            onClick={() => takeVehicle(vehicle)}
          >
            <span>
              <span style={{ color: routeColour(vehicle) }} aria-hidden="true">
                ●{' '}
              </span>
              Vehicle {vehicle + 1}
            </span>
            <span>{stops.map((stop) => instance.stops[stop].id).join(' → ') || 'at the depot'}</span>
            <span className="muted">{fixed(scheduleRoute(instance, stops).distance)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

/** Every stop as a button, with its window: the way in for a keyboard, and for stops that lie close together. */
export function StopList(state: ByHand) {
  const { open, plan, earlierBest } = state;
  const { instance } = open;
  const record = earlierBest && verdictOf(instance, earlierBest);
  return (
    <section className="by-hand-stops" aria-label="Stops">
      <table>
        <thead className="caption">
          <tr>
            <th>Pickup</th>
            <th>Load</th>
            <th>Delivery</th>
          </tr>
        </thead>
        <tbody>
          {requestsOf(instance).map((request) => (
            <tr key={request}>
              <td>
                <StopButton instance={instance} routes={plan.routes} stop={request} />
              </td>
              <td>{plain(instance.stops[request].demand)}</td>
              <td>
                <StopButton instance={instance} routes={plan.routes} stop={instance.stops[request].partner} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Vehicles {...state} />
      <p className="small muted">
        A vehicle has room for {plain(instance.capacity)}. Choose a stop again to take it out.
        {record && ` Your best so far: ${counted(record.vehicles, 'vehicle')}, distance ${fixed(record.distance)}.`}
      </p>
      {record && (
        <button type="button" className="button by-hand-forget" onClick={forgetPlans}>
          Forget my plans
        </button>
      )}
    </section>
  );
}
