// Where the parts of the Neighbourhood picture go, and each move's dot among them.

import type { Neighbours } from '../../features/pictures/neighbourhood';
import type { Instance } from '../../model/instance';
import { ruleOf } from '../../solver/li-lim/acceptance-rules';
import type { SurveyedMove } from '../../solver/li-lim/survey';
import { hasCurve } from '../drawing/acceptance-curve';
import { deltaReachOf } from '../drawing/delta-reach';
import { KEY_HEIGHT } from '../drawing/key';
import type { Sheet, Spot } from '../drawing/sheet';
import { roundUp } from '../drawing/ticks';

/** In rem. */
export const TABLE_WIDTH = 21.5;
const NARROWEST_BESIDE_TABLE = 36;
const AXIS_HEIGHT = 2.4;
const WORDS_HEIGHT = 8.5;
const LANE = { least: 1.5, most: 5 };
/** The axis is stretched when more than this share of the dots would pile up at its end. */
const MOST_BEYOND = 0.2;

export interface DotLayout {
  readonly left: number;
  readonly right: number;
  readonly curveTop: number;
  /** The operators' names, from the top. */
  readonly lanes: readonly string[];
  readonly lanesTop: number;
  readonly laneHeight: number;
  readonly low: number;
  readonly high: number;
  readonly radius: number;
  /** On a narrow screen the table of counts stands apart, and each lane gets a name. */
  readonly hasTable: boolean;
  /** Values beyond the axis stop at its ends. */
  xOf(delta: number): number;
  laneMiddle(operator: string): number;
  readonly dots: readonly { readonly move: SurveyedMove; readonly spot: Spot }[];
}

/** The dots hold still while the temperature changes. With no heat at all, the lanes take the curve's room. */
export function layOutDots(
  { palette: { rem }, width, height }: Sheet,
  instance: Instance,
  { counts, moves, frame }: Pick<Neighbours, 'counts' | 'moves' | 'frame'>,
): DotLayout {
  const lanes = Object.keys(counts);
  const hasTable = width >= NARROWEST_BESIDE_TABLE * rem;
  const [left, right] = [(hasTable ? TABLE_WIDTH + 0.9 : 1.3) * rem, width - 1.4 * rem];
  const besideCurve = Math.min(LANE.most * rem, Math.max(LANE.least * rem, (0.14 * height) / (lanes.length / 3)));
  const alone = (height - (WORDS_HEIGHT + AXIS_HEIGHT) * rem) / lanes.length;
  const laneHeight = hasCurve(ruleOf(frame.settings), frame.temperature) ? besideCurve : Math.max(besideCurve, alone);
  const lanesTop = height - AXIS_HEIGHT * rem - lanes.length * laneHeight;
  let high = deltaReachOf(instance);
  while (moves.filter(({ delta }) => delta > high).length > Math.max(2, MOST_BEYOND * moves.length))
    high = roundUp(1.9 * high);
  const low = -high / 3;
  const xOf = (delta: number) => left + ((Math.min(high, Math.max(low, delta)) - low) / (high - low)) * (right - left);
  const laneMiddle = (operator: string) => lanesTop + (lanes.indexOf(operator) + 0.5) * laneHeight;
  const roomEach = Math.sqrt(((right - left) * laneHeight) / Math.max(1, moves.length));
  const radius = Math.max(0.13 * rem, Math.min(0.48 * rem, laneHeight / 9 + 0.05 * rem, roomEach / 3.2));

  // Dots that would lie on each other stack outwards from the middle of their lane, and wrap when it is full.
  const levels = 2 * Math.floor((laneHeight / 2 - radius) / (2.1 * radius)) + 1;
  const stacks = new Map<string, number[]>();
  const dots = moves
    .toSorted((a, b) => a.delta - b.delta)
    .map((move) => {
      const lastXs = stacks.get(move.operator) ?? new Array<number>(levels).fill(-Infinity);
      const x = xOf(move.delta);
      const free = lastXs.findIndex((last) => x - last >= 2.1 * radius);
      const level = free >= 0 ? free : lastXs.indexOf(Math.min(...lastXs));
      stacks.set(move.operator, lastXs.with(level, x));
      return {
        move,
        spot: [x, laneMiddle(move.operator) + (level % 2 ? -1 : 1) * Math.ceil(level / 2) * 2.1 * radius] as const,
      };
    });
  return {
    left,
    right,
    curveTop: (hasTable ? KEY_HEIGHT + 1 : KEY_HEIGHT + 3.6) * rem,
    lanes,
    lanesTop,
    laneHeight,
    low,
    high,
    radius,
    hasTable,
    xOf,
    laneMiddle,
    dots,
  };
}
