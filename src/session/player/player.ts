import { createStore, type StoreApi } from 'zustand';
import { messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import { awaitsReplay, type Frame, type Goal, stepsKnown } from '../../run/frame';
import { goalOf, type Moment } from '../../run/moment';
import type { TakenMove } from '../../run/script';
import { dropsChanges, newScript, type Script, withLastSettings } from '../../run/script';
import { changedKeys, type RunSettings } from '../../run/settings';
import { Grain } from '../../solver/events';
import type { MoveSurvey } from '../../solver/li-lim/survey';
import { WorkerClosed } from '../../worker/bridge';
import type { Solver } from '../../worker/solver';
import type { Slice } from '../../worker/solver-api';
import { DEFAULT_SPEED, FASTEST_ANIMATED, type PlayerState, withStepTime } from './player-state';
import { SolverLink, Tasks, type Token } from './solver-link';

const BEAT_MS = 16;
/** Between pictures, when they come too fast to animate. */
const CUT_BEAT_MS = 70;
const MOST_GHOSTS = 3;
/** After a stall, playing goes on from where it is rather than rush through what it missed. */
const LONGEST_BACKLOG_SECONDS = 0.25;

export interface PlayerOptions {
  readonly startSolver: (onCrash: (error: Error) => void) => Solver;
  readonly onCrash: (cause: string) => void;
  /** Called when it is told to load, play, step, seek or change settings. */
  readonly onCommand?: () => void;
}

interface AdvanceOptions {
  /** The status stays as it is. */
  readonly quietly?: boolean;
  readonly asLongAs?: () => boolean;
  /** The user's move, to be made first. */
  readonly move?: TakenMove;
}

const fresh = (script: Script) =>
  ({
    script,
    settings: script.settings,
    frame: null,
    status: 'Ready',
    pace: 0,
    ghosts: [],
    previous: null,
    rerunWith: null,
    stepTimes: [],
    lastStep: null,
    replayed: null,
  }) as const;

/** Plays one run. It pulls from the worker only what is due, so the worker is never ahead of the screen. */
export class Player {
  readonly store: StoreApi<PlayerState>;
  private readonly link: SolverLink;
  private readonly tasks = new Tasks((error) => this.recover(error));
  /** Settings that the worker has yet to hear of. */
  private unsent: RunSettings | null = null;
  /** Counts runs, so that a late answer from an earlier one is dropped. */
  private generation = 0;
  /** Whether the tasks under way are single steps. */
  private stepping = false;
  private replaying: Promise<void> | null = null;
  private crash: unknown = null;
  /** Called once `next` has taken the place of a run, or of the changes that lay ahead in it. */
  onReplace?: (old: PlayerState, next: Script) => void;

  constructor(
    instance: Instance,
    script: Script,
    private readonly options: PlayerOptions,
  ) {
    this.store = createStore<PlayerState>(() => ({ instance, speed: DEFAULT_SPEED, ...fresh(script) }));
    this.link = new SolverLink(
      () => options.startSolver((error) => this.recover(error)),
      () => ({ instance: this.state.instance, script: this.state.script, tick: this.state.frame?.tick ?? 0 }),
    );
  }

  get state(): PlayerState {
    return this.store.getState();
  }

  /** Puts a run at its start. */
  load(instance: Instance, script: Script): void {
    const old = this.state;
    this.restart(instance, script);
    this.onReplace?.(old, script);
  }

  /** Shows a moment that was reached earlier or by another worker. This one replays to it when it is next needed. */
  adopt(instance: Instance, frame: Frame, settings = frame.settings): void {
    this.load(instance, frame.script);
    this.putOnScreen(frame, settings);
  }

  /** Brings back the curves of a saved moment, which stays on screen. Any other control stops it short. */
  replay(): Promise<void> {
    const { frame } = this.state;
    if (!frame || !awaitsReplay(frame)) return Promise.resolve();
    if (this.replaying) return this.replaying;
    this.interrupt();
    this.rest();
    const goal = goalOf({ tick: frame.tick, ended: frame.ending !== null });
    this.replaying = this.tasks.add(async (token) => {
      await this.advanceToGoal(goal, Infinity, token, { quietly: true });
      await this.settle(token);
    });
    return this.replaying;
  }

  /** Back to the start, with the settings now in the panel. */
  reset(): void {
    const { instance, script, settings } = this.state;
    this.load(instance, newScript(script.algorithm, settings, script.from));
  }

  /** Runs to the end again with other settings, and with its changes. The last run that ended stays as a ghost. */
  rerun(settings: RunSettings): Promise<void> {
    const { instance, script, frame } = this.state;
    const previous = frame?.ending ? frame : this.state.previous;
    const fromStep = script.changes.at(-1)?.step ?? 0;
    this.restart(instance, withLastSettings(script, settings));
    const running = this.runTo({ to: 'end' });
    this.store.setState({
      rerunWith: settings,
      previous,
      ghosts: previous ? [{ fromStep, curves: previous.curves, script: previous.script }] : [],
    });
    return running;
  }

  undoRerun(): void {
    const { instance, previous } = this.state;
    if (!previous) return;
    this.restart(instance, previous.script);
    this.putOnScreen(previous, previous.settings);
  }

  /** A run that has ended plays again from its start, with all its changes. */
  play(): Promise<void> {
    const { status, instance, script } = this.state;
    if (status === 'Finished' && !this.canGoForward()) this.restart(instance, script);
    return this.begin((token) => this.keepPace(token));
  }

  /** Plays up to a later moment, at a speed of its own. */
  playTo(moment: Moment, speed: number): Promise<void> {
    return this.begin((token) => this.keepPace(token, { moment, speed }));
  }

  /** The status changes once the slice under way is on screen, so that nothing moves after it. */
  pause(): Promise<void> {
    this.interrupt();
    return this.tasks.add((token) => this.settle(token));
  }

  step(grain: Grain = Grain.move): Promise<void> {
    return this.single(() => ({ to: 'grain', grain }), 'forward');
  }

  stepBack(grain: Grain = Grain.move): Promise<void> {
    return this.single((frame) => {
      // At the end or inside a scan, the latest event itself is not on screen yet.
      const tick = frame && (frame.event ? frame.earlierTicks[grain] : frame.tick);
      return { to: 'tick', tick: tick ?? 0 };
    }, 'back');
  }

  /** Goes forward at full speed, drawing on the way. */
  runTo(goal: Goal): Promise<void> {
    if (!this.canGoForward()) return Promise.resolve();
    return this.begin((token) => this.advanceToGoal(goal, Infinity, token));
  }

  /** Jumps to a moment, earlier or later. */
  seek(goal: Goal): Promise<void> {
    this.options.onCommand?.();
    this.interrupt();
    return this.tasks.add(async (token) => {
      await this.advanceToGoal(goal, Infinity, token);
      await this.settle(token);
    });
  }

  /** Jumps to a step among those computed so far. */
  seekStep(step: number): Promise<void> {
    const { frame, lastStep } = this.state;
    if (lastStep !== null && step >= lastStep) return this.seek({ to: 'end' });
    return this.seek({ to: 'step', step: Math.max(0, Math.min(step, stepsKnown(frame))) });
  }

  /** Makes the user's move the next step, which branches the run. */
  takeMove(move: TakenMove): Promise<void> {
    const { frame } = this.state;
    if (!frame?.canTakeMove) return Promise.resolve();
    this.options.onCommand?.();
    this.interrupt();
    return this.tasks.add(async (token) => {
      if (this.state.frame?.tick === frame.tick)
        await this.advanceToGoal({ to: 'tick', tick: frame.tick + 1 }, 0, token, { move });
      await this.settle(token);
    });
  }

  /** Every move from a solution, as the search on screen would judge it. Null if the run has moved on meanwhile. */
  async surveyMoves(solution: Solution): Promise<MoveSurvey | null> {
    const { frame } = this.state;
    let survey: MoveSurvey | null = null;
    await this.tasks.add(async (token) => {
      // The tabu set is in the worker, which may have yet to replay the run.
      while (frame && !this.link.hasRun && !token.cancelled)
        await this.link.advance({ to: 'tick', tick: frame.tick }, null);
      if (this.state.frame === frame && !token.cancelled) survey = await this.link.surveyMoves(solution);
    });
    return survey;
  }

  setSpeed(speed: number): void {
    this.store.setState({ speed });
  }

  /** Takes effect from the step on screen; after the end, from the next run. */
  setSettings(settings: RunSettings): void {
    const { status, frame } = this.state;
    if (changedKeys(this.state.settings, settings).length === 0) return;
    this.options.onCommand?.();
    this.store.setState({ settings });
    if (status === 'Finished') return;
    if (status === 'Ready' && !frame) {
      this.reset();
      return;
    }
    this.unsent = settings;
    this.tasks.add((token) => this.settle(token));
  }

  dispose(): void {
    this.interrupt();
    this.generation++;
    this.link.close();
  }

  private restart(instance: Instance, script: Script): void {
    this.options.onCommand?.();
    this.interrupt();
    this.generation++;
    this.unsent = null;
    this.link.forgetRun();
    this.link.warmUp();
    this.store.setState({ instance, ...fresh(script) });
  }

  private putOnScreen(frame: Frame, settings: RunSettings): void {
    if (!frame.ending && changedKeys(frame.settings, settings).length > 0) this.unsent = settings;
    this.store.setState({ frame, settings, pace: Infinity, lastStep: frame.ending ? frame.step : null });
    this.rest();
  }

  private interrupt(): void {
    if (this.state.rerunWith) this.store.setState({ rerunWith: null });
    this.tasks.cancel();
    this.stepping = false;
    this.replaying = null;
  }

  /** After the end, going forward makes sense only as a new run with other settings. */
  private canGoForward(): boolean {
    const { status, frame, settings } = this.state;
    if (status !== 'Finished') return true;
    if (frame && changedKeys(frame.settings, settings).length === 0) return false;
    this.reset();
    return true;
  }

  private begin(task: (token: Token) => Promise<void>): Promise<void> {
    this.options.onCommand?.();
    this.interrupt();
    this.store.setState({ status: 'Running' });
    return this.tasks.add(async (token) => {
      await task(token);
      await this.settle(token);
    });
  }

  /** Single steps queue up rather than cancel one another, so that every press counts. */
  private single(goalFrom: (frame: Frame | null) => Goal, direction: 'forward' | 'back'): Promise<void> {
    if (direction === 'forward' && !this.canGoForward()) return Promise.resolve();
    this.options.onCommand?.();
    if (!this.stepping) this.interrupt();
    this.stepping = true;
    return this.tasks.add(async (token) => {
      await this.advanceToGoal(goalFrom(this.state.frame), 0, token);
      await this.settle(token);
    });
  }

  private async keepPace(token: Token, limit?: { moment: Moment; speed: number }): Promise<void> {
    const isFullSpeed = () => (limit ?? this.state).speed === Infinity;
    let due = 1;
    let before = performance.now();
    while (!token.cancelled && !this.state.frame?.ending) {
      const { frame } = this.state;
      const { speed } = limit ?? this.state;
      const steps = Math.floor(due);
      if (limit && (frame?.step ?? 0) + steps >= limit.moment.step)
        return this.advanceToGoal(goalOf(limit.moment), speed, token);
      if (speed === Infinity) await this.advanceToGoal({ to: 'end' }, speed, token, { asLongAs: isFullSpeed });
      else if (steps > 0) await this.advanceToGoal({ to: 'step', step: (frame?.step ?? 0) + steps }, speed, token);
      else if (this.unsent) await this.advanceToGoal({ to: 'tick', tick: frame?.tick ?? 0 }, speed, token);
      const rest = before + (speed > FASTEST_ANIMATED ? CUT_BEAT_MS : BEAT_MS) - performance.now();
      if (rest > 0 && speed < Infinity) await new Promise((resolve) => setTimeout(resolve, rest));
      const now = performance.now();
      due = speed < Infinity ? due - steps + Math.min((now - before) / 1000, LONGEST_BACKLOG_SECONDS) * speed : 0;
      before = now;
    }
  }

  /** Nothing is awaited between a picture and the next request, so the worker computes while the page draws. */
  private async advanceToGoal(
    goal: Goal,
    pace: number,
    token: Token,
    { quietly, asLongAs, move }: AdvanceOptions = {},
  ): Promise<void> {
    while (!token.cancelled && (asLongAs?.() ?? true)) {
      const { generation, state } = this;
      const settings = state.frame?.ending ? null : this.unsent;
      const retune = move
        ? { settings: settings ?? state.frame?.settings ?? state.settings, move }
        : settings && { settings };
      this.unsent = null;
      move = undefined;
      if (retune) this.leaveGhost();
      const slice = await this.link.advance(goal, retune, () => !token.cancelled && !this.unsent);
      if (generation !== this.generation) return;
      this.show(slice, state.frame, goal, pace);
      if (slice.arrived) return;
      if (!token.cancelled && !quietly) this.store.setState({ status: 'Running' });
    }
  }

  private show({ arrived, frame, step }: Slice, shown: Frame | null, goal: Goal, pace: number): void {
    // Replaying to an end that is on screen shows nothing on the way, and keeps the settings for the next run.
    const staysAtEnd = Boolean(shown?.ending) && goal.to === 'end';
    if (frame && (arrived || !staysAtEnd)) {
      const settings = staysAtEnd ? this.state.settings : (this.unsent ?? frame.settings);
      const lastStep = frame.ending ? frame.step : this.state.lastStep;
      const same = changedKeys(this.state.settings, settings).length === 0;
      const old = this.state;
      const stepTimes = withStepTime(old.stepTimes, frame, old.script);
      this.store.setState({
        frame,
        script: frame.script,
        pace,
        lastStep,
        stepTimes,
        replayed: null,
        ...(!same && { settings }),
      });
      if (old.frame && dropsChanges(old.script, frame.script, old.frame.tick))
        this.onReplace?.({ ...old, settings: old.frame.settings }, frame.script);
    } else if (awaitsReplay(shown)) this.store.setState({ replayed: step });
  }

  private leaveGhost(): void {
    const { frame, ghosts } = this.state;
    const hadFuture = frame && frame.curves.steps > frame.step;
    const all = hadFuture ? [...ghosts, { fromStep: frame.step, curves: frame.curves, script: frame.script }] : ghosts;
    // After a branch, the run no longer differs from the previous one by a change of settings alone.
    this.store.setState({ ghosts: all.slice(-MOST_GHOSTS), lastStep: null, previous: null });
  }

  /** Comes to rest, with any new settings on record at this very step. */
  private async settle(token: Token): Promise<void> {
    if (this.unsent && !this.state.frame?.ending) {
      await this.advanceToGoal({ to: 'tick', tick: this.state.frame?.tick ?? 0 }, this.state.pace, token);
    }
    if (!token.cancelled) this.rest();
  }

  private rest(): void {
    const { frame } = this.state;
    const unfinished = frame?.tick ? 'Paused' : 'Ready';
    this.store.setState({ status: frame?.ending ? 'Finished' : unfinished, replayed: null, rerunWith: null });
  }

  /** The screen keeps what it has. A new worker replays to it when it is next needed. */
  private recover(error: unknown): void {
    if (error === this.crash || error instanceof WorkerClosed) return;
    this.crash = error;
    this.interrupt();
    this.link.close();
    const { frame, settings } = this.state;
    if (frame && changedKeys(frame.settings, settings).length > 0) this.unsent = settings;
    this.rest();
    this.options.onCrash(messageOf(error));
  }
}
