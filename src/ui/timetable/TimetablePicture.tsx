import type { MouseEvent } from 'react';
import { useEffect, useRef } from 'react';
import type { ExplainedEvent } from '../../run/frame';
import { useDisplay } from '../../session/display';
import { focusOf, hover, select, useFocus } from '../../session/focus';
import { momentShown, momentSource } from '../../session/moment-shown';
import { setPreview, usePictures } from '../../session/pictures';
import { PaneControls } from '../common/PaneControls';
import type { HitArea } from '../drawing/sheet';
import { subjectAt } from '../drawing/sheet';
import { throttled } from '../drawing/throttled';
import { usePainting } from '../drawing/use-painting';
import { ease } from '../map/transitions';
import type { TimetableSubject } from './paint-timetable';
import { paintTimetable } from './paint-timetable';
import { TimetableAsText } from './TimetableAsText';
import { timetableShown } from './timetable-content';

/** While the run is too fast to follow, drawing more often would only take time from the map. */
const FAST_REDRAW_MS = 120;
const source = throttled(momentSource, () => (momentShown().isFast ? FAST_REDRAW_MS : 0));

/** When the vehicle is where, and why a request cannot go there. */
export default function TimetablePicture() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painted = useRef({
    areas: [] as HitArea<TimetableSubject>[],
    event: null as ExplainedEvent | null,
    since: 0,
  }).current;
  usePainting(
    canvas,
    (sheet) => {
      const { event, transitionMs } = momentShown();
      if (event !== painted.event) Object.assign(painted, { event, since: performance.now() });
      const isStill =
        useDisplay.getState().reducedMotion || usePictures.getState().preview !== null || transitionMs === 0;
      const share = isStill ? 1 : Math.min(1, (performance.now() - painted.since) / transitionMs);
      painted.areas = paintTimetable(sheet, timetableShown(), {
        progress: ease(share),
        focus: focusOf(useFocus.getState()),
      });
      return share < 1;
    },
    source,
  );
  useEffect(() => () => setPreview(null), []);
  const point = ({ nativeEvent, type, currentTarget }: MouseEvent) => {
    const subject = type === 'pointerleave' ? null : subjectAt(painted.areas, nativeEvent);
    const { tried } = timetableShown();
    const target = subject && !('cost' in subject) ? subject : null;
    hover(target, currentTarget);
    if (type === 'click' && (target || !subject)) select(target);
    if (!subject || !('cost' in subject) || !tried) return setPreview(null);
    if (usePictures.getState().preview?.change.after[0].stops === subject.stops) return;
    const { route, request } = tried;
    setPreview({
      change: { before: [route], after: [{ ...route, stops: subject.stops }], made: false },
      requests: [request],
    });
  };
  return (
    <section className="picture" aria-label="Timetable">
      <PaneControls name="Timetable" table={TimetableAsText} />
      <canvas
        ref={canvas}
        role="img"
        aria-label="Each stop’s time window, and the vehicle’s way through them. “Timetable as a table” gives the figures."
        onPointerMove={point}
        onPointerLeave={point}
        onClick={point}
      />
    </section>
  );
}
