import { awaitsReplay } from '../run/frame';
import { player } from './watch';

/** Stops the run at an event, which is where a replay can stop too. */
export async function holdStill(): Promise<void> {
  if (player.state.status === 'Running') await player.pause();
  const { frame } = player.state;
  if (frame?.tick && !frame.event && !frame.ending && !awaitsReplay(frame))
    await player.seek({ to: 'tick', tick: frame.tick });
}
