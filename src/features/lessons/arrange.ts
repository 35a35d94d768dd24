import { useDisplay } from '../../session/display';
import { usePictures } from '../../session/pictures';
import { useLesson } from './store';

/** Shows what the page speaks of and nothing else. The parameters would take the place of its text. */
export function arrangePage(): void {
  const { lesson, index, phase } = useLesson.getState();
  if (!lesson) return;
  const { looks, route, span = 'whole' } = lesson.pages[index];
  const look = looks[phase === 'asking' ? 'asking' : 'told'];
  const { stage, dock, panels, beforeAndAfter, loners = false, curveRows, hidesOutcome: isAsking = false } = look;
  usePictures.setState({
    stage,
    dock: dock ?? (stage === 'map' ? 'curves' : 'map'),
    dockShare: null,
    span,
    beforeAndAfter,
    preview: null,
    staging: { sketch: route ?? null, isAsking, panels, loners, curveRows },
  });
  const hidden = dock ? (['parameters'] as const) : (['parameters', 'dock'] as const);
  if (String(hidden) !== String(useDisplay.getState().hidden)) useDisplay.setState({ hidden });
}

/** With the parameters open, the reader has the whole of Watch to explore the lesson's run with. */
export function followExploring(isExploring: boolean): void {
  if (isExploring) usePictures.setState({ staging: null });
  else if (!usePictures.getState().staging) arrangePage();
}
