// Watch's pictures as slides, drawn by the painters of the screen.

import { describeWatchedRun } from '../../features/inspect/solution-words';
import { surveyShown } from '../../features/pictures/neighbourhood';
import { InputError } from '../../model/input-error';
import { useFocus } from '../../session/focus';
import { frameWithCurves, player } from '../../session/watch';
import { curvesShown } from '../curves/curves-view';
import { paintCurves } from '../curves/paint-curves';
import type { Sheet } from '../drawing/sheet';
import { layOutDots } from '../neighbourhood/dot-layout';
import { marksAmong } from '../neighbourhood/marks';
import { paintCounts } from '../neighbourhood/paint-counts';
import { paintNeighbourhood } from '../neighbourhood/paint-neighbourhood';
import { describeHeat, describeSurvey } from '../neighbourhood/wording';
import { paintTimetable } from '../timetable/paint-timetable';
import { timetableShown } from '../timetable/timetable-content';
import type { Picture } from './picture';

/** The steps that are in view, with all the rows. */
export function curvesPicture(title: string): Picture {
  const view = curvesShown();
  if (!view) throw new InputError('There is no run yet. Start the search in the Watch view.');
  return { title, caption: describeWatchedRun(), background: 'surface', paint: (sheet) => paintCurves(sheet, view) };
}

export function timetablePicture(title: string): Picture {
  const content = timetableShown();
  const motion = { progress: 1, focus: useFocus.getState().selected };
  return {
    title,
    caption: describeWatchedRun(),
    background: 'surface',
    paint: (sheet) => paintTimetable(sheet, content, motion),
  };
}

export async function neighbourhoodPicture(title: string): Promise<Picture> {
  if (player.state.status === 'Running') await player.pause();
  await frameWithCurves();
  const neighbours = await surveyShown();
  if (!neighbours)
    throw new InputError(
      'A neighbourhood needs a solution that serves every request. Run the search a little further.',
    );
  const paint = (sheet: Sheet) => {
    const layout = layOutDots(sheet, player.state.instance, neighbours);
    paintNeighbourhood(sheet, { layout, ...marksAmong(neighbours), pointed: null });
    paintCounts(sheet, neighbours, layout);
  };
  const caption = `${describeWatchedRun()}. ${describeSurvey(neighbours)}`;
  return { title, caption, key: describeHeat(neighbours, neighbours.frame), background: 'surface', paint };
}
