import { PICTURES } from '../../lessons/looks';
import { togglePanel } from '../../session/display';
import { enlarge, usePictures } from '../../session/pictures';
import { SPEEDS } from '../../session/player/player-state';
import { proofOf } from '../../session/proofs';
import { player, useWatch } from '../../session/watch';
import { type Keys, useKeys } from '../common/use-keys';

const step = () => player.step(useWatch.getState().grain);
const stepBack = () => player.stepBack(useWatch.getState().grain);
const changeSpeed = (by: number) =>
  player.setSpeed(SPEEDS[SPEEDS.indexOf(player.state.speed) + by] ?? player.state.speed);

const KEYS: Keys = {
  ' ': () => (player.state.status === 'Running' ? player.pause() : player.play()),
  ArrowRight: step,
  PageDown: step,
  ArrowLeft: stepBack,
  PageUp: stepBack,
  Home: () => player.seekStep(0),
  End: () => player.runTo({ to: 'end' }),
  r: () => player.reset(),
  '+': () => changeSpeed(1),
  '=': () => changeSpeed(1),
  '-': () => changeSpeed(-1),
  g: () => useWatch.setState(({ grain }) => ({ grain: ([1, 2, 3, 0] as const)[grain] })),
  b: () => useWatch.setState(({ shown }) => ({ shown: shown === 'best' ? 'current' : 'best' })),
  m: () => useWatch.setState(({ tab }) => ({ tab: tab === 'memory' ? 'steps' : 'memory' })),
  p: () =>
    enlarge(
      PICTURES[
        (PICTURES.indexOf(usePictures.getState().stage) + 1) %
          (PICTURES.length - Number(!proofOf(player.state.instance)))
      ],
    ),
  1: () => togglePanel('parameters'),
  2: () => togglePanel('dock'),
  3: () => togglePanel('explanation'),
};

export const useWatchKeys = (): void => useKeys(KEYS);
