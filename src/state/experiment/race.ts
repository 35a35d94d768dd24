import { newScript } from '../../run/script';
import { presetOf, presetSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import { startSolver } from '../../worker/solver';
import { notify } from '../notices';
import { Player } from '../player/player';
import { player as watched } from '../watch';
import { useWorkspace } from '../workspace';
import type { Method } from './draft';
import { letterOf, snapshotOf } from './snapshot';
import { stopwatchOf } from './stopwatch';

const STARTING_SPEED = 200;

function racer({ algorithm, settings }: Method, slot: number) {
  const onCrash = (cause: string) =>
    notify({
      tone: 'error',
      title: `Run ${letterOf(slot)} of the race crashed`,
      detail: `Cause: ${cause}\nIt can go on from this step.`,
    });
  const player = new Player(watched.state.instance, newScript(algorithm, settings), { startSolver, onCrash });
  player.setSpeed(STARTING_SPEED);
  const readings = stopwatchOf(player);
  return { slot, player, snapshot: () => snapshotOf(useWorkspace.getState().open, player.state.frame, readings()) };
}

export type Racer = ReturnType<typeof racer>;

/** The settings in Watch, against another preset of the same algorithm. */
function firstContenders(): Method[] {
  const { script, settings } = watched.state;
  const algorithm = algorithmById(script.algorithm);
  const other = Object.keys(algorithm.presets).find(
    (preset) => preset !== (presetOf(algorithm, settings) ?? algorithm.defaultPreset),
  );
  return [settings, presetSettings(algorithm, other, settings)].map((each) => ({
    algorithm: algorithm.id,
    settings: each,
  }));
}

/** Two runs on the instance on screen, each in a worker of its own. */
export const racers = firstContenders().map(racer);

export const methodOf = ({ player }: Racer): Method => ({
  algorithm: player.state.script.algorithm,
  settings: player.state.settings,
});

const isFinished = ({ player }: Racer) => player.state.status === 'Finished';

/** Puts both at the start, as a race is fair only from there. */
export function lineUp(methods = racers.map(methodOf)): void {
  const { instance } = useWorkspace.getState().open;
  for (const { slot, player } of racers)
    player.load(instance, newScript(methods[slot].algorithm, methods[slot].settings));
}

export function setMethod(slot: number, method: Method): void {
  const methods = racers.map(methodOf).with(slot, method);
  const isNewAlgorithm = method.algorithm !== methodOf(racers[slot]).algorithm;
  lineUp(methods);
  // One algorithm's move is not another's, so only equal computing time is fair.
  if (isNewAlgorithm && methods[0].algorithm !== methods[1].algorithm) setPace(Infinity);
}

export function setPace(speed: number): void {
  for (const { player } of racers) player.setSpeed(speed);
}

export function startRace(): void {
  if (racers.every(isFinished)) lineUp();
  for (const each of racers) if (!isFinished(each)) each.player.play();
}

export function holdRace(): void {
  for (const { player } of racers) player.pause();
}

useWorkspace.subscribe(({ open }, before) => open.instance !== before.open.instance && lineUp());
