import { ChevronLeft, ChevronRight, Plus } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { whyNoNewRequest } from '../../features/editor/changes';
import { addRequest } from '../../features/editor/drafts';
import type { Faults } from '../../features/editor/faults';
import { useEditor } from '../../features/editor/store';
import { DEPOT, type Instance, requestsOf } from '../../model/instance';
import { plain } from '../../model/wording';
import { stopOf, useFocus } from '../../session/focus';
import { IconButton } from '../common/IconButton';
import { StopRow } from './StopRow';

const PAGE = 25;

/** A row per stop, a page of requests at a time. It turns to whichever stop is selected. */
export function StopsEditor({ instance, faults }: { readonly instance: Instance; readonly faults: Faults }) {
  const [wantedPage, setPage] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(
    () =>
      useFocus.subscribe(({ selected }, before) => {
        const stop = stopOf(selected);
        const shown = useEditor.getState().draft?.instance;
        if (selected === before.selected || stop === null || !shown) return;
        const rank = requestsOf(shown).findIndex(
          (request) => request === stop || request === shown.stops[stop].partner,
        );
        if (rank >= 0) setPage(Math.floor(rank / PAGE));
        requestAnimationFrame(() =>
          scroller.current?.querySelector('.selected')?.parentElement?.scrollIntoView({ block: 'nearest' }),
        );
      }),
    [],
  );
  const requests = requestsOf(instance);
  const lastPage = Math.max(0, Math.ceil(requests.length / PAGE) - 1);
  const page = Math.min(wantedPage, lastPage);
  const listed = requests.slice(page * PAGE, (page + 1) * PAGE);
  const [x, y] = instance.coordinates === 'geographic' ? ['Longitude', 'Latitude'] : ['x', 'y'];
  const refusal = whyNoNewRequest(instance);
  return (
    <>
      <div ref={scroller} className="editor-stops">
        <table className="table grid-table" aria-label="Stops">
          <thead>
            <tr>
              {['Stop', 'Name', x, y, 'Load', 'Opens', 'Closes', 'Service'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            <StopRow instance={instance} index={DEPOT} />
          </tbody>
          {listed.map((request) => (
            <tbody key={instance.stops[request].id} className={faults.requests.has(request) ? 'faulty' : undefined}>
              <StopRow instance={instance} index={request} />
              <StopRow instance={instance} index={instance.stops[request].partner} />
              {faults.requests.has(request) && (
                <tr>
                  <td colSpan={9} className="bad">
                    {faults.requests.get(request)}
                  </td>
                </tr>
              )}
            </tbody>
          ))}
        </table>
      </div>
      <div className="library-bar">
        <button
          type="button"
          className="button"
          disabled={refusal !== null}
          title={refusal ?? undefined}
          onClick={() => addRequest()}
        >
          <Plus />
          Add a request
        </button>
        {lastPage > 0 && (
          <>
            <p className="small muted editor-pages">
              Requests {plain(page * PAGE + 1)}–{plain(page * PAGE + listed.length)} of {plain(requests.length)}
            </p>
            <IconButton
              label="Earlier requests"
              Icon={ChevronLeft}
              data-repeats
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            <IconButton
              label="Later requests"
              Icon={ChevronRight}
              data-repeats
              disabled={page === lastPage}
              onClick={() => setPage(page + 1)}
            />
          </>
        )}
      </div>
    </>
  );
}
