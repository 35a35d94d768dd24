import { routeColour } from '../common/palette';

export function RouteTag({ vehicle }: { readonly vehicle: number }) {
  return (
    <span className="route-tag" style={{ background: routeColour(vehicle) }}>
      <span className="visually-hidden">Route </span>
      {vehicle + 1}
    </span>
  );
}
