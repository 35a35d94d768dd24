// Which moments of a stretch an animation shows, and when. Times are in milliseconds from its start.

import type { Goal } from '../../run/frame';
import { FASTEST_MARKED, transitionMsAt } from '../../session/moment-shown';
import type { Stretch } from './stretches';

/** In seconds. */
export const LENGTHS = [5, 10, 20, 30];
/** 25 frames a second. A GIF counts in hundredths of a second, so it could not keep to 30. */
export const FRAME_MS = 40;
const OPENING_MS = 600;
export const HOLD_MS = 2000;
/** In steps a second. Any faster, and a step would have less than two frames. */
const FASTEST_STEPPED = 12;
/** In moments a second: few enough that each comes to rest before the next. */
const TIME_LAPSE_PACE = 3;
const TIME_LAPSE_MOTION = 0.7;
const CONSTRUCTION_SHARE = 0.2;

export interface Cue {
  readonly step: number;
  readonly goal: Goal;
  readonly start: number;
  /** How long the change from the moment before takes. */
  readonly duration: number;
}

export interface Storyboard {
  /** Every step, marked and put into words; every step, too quickly for that; or only some of the steps. */
  readonly kind: 'explained' | 'quick' | 'time-lapse';
  /** In moments a second. */
  readonly speed: number;
  readonly cues: readonly Cue[];
  readonly length: number;
}

/** A picture of the animation, and how long it stays. */
export interface Exposure {
  readonly time: number;
  readonly duration: number;
}

const playingSeconds = (seconds: number) => seconds - (OPENING_MS + HOLD_MS) / 1000;

/** A second for each step, if a short clip can give that. */
export function suggestedLength({ from, to }: Stretch): number {
  return LENGTHS.find((seconds) => seconds <= 20 && to - from <= playingSeconds(seconds)) ?? 10;
}

const spread = (from: number, to: number, count: number, power = 1) =>
  Array.from({ length: count }, (_, index) => Math.ceil(from + (to - from) * ((index + 1) / count) ** power));

/** A search gains most at first, so a time-lapse from its start lingers there and then gathers speed. */
function sampledSteps({ from, to }: Stretch, count: number, built: number): number[] {
  if (from > built || to - built < count) return spread(from, to, count);
  const building = Math.min(built - from, Math.round(CONSTRUCTION_SHARE * count));
  const steps = [...spread(from, built, building), ...spread(built, to, count - building, 3)];
  for (let index = 1; index < count; index++) steps[index] = Math.max(steps[index], steps[index - 1] + 1);
  return steps;
}

/** `built` is the last step of the construction. `isDense` is for a picture that changes all over at every step. */
export function planStoryboard(stretch: Stretch, seconds: number, built: number, isDense = false): Storyboard {
  const { from, to, first, last } = stretch;
  const playing = playingSeconds(seconds);
  const isTimeLapse = (to - from) / playing > (isDense ? TIME_LAPSE_PACE : FASTEST_STEPPED);
  const steps = isTimeLapse
    ? sampledSteps(stretch, Math.floor(TIME_LAPSE_PACE * playing), built)
    : Array.from({ length: Math.max(1, to - from) }, (_, index) => Math.min(to, from + index + 1));
  const speed = steps.length / playing;
  const duration = isTimeLapse ? (1000 * TIME_LAPSE_MOTION) / speed : transitionMsAt(speed);
  const cues = steps.map(
    (step, index): Cue => ({
      step,
      goal: (index === steps.length - 1 && last) || { to: 'step', step },
      start: OPENING_MS + (1000 * index) / speed,
      duration,
    }),
  );
  return {
    kind: isTimeLapse ? 'time-lapse' : speed > FASTEST_MARKED ? 'quick' : 'explained',
    speed,
    cues: [{ step: from, goal: first ?? { to: 'step', step: from }, start: 0, duration: 0 }, ...cues],
    length: 1000 * seconds,
  };
}

/** The frames that differ from the one before. */
export function exposuresOf({ cues, length }: Storyboard): Exposure[] {
  const times = Array.from({ length: length / FRAME_MS }, (_, frame) => frame * FRAME_MS).filter((time) =>
    cues.some(({ start, duration }) => time >= start && time < start + duration + FRAME_MS),
  );
  return times.map((time, index) => ({ time, duration: (times[index + 1] ?? length) - time }));
}
