import { useState } from 'react';
import { useInspectOptions } from '../../features/inspect/options';
import type { Inspected } from '../../features/inspect/screen';
import { stopTitle } from '../../features/inspect/wording';
import { findStops } from '../../model/find-stops';
import { select } from '../../session/focus';
import { Segmented } from '../common/Segmented';
import { RequestsTable } from './RequestsTable';
import { RoutesTable } from './RoutesTable';
import { RouteTag } from './RouteTag';
import { TargetButton } from './TargetButton';
import { FIND_FIELD } from './use-inspect-keys';
import { WeakSpots } from './WeakSpots';

const MOST_FOUND = 30;

const LISTS = [
  { value: 'routes', label: 'Routes' },
  { value: 'requests', label: 'Requests' },
  { value: 'weak-spots', label: 'Weak spots' },
] as const;

const PANELS = { routes: RoutesTable, requests: RequestsTable, 'weak-spots': WeakSpots };

/** The whole solution as lists. What is found by id or name takes their place while there is a query. */
export function Lists({ shown }: { readonly shown: Inspected }) {
  const list = useInspectOptions((state) => state.list);
  const [query, setQuery] = useState('');
  const found = query.trim() ? findStops(shown.instance, query).slice(0, MOST_FOUND) : null;
  const Panel = PANELS[list];
  const show = (next: typeof list) => {
    setQuery('');
    useInspectOptions.setState({ list: next });
  };
  const takeFirst = () => {
    if (!found?.length) return;
    select({ stop: found[0] });
    setQuery('');
  };
  return (
    <section className="inspect-lists" aria-label="Lists">
      <div className="panel-bar">
        <Segmented label="List" options={LISTS} value={found ? undefined : list} onChange={show} />
        <input
          id={FIND_FIELD}
          type="search"
          aria-label="Find a stop"
          placeholder="Find a stop"
          title="By id, name or order (/)"
          autoComplete="off"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && takeFirst()}
        />
      </div>
      {found ? <Found shown={shown} stops={found} /> : <Panel shown={shown} />}
    </section>
  );
}

function Found({ shown, stops }: { readonly shown: Inspected; readonly stops: readonly number[] }) {
  if (stops.length === 0) return <p className="placeholder small">No stop has that id or name. Try a part of it.</p>;
  return (
    <ul className="scrolling small" aria-label="Stops found">
      {stops.map((stop) => {
        const visit = shown.visits[stop];
        return (
          <li key={stop}>
            <TargetButton target={{ stop }}>
              <span>{stopTitle(shown.instance, stop)}</span>
              {visit && <RouteTag vehicle={visit.vehicle} />}
            </TargetButton>
          </li>
        );
      })}
    </ul>
  );
}
