import { useCallback, useState } from 'react';
import { askPlaces } from '../../features/inspect/advice';
import { placeRequest } from '../../features/inspect/editing';
import type { Inspected } from '../../features/inspect/screen';
import { describeBreach, vehicleChange } from '../../features/inspect/wording';
import { sameRoute } from '../../model/edits';
import { counted, plain, signed } from '../../model/wording';
import { hover } from '../../session/focus';
import type { RouteOption } from '../../solver/places';
import { useAnswer } from '../common/use-answer';
import { RouteTag } from './RouteTag';
import { useUnits } from './use-units';

const AT_FIRST = 30;

interface Props {
  readonly shown: Inspected;
  readonly request: number;
}

/** Each route's best place for a request, with its cost or the constraint in the way. A click moves it there. */
export function Places({ shown, request }: Props) {
  const question = useCallback(() => askPlaces(shown.instance, shown.solution, request), [shown, request]);
  const { answer: places, failure } = useAnswer(question);
  const [most, setMost] = useState(AT_FIRST);
  const take = (place: RouteOption, button: HTMLElement) => {
    // The list is about to be replaced, and the keyboard's focus would go with it.
    button.closest('ul')?.focus();
    hover(null);
    placeRequest(shown, request, place);
  };
  return (
    <ul
      className="scrolling small"
      aria-label="Places"
      aria-busy={!places && !failure}
      tabIndex={-1}
      onPointerLeave={() => hover(null)}
    >
      {failure && (
        <li className="placeholder">The places could not be found: {failure}. Select the stop again to retry.</li>
      )}
      <li className="list-heading">
        <span>Each route’s best place, or what forbids it</span> change in distance
      </li>
      {places?.slice(0, most).map((place) => (
        <li key={place.vehicle} data-vehicle={place.vehicle}>
          <button
            type="button"
            className="list-button"
            onPointerMove={({ currentTarget }) => hover({ vehicle: place.vehicle }, currentTarget)}
            onClick={({ currentTarget }) => take(place, currentTarget)}
          >
            <RouteTag vehicle={place.vehicle} /> <Whereto shown={shown} request={request} place={place} />{' '}
            {place.vehicles !== 0 && `${vehicleChange(place.vehicles)}, `}
            {signed(place.distance)}
          </button>
        </li>
      ))}
      {places && places.length > most && (
        <li>
          <button type="button" className="list-button" onClick={() => setMost(Infinity)}>
            Show the other {plain(places.length - most)} routes
          </button>
        </li>
      )}
    </ul>
  );
}

function Whereto({ shown: { instance, routes }, request, place }: Props & { readonly place: RouteOption }) {
  const units = useUnits();
  const present = routes.find(({ vehicle }) => vehicle === place.vehicle);
  const after = (stop: number) => {
    const previous = place.stops[place.stops.indexOf(stop) - 1];
    return previous === undefined ? 'first' : `after ${instance.stops[previous].id}`;
  };
  if (place.breach) {
    const more = place.breaches > 1 && `, and ${counted(place.breaches - 1, 'more violation')}`;
    return (
      <span className="bad">
        {describeBreach(instance, place.breach, units)}
        {more}
      </span>
    );
  }
  if (!present) {
    const isOver = instance.fleet !== null && routes.length + place.vehicles > instance.fleet;
    return <span className={isOver ? 'bad' : undefined}>a new route{isOver && ', over the fleet'}</span>;
  }
  if (sameRoute(present, place)) return <span className="muted">where it is now</span>;
  return (
    <span>
      pickup {after(request)}, delivery {after(instance.stops[request].partner)}
    </span>
  );
}
