import type { Instance } from '../../model/instance';
import { DEPOT } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { counted, fixed, plain } from '../../model/wording';
import { FASTEST_ANIMATED } from '../../session/player/player-state';
import { usePlayer } from '../../session/watch';
import type { TabuMemory } from '../../solver/memory';
import { routeColour } from '../common/palette';

/** More stops than this make a blot at the size of a thumbnail. */
const MOST_STOPS_DRAWN = 250;

function Thumbnail({ instance: { stops }, solution }: { readonly instance: Instance; readonly solution: Solution }) {
  const [xs, ys] = [stops.map(({ x }) => x), stops.map(({ y }) => -y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const size = Math.max(Math.max(...xs) - left, Math.max(...ys) - top) || 1;
  const spotOf = (stop: number) => `${(100 * (xs[stop] - left)) / size},${(100 * (ys[stop] - top)) / size}`;
  return (
    <svg
      viewBox={`-2 -2 ${(100 * (Math.max(...xs) - left)) / size + 4} ${(100 * (Math.max(...ys) - top)) / size + 4}`}
      aria-hidden="true"
    >
      {solution.map((route) => (
        <polyline
          key={route.vehicle}
          stroke={routeColour(route.vehicle)}
          points={[DEPOT, ...route.stops, DEPOT].map(spotOf).join(' ')}
        />
      ))}
    </svg>
  );
}

/** The solutions that the walk has visited last, and the one that a forbidden draw has just led back to. */
export function TabuEntries({
  tabu: { size, hits, latest, lastHit },
  justHit,
}: {
  readonly tabu: TabuMemory;
  readonly justHit: boolean;
}) {
  const instance = usePlayer((state) => state.instance);
  const isFast = usePlayer(({ status, pace }) => status === 'Running' && pace > FASTEST_ANIMATED);
  const hit = justHit ? lastHit : null;
  const isListed = latest.some(({ number }) => number === hit?.number);
  const entries = (hit && !isListed ? [...latest.slice(0, -1), hit] : latest).toReversed();
  return (
    <section aria-label="Tabu set">
      <h3 className="caption">
        Tabu set: {counted(size, 'solution')} noted, {counted(hits, 'draw')} refused
      </h3>
      <ol className="tabu-entries">
        {entries.map(({ number, solution, vehicles, distance, duration, waiting }) => (
          <li
            key={number}
            className={number === hit?.number ? 'hit' : undefined}
            title={`${counted(vehicles, 'vehicle')}, distance ${fixed(distance)}, duration ${fixed(duration)}, waiting ${fixed(waiting)}`}
          >
            <p>
              <strong>Entry {plain(number)}</strong> {fixed(distance)}
            </p>
            {!isFast && instance.stops.length <= MOST_STOPS_DRAWN && (
              <Thumbnail instance={instance} solution={solution} />
            )}
            {number === hit?.number && <strong className="bad">This draw leads back here: refused</strong>}
          </li>
        ))}
      </ol>
    </section>
  );
}
