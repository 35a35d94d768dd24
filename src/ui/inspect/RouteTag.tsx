import { routeNumber, useRouteLooks } from '../../session/route-looks';
import { routeColour } from '../common/palette';

export function RouteTag({ vehicle }: { readonly vehicle: number }) {
  useRouteLooks();
  return (
    <span className="route-tag" style={{ background: routeColour(vehicle) }}>
      <span className="visually-hidden">Route </span>
      {routeNumber(vehicle)}
    </span>
  );
}
