// Watch's pictures as slides, drawn by the painters of the screen.

import type { Neighbours } from '../../features/pictures/neighbourhood';
import { surveyShown } from '../../features/pictures/neighbourhood';
import { InputError } from '../../model/input-error';
import { plain } from '../../model/wording';
import { useFocus } from '../../session/focus';
import { frameWithCurves, player } from '../../session/watch';
import { algorithmById } from '../../solver/algorithms';
import { curvesShown } from '../curves/curves-view';
import { paintCurves } from '../curves/paint-curves';
import type { Sheet } from '../drawing/sheet';
import { paintText } from '../drawing/sheet';
import type { DotLayout } from '../neighbourhood/dot-layout';
import { layOutDots, OPERATOR_ORDER, TABLE_WIDTH } from '../neighbourhood/dot-layout';
import { marksAmong } from '../neighbourhood/marks';
import { paintNeighbourhood } from '../neighbourhood/paint-neighbourhood';
import { COUNT_COLUMNS, describeHeat, describeSurvey, OPERATOR_LABELS } from '../neighbourhood/wording';
import { paintTimetable } from '../timetable/paint-timetable';
import { timetableShown } from '../timetable/timetable-content';
import type { Picture } from './picture';

const stepOnScreen = () => {
  const { frame, script } = player.state;
  return `${algorithmById(script.algorithm).label}, seed ${script.settings.seed}, step ${plain(frame?.step ?? 0)}`;
};

/** The steps that are in view, with all the rows. */
export function curvesPicture(title: string): Picture {
  const view = curvesShown();
  if (!view) throw new InputError('There is no run yet. Start the search in the Watch view.');
  return { title, caption: stepOnScreen(), background: 'surface', paint: (sheet) => paintCurves(sheet, view) };
}

export function timetablePicture(title: string): Picture {
  const content = timetableShown();
  const motion = { progress: 1, focus: useFocus.getState().selected };
  return {
    title,
    caption: stepOnScreen(),
    background: 'surface',
    paint: (sheet) => paintTimetable(sheet, content, motion),
  };
}

/** On screen the counts are text, so here they are painted. */
function paintCounts(sheet: Sheet, neighbours: Neighbours, { lanesTop, laneMiddle }: DotLayout): void {
  const { context, palette } = sheet;
  const { rem } = palette;
  const columnAt = (index: number) => (TABLE_WIDTH - 3.5 * (COUNT_COLUMNS.length - 1 - index)) * rem;
  context.font = palette.font(0.8);
  for (const [index, { label }] of COUNT_COLUMNS.entries())
    paintText(sheet, label, [columnAt(index), lanesTop - 0.7 * rem], palette.muted, 'right');
  for (const operator of OPERATOR_ORDER) {
    paintText(sheet, OPERATOR_LABELS[operator], [0, laneMiddle(operator)], palette.ink);
    for (const [index, { key }] of COUNT_COLUMNS.entries())
      paintText(
        sheet,
        plain(neighbours.counts[operator][key]),
        [columnAt(index), laneMiddle(operator)],
        palette.ink,
        'right',
      );
  }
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
  const caption = `${stepOnScreen()}. ${describeSurvey(neighbours)}`;
  return { title, caption, key: describeHeat(neighbours, neighbours.frame.temperature), background: 'surface', paint };
}
