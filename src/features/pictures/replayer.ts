// A second worker that replays the run on screen, for whatever lies at other steps. The run itself is left alone.

import type { Remote } from 'comlink';
import { createStore } from 'zustand';
import type { Instance } from '../../model/instance';
import type { Frame } from '../../run/frame';
import type { Script } from '../../run/script';
import type { Curves } from '../../run/trace';
import { player } from '../../session/watch';
import { OPENING_PATIENCE_SECONDS } from '../../worker/bridge';
import type { Solver } from '../../worker/solver';
import { startSolver } from '../../worker/solver';
import type { SolverApi } from '../../worker/solver-api';

const SLICE_MS = 30;
const IDLE_MS = 30_000;

interface Replayer {
  readonly solver: Solver;
  readonly instance: Instance;
  readonly scriptText: string;
}

const newLane = () =>
  createStore<{ replayer: Replayer | null; queue: Promise<unknown>; idle?: ReturnType<typeof setTimeout> }>(() => ({
    replayer: null,
    queue: Promise.resolve(),
  }));
type Lane = ReturnType<typeof newLane>;

/** Other runs have a worker of their own, so that they do not cost the run on screen its checkpoints. */
const [ownLane, otherLane] = [newLane(), newLane()];

function close(state: Lane): void {
  state.getState().replayer?.solver.close();
  state.setState({ replayer: null });
}

/** It keeps its checkpoints for as long as the script stays the same, so only the first question is slow. */
async function solverFor(state: Lane, instance: Instance, script: Script): Promise<Solver> {
  const { replayer } = state.getState();
  const scriptText = JSON.stringify(script);
  if (replayer?.instance === instance && replayer.scriptText === scriptText) return replayer.solver;
  const solver = replayer?.solver ?? startSolver(() => close(state));
  state.setState({ replayer: { solver, instance, scriptText } });
  // Its own clock must not end the replay.
  const endless = { ...script, stoppedAt: script.stoppedAt ?? Number.MAX_SAFE_INTEGER };
  await solver.call((api) => api.open(instance, endless), OPENING_PATIENCE_SECONDS);
  return solver;
}

/** Asks slice after slice until there is an answer. Questions take turns. Null once it is no longer wanted. */
export function askReplay<Answer>(
  signal: AbortSignal,
  slice: (api: Remote<SolverApi>) => Promise<Answer | null>,
  { instance, script }: { readonly instance: Instance; readonly script: Script } = player.state,
  state = ownLane,
): Promise<Answer | null> {
  const answer = state.getState().queue.then(async () => {
    if (signal.aborted) return null;
    clearTimeout(state.getState().idle);
    try {
      const solver = await solverFor(state, instance, script);
      let result: Answer | null = null;
      while (result === null && !signal.aborted) result = await solver.call(slice);
      return result;
    } finally {
      state.setState({ idle: setTimeout(() => close(state), IDLE_MS) });
    }
  });
  state.setState({ queue: answer.catch(() => {}) });
  return answer;
}

/** The curves of the steps after `from`, up to `to`, of any run on the instance on screen. */
export function replayCurves(script: Script, from: number, to: number, signal: AbortSignal): Promise<Curves | null> {
  const { instance, script: own } = player.state;
  const lane = script === own ? ownLane : otherLane;
  return askReplay(signal, (api) => api.curvesBetween(from, to, SLICE_MS), { instance, script }, lane);
}

export const replayStep = (step: number, signal: AbortSignal): Promise<Frame | null> =>
  askReplay(signal, async (api) => {
    const { arrived, frame } = await api.advance({ to: 'step', step }, SLICE_MS);
    return arrived ? frame : null;
  });
