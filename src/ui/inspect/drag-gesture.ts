import { beginDrag, type Drag, type Drop } from '../../features/inspect/drag';
import type { Inspected } from '../../features/inspect/screen';

/** In pixels. A shorter way is a click, and a drop this near the start changes nothing. */
const DRAG_THRESHOLD = 7;

/** A table's row takes a drop if it has `data-vehicle`. With `data-position`, its lower half means after it. */
function dropOnRow({ clientX, clientY }: PointerEvent): Drop | null {
  const row = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-vehicle]');
  if (!row) return null;
  const { vehicle, position } = row.dataset;
  const { top, height } = row.getBoundingClientRect();
  return {
    vehicle: Number(vehicle),
    position: position === undefined ? undefined : Number(position) + Number(clientY > top + height / 2),
  };
}

interface Gesture {
  readonly base: Inspected;
  readonly stop: number;
  readonly origin: Drag['origin'];
  readonly dropAt?: (event: PointerEvent) => Drop | null;
  readonly onEnd?: () => void;
}

/** Follows a press on a stop, which becomes a drag once it has moved. */
export function followPress(press: PointerEvent, { base, stop, origin, dropAt, onEnd }: Gesture): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let drag: ReturnType<typeof beginDrag> | null = null;
  const move = (event: PointerEvent) => {
    const isAway = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > DRAG_THRESHOLD;
    if (isAway) drag ??= beginDrag(base, stop, origin);
    drag?.move({ x: event.clientX, y: event.clientY }, isAway ? (dropOnRow(event) ?? dropAt?.(event) ?? null) : null);
  };
  const end = ({ type }: Event) => {
    if (type === 'pointerup') drag?.release();
    else drag?.cancel();
    // The click that follows a drop would select whatever lies under it.
    if (drag) addEventListener('click', (click) => click.stopPropagation(), options);
    setTimeout(() => listening.abort());
    onEnd?.();
  };
  const cancelOnEscape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    drag?.cancel();
  };
  addEventListener('pointermove', move, options);
  addEventListener('pointerup', end, options);
  addEventListener('pointercancel', end, options);
  addEventListener('keydown', cancelOnEscape, options);
}
