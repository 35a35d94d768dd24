import { create } from 'zustand';
import { letterOf, snapshotOf } from '../../experiments/run-snapshot';
import type { SolverConfig } from '../../run/script';
import { newScript } from '../../run/script';
import { presetOf, presetSettings } from '../../run/settings';
import { notify } from '../../services/notices';
import { Player } from '../../session/player/player';
import { useSession } from '../../session/store';
import { algorithmById } from '../../solver/algorithms';
import { startSolver } from '../../worker/solver';
import { ownMethod } from './own-base';

const STARTING_SPEED = 200;

function racer({ algorithm, settings }: SolverConfig, slot: number) {
  const onCrash = (cause: string) =>
    notify({
      tone: 'error',
      title: `Run ${letterOf(slot)} of the race crashed`,
      detail: `Cause: ${cause}\nIt can go on from this step.`,
    });
  const player = new Player(useSession.getState().open.instance, newScript(algorithm, settings), {
    startSolver,
    onCrash,
  });
  player.setSpeed(STARTING_SPEED);
  return {
    slot,
    player,
    snapshot: () => snapshotOf(useSession.getState().open, player.state.frame, player.state.stepTimes),
  };
}

export type Racer = ReturnType<typeof racer>;

/** The user's settings, against another preset of the same algorithm. */
function firstContenders(): SolverConfig[] {
  const { algorithm: id, settings } = ownMethod();
  const algorithm = algorithmById(id);
  const other = Object.keys(algorithm.presets).find(
    (preset) => preset !== (presetOf(algorithm, settings) ?? algorithm.defaultPreset),
  );
  return [settings, presetSettings(algorithm, other, settings)].map((each) => ({
    algorithm: algorithm.id,
    settings: each,
  }));
}

/** Two runs on the instance on screen, each in a worker of its own. Empty until a race is first set up. */
export const useRace = create<{ readonly racers: readonly Racer[] }>(() => ({ racers: [] }));

const racers = () => useRace.getState().racers;

/** Call it when the race comes into view. The result ends its following of the instance on screen. */
export function setUpRace(): () => void {
  if (racers().length === 0) useRace.setState({ racers: firstContenders().map(racer) });
  const follow = () => racers()[0].player.state.instance !== useSession.getState().open.instance && lineUp();
  follow();
  return useSession.subscribe(follow);
}

export const methodOf = ({ player }: Racer): SolverConfig => ({
  algorithm: player.state.script.algorithm,
  settings: player.state.settings,
});

const isFinished = ({ player }: Racer) => player.state.status === 'Finished';

/** Puts both at the start, as a race is fair only from there. */
export function lineUp(methods = racers().map(methodOf)): void {
  const { instance } = useSession.getState().open;
  for (const { slot, player } of racers())
    player.load(instance, newScript(methods[slot].algorithm, methods[slot].settings));
}

export function setMethod(slot: number, method: SolverConfig): void {
  const methods = racers().map(methodOf).with(slot, method);
  const isNewAlgorithm = method.algorithm !== methodOf(racers()[slot]).algorithm;
  lineUp(methods);
  // One algorithm's move is not another's, so only equal computing time is fair.
  if (isNewAlgorithm && methods[0].algorithm !== methods[1].algorithm) setSpeed(Infinity);
}

export function setSpeed(speed: number): void {
  for (const { player } of racers()) player.setSpeed(speed);
}

export function startRace(): void {
  if (racers().every(isFinished)) lineUp();
  for (const each of racers()) if (!isFinished(each)) each.player.play();
}

export function holdRace(): void {
  for (const { player } of racers()) player.pause();
}
