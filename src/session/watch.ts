import { create, useStore } from 'zustand';
import { InputError } from '../model/input-error';
import { awaitsReplay, type Frame } from '../run/frame';
import { newScript } from '../run/script';
import { changedKeys, presetSettings, type RunSettings } from '../run/settings';
import { notify } from '../services/notices';
import { algorithmById, algorithms } from '../solver/algorithms';
import { Grain } from '../solver/events';
import { startSolver } from '../worker/solver';
import { Player } from './player/player';
import type { PlayerState } from './player/player-state';
import { noteWork, useSession } from './store';
import type { WatchOptions } from './work-types';

/** The run that all views share. */
export const player = new Player(
  useSession.getState().open.instance,
  newScript(algorithms[0].id, presetSettings(algorithms[0])),
  {
    startSolver,
    onCommand: noteWork,
    onCrash: (cause) =>
      notify({
        tone: 'error',
        title: 'The solver crashed and was replaced',
        detail: `Cause: ${cause}\nThe best solution is kept. Play goes on from this step.`,
      }),
  },
);

/** The frame on screen with its curves, replaying a saved run for them. Throws if that is stopped short. */
export async function frameWithCurves(): Promise<Frame | null> {
  const { frame: before } = player.state;
  if (!awaitsReplay(before)) return before;
  await player.replay();
  const { frame } = player.state;
  if (awaitsReplay(frame) || frame?.tick !== before?.tick)
    throw new InputError('The replay that brings back the run’s curves was stopped.');
  return frame;
}

export function usePlayer<T>(selector: (state: PlayerState) => T): T {
  return useStore(player.store, selector);
}

export const useAlgorithm = () => algorithmById(usePlayer((state) => state.script.algorithm));

/** Starts afresh with the algorithm's default preset, keeping the seed and the time limit. */
export function chooseAlgorithm(id: string): void {
  const { instance, settings } = player.state;
  player.load(instance, newScript(id, presetSettings(algorithmById(id), undefined, settings)));
}

/** A change in the panel. A run that has ended is run again, and so is one that is being run again. */
export function changeSettings(settings: RunSettings): void {
  const { status, rerunWith, settings: before } = player.state;
  if (status !== 'Finished' && !rerunWith) player.setSettings(settings);
  else if (changedKeys(rerunWith ?? before, settings).length > 0) player.rerun(settings);
}

export const useWatch = create<WatchOptions>(() => ({ grain: Grain.move, shown: 'current', tab: 'steps' }));

/** A finished run shows its result, and leaving the end shows the search again. */
export function showResultAtEnd({ status }: PlayerState, before: PlayerState): void {
  if (status === 'Finished' && before.status !== 'Finished') useWatch.setState({ shown: 'best' });
  if (status !== 'Finished' && before.status === 'Finished') useWatch.setState({ shown: 'current' });
}
