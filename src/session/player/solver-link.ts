import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import type { Goal } from '../../run/frame';
import type { Intervention, Script } from '../../run/script';
import type { MoveSurvey } from '../../solver/li-lim/survey';
import { OPENING_PATIENCE_SECONDS } from '../../worker/bridge';
import type { Solver } from '../../worker/solver';
import type { Slice } from '../../worker/solver-api';

/** Short enough for Pause to feel immediate, long enough that messages cost the search little. */
const SLICE_MS = 30;
/** At full speed, drawing more often would take processor time from the search and show nothing more. */
const PICTURE_MS = 120;

export interface RunPosition {
  readonly instance: Instance;
  readonly script: Script;
  readonly tick: number;
}

export interface Token {
  readonly cancelled: boolean;
}

/** Runs tasks one after another, so that the worker never has two masters. */
export class Tasks {
  private chain: Promise<void> = Promise.resolve();
  private token = { cancelled: false };

  constructor(private readonly onError: (error: unknown) => void) {}

  /** The task is passed over if it is cancelled before its turn. */
  add(task: (token: Token) => Promise<void> | void): Promise<void> {
    const { token } = this;
    this.chain = this.chain.then(() => (token.cancelled ? undefined : task(token))).catch(this.onError);
    return this.chain;
  }

  /** Asks all tasks so far to stop. */
  cancel(): void {
    this.token.cancelled = true;
    this.token = { cancelled: false };
  }
}

/** Keeps a worker at the moment on screen. A new worker, or a new run, is brought there by replay. */
export class SolverLink {
  private solver: Solver | null = null;
  private isOpen = false;
  private isBehind = false;

  constructor(
    private readonly startSolver: () => Solver,
    private readonly position: () => RunPosition,
  ) {}

  /** Loads the worker's code ahead of the first step. */
  warmUp(): Solver {
    this.solver ??= this.startSolver();
    return this.solver;
  }

  /** The page has moved to another run. */
  forgetRun(): void {
    this.isOpen = false;
  }

  /** False until the worker has been told of the run on screen, and has caught up with it. */
  get hasRun(): boolean {
    return this.isOpen && !this.isBehind;
  }

  close(): void {
    this.solver?.close();
    this.solver = null;
    this.isOpen = false;
  }

  /** Asks for slice after slice until the next picture is due, the goal is reached, or `isWanted` turns false. */
  async advance(goal: Goal, retune: Intervention | null, isWanted = () => true): Promise<Slice> {
    const pictureDue = performance.now() + PICTURE_MS;
    let slice = await this.slice(goal, retune);
    while (!slice.arrived && performance.now() < pictureDue && isWanted()) slice = await this.slice(goal, null);
    this.isBehind = slice.frame === null;
    return slice;
  }

  surveyMoves(solution: Solution): Promise<MoveSurvey> {
    return this.warmUp().call((api) => api.surveyMoves(solution));
  }

  /** The requests go out together, and the worker answers them in order. */
  private slice(goal: Goal, retune: Intervention | null): Promise<Slice> {
    const opening = this.isOpen ? null : this.position();
    this.isOpen = true;
    return this.warmUp().call(
      async (api) => {
        const [, , slice] = await Promise.all([
          opening && api.open(opening.instance, opening.script, opening.tick),
          retune && api.retune(retune),
          api.advance(goal, SLICE_MS),
        ]);
        return slice;
      },
      opening ? OPENING_PATIENCE_SECONDS : undefined,
    );
  }
}
