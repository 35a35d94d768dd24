import { ChevronUp, Pause, Play, RotateCcw, SkipForward, StepBack, StepForward } from 'lucide-react';
import { SPEEDS } from '../../session/player/player-state';
import { player, usePlayer, useWatch } from '../../session/watch';
import { Grain, Mark } from '../../solver/events';
import { IconButton } from '../common/IconButton';
import { Menu } from '../common/Menu';
import { Segmented } from '../common/Segmented';
import { Timeline } from './Timeline';
import { useAllCores } from './use-all-cores';
import './playback.css';

const GRAINS = [
  [Grain.draw, 'by draw'],
  [Grain.move, 'by move'],
  [Grain.iteration, 'by iteration'],
  [Grain.restart, 'by restart'],
] as const;

const RUN_UNTIL = (
  [
    [Mark.newBest, 'Next new best'],
    [Mark.vehicleSaved, 'Next saved vehicle'],
    [Mark.uphill, 'Next uphill move accepted'],
    [Mark.tabu, 'Next tabu hit'],
    [Mark.restart, 'Next restart'],
  ] as const
).map(([marks, label]) => ({ label, run: () => player.runTo({ to: 'mark', marks }) }));

const SHOWN = [
  { value: 'current', label: 'Current' },
  { value: 'best', label: 'Best' },
] as const;

interface Props {
  /** What Play does. */
  readonly onPlay: () => void;
  /** While a lesson shows a route of its own, or waits for an answer, the run stays. */
  readonly isLocked: boolean;
}

export function Transport({ onPlay, isLocked }: Props) {
  const shown = useWatch((state) => state.shown);
  const running = usePlayer((state) => state.status === 'Running');
  const speed = usePlayer((state) => state.speed);
  const grain = useWatch((state) => state.grain);
  const allCores = useAllCores();
  return (
    <section aria-label="Playback">
      <fieldset className="transport" disabled={isLocked}>
        <div className="transport-buttons">
          <IconButton label="Reset" hint="R" Icon={RotateCcw} onClick={() => player.reset()} />
          <IconButton label="Step back" hint="←" Icon={StepBack} data-repeats onClick={() => player.stepBack(grain)} />
          <button
            type="button"
            className="button primary"
            title="Space"
            data-repeats
            onClick={() => (running ? player.pause() : onPlay())}
          >
            {running ? <Pause /> : <Play />}
            {running ? 'Pause' : 'Play'}
          </button>
          <button
            type="button"
            className="button quiet"
            title="Step (→)"
            data-repeats
            onClick={() => player.step(grain)}
          >
            <StepForward />
            Step
          </button>
          <IconButton label="Skip to end" hint="End" Icon={SkipForward} onClick={() => player.runTo({ to: 'end' })} />
        </div>
        <div className="transport-options">
          <select aria-label="Speed" value={speed} onChange={(event) => player.setSpeed(Number(event.target.value))}>
            {SPEEDS.map((value) => (
              <option key={value} value={value}>
                {value === Infinity ? 'Full speed' : `${value} move${value === 1 ? '' : 's'}/s`}
              </option>
            ))}
          </select>
          <select
            aria-label="Grain"
            title="How far one step goes"
            value={grain}
            onChange={(event) => useWatch.setState({ grain: Number(event.target.value) as Grain })}
          >
            {GRAINS.map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
          <Menu items={[...RUN_UNTIL, allCores.item]}>
            Run until
            <ChevronUp />
          </Menu>
        </div>
        <Segmented
          label="Solution shown"
          className="small"
          options={SHOWN}
          value={shown}
          onChange={(next) => useWatch.setState({ shown: next })}
        />
        <Timeline />
      </fieldset>
      {allCores.dialog}
    </section>
  );
}
