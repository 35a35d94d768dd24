import { type Drag, movesAlone, previewOf, useDrag } from '../../features/inspect/drag';
import { describeChange, differenceOf } from '../../features/inspect/wording';
import { checkSolution } from '../../model/checker';
import { requestLabel } from '../../model/instance';

/** Follows the pointer, and says what a drop here would do. */
export function DragLabel() {
  const drag = useDrag((state) => state.drag);
  if (!drag) return null;
  const { x, y } = drag.pointer;
  const style = { top: y, ...(x < innerWidth / 2 ? { left: x } : { right: innerWidth - x }) };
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
  const verdict = checkSolution(base.instance, preview);
  const known = new Set(base.verdict.violations.map(({ message }) => message));
  const fault = verdict.violations.find(({ message }) => !known.has(message));
  return (
    <>
      <strong>
        {movesAlone(drag, drop)
          ? `Stop ${base.instance.stops[stop].id} here`
          : `${request} to route ${drop.vehicle + 1}`}
      </strong>
      <span>{describeChange(differenceOf(verdict, base.verdict))}</span>
      {fault && <span className="bad">{fault.message}</span>}
      {verdict.feasible && <span className="good">Feasible</span>}
    </>
  );
}
