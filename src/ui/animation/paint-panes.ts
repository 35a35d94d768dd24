// Each of Watch's pictures at an instant of an animation, drawn by the painters of the screen.

import type { Shot } from '../../features/animation/shots';
import type { PictureName } from '../../lessons/looks';
import { unitsOf } from '../../model/units';
import { useFocus } from '../../session/focus';
import { proofOf } from '../../session/proofs';
import { useSession } from '../../session/store';
import { verdictOf } from '../../session/verdict';
import { paintCurves } from '../curves/paint-curves';
import { paintLines, wrapText } from '../drawing/paragraph';
import { paintPart, paintText, type Sheet } from '../drawing/sheet';
import { ease, progressOf } from '../map/transitions';
import { layOutDots, TABLE_WIDTH } from '../neighbourhood/dot-layout';
import { marksAmong } from '../neighbourhood/marks';
import { paintCounts } from '../neighbourhood/paint-counts';
import { paintNeighbourhood } from '../neighbourhood/paint-neighbourhood';
import { describeHeat, describeSurvey } from '../neighbourhood/wording';
import { gapsOf, withoutSolutions } from '../proof/gaps';
import { paintGap } from '../proof/paint-gap';
import { paintTimetable } from '../timetable/paint-timetable';
import { timetableShown } from '../timetable/timetable-content';
import { curvesAt } from './clip-curves';
import { paintClipMap } from './paint-clip-map';
import type { Clip } from './record-clip';

export interface Instant {
  readonly clip: Clip;
  readonly time: number;
  /** The latest shot to have begun, and its place among them. */
  readonly shot: Shot;
  readonly index: number;
  /** In a time-lapse, it runs through the steps that are skipped. */
  readonly step: number;
}

function paintNote(sheet: Sheet, text: string): void {
  sheet.context.font = sheet.palette.font(0.9);
  paintText(sheet, text, [sheet.width / 2, sheet.height / 2], sheet.palette.muted, 'center');
}

function paintNeighbours(sheet: Sheet, { clip, shot, index }: Instant): void {
  const neighbours = clip.neighbours[index];
  if (!neighbours) {
    paintNote(sheet, 'The neighbourhood needs a route for every request.');
    return;
  }
  const { context, palette } = sheet;
  const { rem } = palette;
  const layout = layOutDots(sheet, clip.screen.instance, neighbours);
  paintNeighbourhood(sheet, { layout, ...marksAmong(neighbours, shot.moment.event), pointed: null });
  if (layout.hasTable) paintCounts(sheet, neighbours, layout);
  const width = layout.hasTable ? TABLE_WIDTH * rem : sheet.width;
  context.font = palette.font(0.9, 600);
  const headline = wrapText(sheet, describeSurvey(neighbours), width);
  paintLines(sheet, headline, [0, 0.7 * rem], 1.15 * rem, palette.ink);
  context.font = palette.font(0.85);
  const heat = wrapText(sheet, describeHeat(neighbours, neighbours.frame), width);
  const top = (0.7 + 1.15 * headline.length) * rem;
  if (top + (1.15 * heat.length + 1) * rem < layout.lanesTop)
    paintLines(sheet, heat, [0, top], 1.15 * rem, palette.muted);
}

function paintGrowingCurves(sheet: Sheet, { clip, shot, step }: Instant): void {
  if (clip.curves.last.step === 0) {
    paintNote(sheet, 'The search has not begun.');
    return;
  }
  const view = curvesAt(clip.curves, shot.frame, step);
  const isDocked = clip.screen.pictures[0] !== 'curves';
  paintCurves(sheet, { ...view, rows: view.rows ?? (isDocked ? ['distance', 'temperature'] : undefined) });
}

function paintProof(sheet: Sheet, { clip: { screen }, shot: { frame } }: Instant): void {
  const whole = proofOf(screen.instance);
  if (!whole?.bounds.vehiclesAtLeast || !frame.best) {
    paintNote(sheet, 'There is no solution with a lower bound yet.');
    return;
  }
  const { context, palette } = sheet;
  const { rem } = palette;
  const proof = screen.isInLesson ? withoutSolutions(whole) : whole;
  const judged = verdictOf(screen.instance, frame.best);
  const gaps = gapsOf(proof, judged, unitsOf(useSession.getState().open));
  const isWide = sheet.width > 2 * sheet.height;
  const [width, height] = isWide
    ? [sheet.width / gaps.length, sheet.height]
    : [sheet.width, sheet.height / gaps.length];
  for (const [index, gap] of gaps.entries()) {
    const [x, y] = isWide ? [index * width, 0] : [0, index * height];
    context.font = palette.font(0.9, 600);
    paintText(sheet, gap.title, [x + 0.6 * rem, y + 0.7 * rem], palette.ink);
    paintPart(sheet, [x, y + 1.4 * rem, width, height - 1.4 * rem], (part) => paintGap(part, gap));
  }
}

export const PANE_PAINTERS: Record<PictureName, (sheet: Sheet, instant: Instant) => void> = {
  map: (sheet, { clip, index, time }) =>
    paintClipMap(sheet, clip.shots.slice(0, index + 1), time, clip.screen.beforeAndAfter),
  timetable: (sheet, { shot, time }) =>
    paintTimetable(sheet, timetableShown(shot.moment), {
      progress: ease(progressOf(shot, time)),
      focus: useFocus.getState().selected,
    }),
  neighbourhood(sheet, instant) {
    const indent = 0.7 * sheet.palette.rem;
    paintPart(sheet, [indent, 0, sheet.width - indent, sheet.height], (part) => paintNeighbours(part, instant));
  },
  curves: paintGrowingCurves,
  proof: paintProof,
};
