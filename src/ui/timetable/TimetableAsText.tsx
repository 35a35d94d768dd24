import { useState } from 'react';
import { brokenRules, describeRule } from '../../model/broken-rules';
import { momentText } from '../../model/clock';
import type { Instance } from '../../model/instance';
import { DEPOT } from '../../model/instance';
import { scheduleRoute } from '../../model/schedule';
import { fixed, plain } from '../../model/wording';
import { routeNumber } from '../../session/route-looks';
import { Dialog } from '../common/Dialog';
import type { PlacesTried } from './paint-places';
import { describePlaces, describePositions } from './paint-places';
import type { LargeRoute } from './timetable-content';
import { timetableShown } from './timetable-content';

const MOST_PLACES = 100;

function RouteAsText({
  instance,
  large: { route, title },
}: {
  readonly instance: Instance;
  readonly large: LargeRoute;
}) {
  const broken = brokenRules(instance, route.stops);
  return (
    <table className="table text-form">
      <caption className="caption">
        Route {routeNumber(route.vehicle)} {title}
      </caption>
      <thead>
        <tr>
          {['stop', 'window', 'arrives', 'waits', 'load', 'rule broken'].map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {scheduleRoute(instance, route.stops).visits.map(({ stop, arrival, start, load }) => {
          const { kind, id, early, late } = instance.stops[stop];
          return (
            <tr key={stop}>
              <th scope="row">{stop === DEPOT ? 'depot' : `${kind} ${id}`}</th>
              <td>
                {momentText(instance, early)} to {momentText(instance, late)}
              </td>
              <td>{momentText(instance, arrival)}</td>
              <td>{plain(start - arrival)}</td>
              <td>{plain(Number(load.toFixed(6)) || 0)}</td>
              <td className="bad">
                {broken
                  .filter((rule) => rule.stop === stop)
                  .map(describeRule)
                  .join(', ')}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function PlacesAsText({ instance, tried }: { readonly instance: Instance; readonly tried: PlacesTried }) {
  return (
    <section>
      <h3 className="caption">{describePlaces(instance, tried)}</h3>
      <ul className="small">
        {tried.places.slice(0, MOST_PLACES).map((place) => (
          <li key={String(place.stops)}>
            {describePositions(instance, tried.request, place)}:{' '}
            {place.rule
              ? `${describeRule(place.rule)} at stop ${instance.stops[place.rule.stop].id}`
              : `adds ${fixed(place.cost)}`}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** What the timetable shows, as it stood when the table was opened. */
export function TimetableAsText({ onClose }: { readonly onClose: () => void }) {
  const [{ instance, large, thin, tried }] = useState(timetableShown);
  const routes = large.length > 0 ? large : thin.map((route) => ({ route, title: '' }));
  return (
    <Dialog title="The timetable as a table" width={44} onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the dialog scrolls, and the keyboard must reach it */}
      <div className="text-forms" tabIndex={0}>
        {routes.length === 0 && <p>There are no routes yet. Press Play to start the search.</p>}
        {routes.map((each) => (
          <RouteAsText key={each.route.vehicle} instance={instance} large={each} />
        ))}
        {tried && <PlacesAsText instance={instance} tried={tried} />}
      </div>
    </Dialog>
  );
}
