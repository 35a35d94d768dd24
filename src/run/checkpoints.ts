/** Replaying this much is too quick to notice. */
const FIRST_SPACING_SECONDS = 0.01;
/** All checkpoints together hold at most about this many stops. */
const STOP_BUDGET = 1_000_000;

interface Timed {
  readonly tick: number;
  readonly seconds: number;
}

/** Points to replay from, evenly spaced in computing time. When too many, every other one goes. */
export class Checkpoints<Checkpoint extends Timed> {
  private kept: Checkpoint[] = [];
  private spacing = FIRST_SPACING_SECONDS;
  private readonly most: number;

  constructor(stopCount: number) {
    this.most = Math.ceil(STOP_BUDGET / Math.max(100, stopCount));
  }

  isDue(tick: number, seconds: number): boolean {
    const last = this.kept.at(-1);
    return !last || (tick > last.tick && seconds - last.seconds >= this.spacing);
  }

  add(checkpoint: Checkpoint): void {
    this.kept.push(checkpoint);
    if (this.kept.length <= this.most) return;
    this.kept = this.kept.filter((_, index) => index % 2 === 0);
    this.spacing *= 2;
  }

  latest(fits: (checkpoint: Checkpoint) => boolean): Checkpoint | undefined {
    return this.kept.findLast(fits);
  }

  dropFrom(tick: number): void {
    this.kept = this.kept.filter((checkpoint) => checkpoint.tick < tick);
  }
}
