import type { Reading } from '../../run/experiment/curve';
import type { Player } from '../player/player';
import { player } from '../watch';

const MOST_READINGS = 2000;

/** Notes the computing time as a player's steps go by, since a run's curves know only steps. */
export function stopwatchOf({ store }: Player): () => readonly Reading[] {
  let readings: Reading[] = [];
  store.subscribe(({ frame, script }, before) => {
    if (!frame) readings = [];
    if (!frame || frame === before.frame) return;
    const branchedAt = script.changes.at(-1);
    if (branchedAt && branchedAt.tick !== before.script.changes.at(-1)?.tick)
      readings = readings.filter(([step]) => step <= branchedAt.step);
    const [lastStep, lastSeconds] = readings.at(-1) ?? [0, 0];
    if (frame.step > lastStep && frame.seconds >= lastSeconds) readings.push([frame.step, frame.seconds]);
    if (readings.length > MOST_READINGS) readings = readings.filter((_, index) => index % 2 === 1);
  });
  return () => readings;
}

export const watchReadings = stopwatchOf(player);
