import { useState } from 'react';
import { scheduleRoute } from '../../model/schedule';
import { fixed } from '../../model/wording';
import { momentShown } from '../../session/moment-shown';
import { routeNumber } from '../../session/route-looks';
import { Dialog } from '../common/Dialog';

/** What the map shows, as it stood when the table was opened. */
export default function RoutesAsText({ onClose }: { readonly onClose: () => void }) {
  const [{ instance, solution }] = useState(momentShown);
  return (
    <Dialog title="The map as a table" width={48} onClose={onClose}>
      {solution.length === 0 ? (
        <p>There are no routes yet. Press Play to start the search.</p>
      ) : (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the dialog scrolls, and the keyboard must reach it
        <table className="table text-form" tabIndex={0}>
          <thead>
            <tr>
              <th>route</th>
              <th>distance</th>
              <th className="words">stops, in order</th>
            </tr>
          </thead>
          <tbody>
            {solution.map(({ vehicle, stops }) => (
              <tr key={vehicle}>
                <th scope="row">{routeNumber(vehicle)}</th>
                <td>{fixed(scheduleRoute(instance, stops).distance)}</td>
                <td className="words">{stops.map((stop) => instance.stops[stop].id).join(', ')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}
