// Turns the frames of a replay into what the pictures of an animation show.

import type { Instance } from '../../model/instance';
import { type Frame, vehiclesAt } from '../../run/frame';
import { type MomentShown, momentOf } from '../../session/moment-shown';
import { looksAfter, type RouteLooks } from '../../session/route-looks';
import { type Caption, captionOf } from './caption';
import type { Cue, Storyboard } from './storyboard';

/** One moment of an animation. */
export interface Shot extends Cue {
  readonly frame: Frame;
  readonly moment: MomentShown;
  readonly looks: RouteLooks;
  readonly caption: Caption;
}

/** How the screen shows the run. */
export interface ScreenLook {
  readonly instance: Instance;
  readonly tick: number;
  readonly shown: 'current' | 'best';
  readonly looks: RouteLooks;
}

const UNMARKED = { event: null, change: undefined, requests: [] };

function momentAt({ kind, speed, cues }: Storyboard, index: number, frame: Frame, screen: ScreenLook): MomentShown {
  const isLast = index === cues.length - 1;
  // Step by step, the best solution would hardly ever move.
  const followsScreen = kind === 'time-lapse' || (isLast && frame.tick === screen.tick);
  const shown = frame.ending ? 'best' : followsScreen ? screen.shown : 'current';
  const moment = momentOf(
    { instance: screen.instance, frame, pace: speed, status: isLast ? 'Paused' : 'Running' },
    shown,
  );
  return index === 0 || (kind === 'time-lapse' && !isLast) ? { ...moment, ...UNMARKED } : moment;
}

/** There is a frame for each cue. With a `sketch`, that route is drawn on an empty map instead. */
export function shotsOf(
  storyboard: Storyboard,
  frames: readonly Frame[],
  screen: ScreenLook,
  sketch?: readonly number[],
): Shot[] {
  let { looks } = screen;
  return storyboard.cues.map((cue, index) => {
    const frame = frames[index];
    const ofRun = momentAt(storyboard, index, frame, screen);
    const moment = sketch
      ? { ...ofRun, ...UNMARKED, solution: index === 0 ? [] : [{ vehicle: 0, stops: sketch }], isSketch: true }
      : ofRun;
    looks = looksAfter(looks, screen.instance, moment.solution, vehiclesAt(moment.solution, moment.event));
    return { ...cue, frame, moment, looks, caption: captionOf(frame, moment) };
  });
}
