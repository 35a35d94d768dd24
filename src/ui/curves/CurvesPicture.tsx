import { ZoomIn, ZoomOut } from 'lucide-react';
import { useRef } from 'react';
import { awaitsReplay } from '../../run/frame';
import { momentSource } from '../../session/moment-shown';
import { usePictures } from '../../session/pictures';
import { player, usePlayer } from '../../session/watch';
import { AwaitingReplay } from '../common/AwaitingReplay';
import { IconButton } from '../common/IconButton';
import { lazyOverlay } from '../common/lazy';
import { PaneControls } from '../common/PaneControls';
import { Segmented } from '../common/Segmented';
import type { Sheet } from '../drawing/sheet';
import { throttled } from '../drawing/throttled';
import { usePainting } from '../drawing/use-painting';
import { curvesShown, useCloseUp, useOverlay } from './curves-view';
import { paintCurves } from './paint-curves';
import { useCloseUpReplay } from './use-close-up';
import { useCurveGestures, zoomBy } from './use-curve-gestures';

const CurvesTable = lazyOverlay(() => import('./CurvesTable'));
const PinnedOverlay = lazyOverlay(() => import('./PinnedOverlay'));

/** Curves look just as live at these rates, which leaves the frame to the map. */
const REDRAW_MS = { whole: 150, recent: 60 };
const source = throttled(momentSource, () =>
  player.state.status === 'Running' ? REDRAW_MS[usePictures.getState().span === 'recent' ? 'recent' : 'whole'] : 0,
);

const SPANS = [
  { value: 'whole', label: 'Whole run' },
  { value: 'recent', label: 'Follow', title: 'Follow the last few iterations, move by move' },
] as const;

function Controls() {
  const span = usePictures((state) => (typeof state.span === 'string' ? state.span : undefined));
  const isLog = usePictures((state) => state.isLogTemperature);
  const isInLesson = usePictures((state) => state.staging !== null);
  const isComparable = usePlayer(({ frame, previous }) => Boolean(frame?.best ?? previous));
  return (
    <>
      {isComparable && !isInLesson && <PinnedOverlay />}
      <Segmented
        label="Span of the curves"
        options={SPANS}
        value={span}
        onChange={(next) => usePictures.setState({ span: next })}
      />
      <IconButton
        label="Stretch the curves"
        hint="or turn the wheel"
        Icon={ZoomIn}
        data-repeats
        onClick={() => zoomBy(0.4)}
      />
      <IconButton
        label="Shrink the curves"
        Icon={ZoomOut}
        data-repeats
        disabled={span === 'whole'}
        onClick={() => zoomBy(2.5)}
      />
      <button
        type="button"
        className="button quiet"
        title="Temperature on a logarithmic scale"
        aria-pressed={isLog}
        onClick={() => usePictures.setState({ isLogTemperature: !isLog })}
      >
        log T
      </button>
    </>
  );
}

/** How the search is going. */
export function CurvesPicture() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const lacksCurves = usePlayer(({ frame }) => awaitsReplay(frame));
  const isEmpty = usePlayer(({ frame }) => !frame?.curves.steps);
  const isStaged = usePictures((state) => state.staging !== null);
  const isReplaying = useCloseUpReplay();
  useCloseUp();
  useOverlay();
  const paint = (sheet: Sheet) => {
    const view = curvesShown();
    if (view) paintCurves(sheet, view, !isStaged);
  };
  const gestures = useCurveGestures(canvas, usePainting(canvas, paint, source));
  return (
    <section className="picture" aria-label="Curves">
      <PaneControls name="Curves" table={CurvesTable}>
        {isReplaying && <output className="muted">Replaying for detail…</output>}
        {!isEmpty && !isStaged && <Controls />}
      </PaneControls>
      <canvas
        ref={canvas}
        className="curves-canvas"
        role="img"
        aria-label="Distance and temperature by step. Shift and an arrow key pans. “Curves as a table” gives the figures."
        tabIndex={isEmpty ? -1 : 0}
        {...gestures}
      />
      {lacksCurves && <AwaitingReplay what="curves" />}
      {isEmpty && !lacksCurves && (
        <p className="placeholder small picture-note">
          Once the search runs, its progress is drawn here. A click goes back to any moment.
        </p>
      )}
    </section>
  );
}
