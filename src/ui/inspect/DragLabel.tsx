import { type Drag, movesAlone, previewOf, useDrag } from '../../features/inspect/drag';
import { describeChange, differenceOf } from '../../features/inspect/wording';
import { checkSolution } from '../../model/checker';
import { requestLabel } from '../../model/instance';
import { counted } from '../../model/wording';
import { routeNumber } from '../../session/route-looks';

const MOST_LISTED = 4;

/** Follows the pointer, and says what a drop here would do. */
export function DragLabel() {
  const drag = useDrag((state) => state.drag);
  if (!drag) return null;
  const { x, y } = drag.pointer;
  const style = {
    ...(y < innerHeight * 0.7 ? { top: y } : { bottom: innerHeight - y + 24 }),
    ...(x < innerWidth / 2 ? { left: x } : { right: innerWidth - x }),
  };
  return (
    <div className="drag-label" style={style}>
      <Outcome drag={drag} />
    </div>
  );
}

function Outcome({ drag }: { readonly drag: Drag }) {
  const { base, stop, drop } = drag;
  const request = `Request ${requestLabel(base.instance, stop)}`;
  const preview = previewOf(drag);
  if (!drop || !preview) {
    return (
      <>
        <strong>{request}</strong>
        <span className="muted">Drop it on a route. Esc cancels.</span>
      </>
    );
  }
  // Until the drop, the routes keep the numbers that they have on the map.
  const verdict = checkSolution(base.instance, preview, (routes) =>
    routes.map(({ vehicle, stops }) => ({ vehicle: routeNumber(vehicle) - 1, stops })),
  );
  const { violations } = verdict;
  const gravest = violations
    .toSorted((a, b) => (b.amount ?? Number.MAX_VALUE) - (a.amount ?? Number.MAX_VALUE))
    .slice(0, MOST_LISTED);
  return (
    <>
      <strong>
        {movesAlone(drag, drop)
          ? `Stop ${base.instance.stops[stop].id} here`
          : `${request} to route ${routeNumber(drop.vehicle)}`}
      </strong>
      <span>{describeChange(base.instance, differenceOf(verdict, base.verdict))}</span>
      {!verdict.feasible && <strong className="bad">Infeasible: {counted(violations.length, 'violation')}</strong>}
      {gravest.map(({ message }) => (
        <span key={message} className="bad">
          {message}
        </span>
      ))}
      {violations.length > MOST_LISTED && (
        <span className="bad">And {violations.length - MOST_LISTED} more, none larger.</span>
      )}
      {verdict.feasible && <span className="good">Feasible</span>}
    </>
  );
}
