import { type Leg, legKey, legsMissingFrom } from './legs';

interface Timing {
  readonly start: number;
  readonly duration: number;
}

/** A leg with how far it has drawn in, or how much of it is left to fade: from 0 to 1. */
export interface MovingLeg extends Leg {
  readonly amount: number;
}

/** New legs wait for this share of the time, so that the old ones are seen to go first. */
const DRAW_DELAY = 0.3;

export const progressOf = ({ start, duration }: Timing, now: number): number =>
  duration > 0 ? Math.min(1, Math.max(0, (now - start) / duration)) : 1;

export const ease = (t: number): number => t * t * (3 - 2 * t);

/** Each leg keeps its own clock, so that moves which come quickly overlap rather than cut each other off. */
export class Transitions {
  private legs: readonly Leg[] = [];
  private readonly arriving = new Map<number, Timing>();
  private leaving: (Leg & Timing)[] = [];
  private end = 0;

  show(legs: readonly Leg[], start: number, duration: number): void {
    if (duration === 0 || start >= this.end) {
      this.arriving.clear();
      this.leaving = [];
    }
    if (duration > 0) {
      this.leaving = this.leaving.filter((leg) => progressOf(leg, start) < 1);
      for (const leg of legsMissingFrom(legs, this.legs)) this.arriving.set(legKey(leg), { start, duration });
      for (const leg of legsMissingFrom(this.legs, legs)) {
        this.arriving.delete(legKey(leg));
        this.leaving.push({ ...leg, start, duration });
      }
    }
    this.end = duration > 0 ? Math.max(this.end, start + duration) : 0;
    this.legs = legs;
  }

  isMoving(now: number): boolean {
    return now < this.end;
  }

  at(now: number): { present: MovingLeg[]; fading: MovingLeg[] } {
    const present = this.legs.map((leg) => {
      const timing = this.arriving.get(legKey(leg));
      const progress = timing ? progressOf(timing, now) : 1;
      return { ...leg, amount: ease(Math.max(0, progress - DRAW_DELAY) / (1 - DRAW_DELAY)) };
    });
    const fading = this.leaving.map((leg) => ({ ...leg, amount: 1 - ease(progressOf(leg, now)) }));
    return { present, fading: fading.filter(({ amount }) => amount > 0) };
  }
}
