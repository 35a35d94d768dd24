import { counted, fixed } from '../../model/wording';
import { bestOfSeeds, type Standing } from '../../run/experiment/best-of-seeds';
import { newScript } from '../../run/script';
import { coreCount, workerPool } from '../../worker/pool';
import { notify } from '../notices';
import { player } from '../watch';

/** Runs the settings in Watch on a seed per core. `signal` ends the runs early. */
export function runOnAllCores(signal: AbortSignal, onStanding: (standing: Standing) => void): Promise<Standing> {
  player.pause();
  const { instance, script, settings } = player.state;
  const job = { instance, script: newScript(script.algorithm, settings, script.from) };
  return bestOfSeeds(workerPool, job, { count: coreCount(), signal, onStanding });
}

/** Makes the leader the run in Watch, at its end or where it was stopped. */
export function adoptLeader({ leader, failures }: Standing): void {
  if (failures.length > 0) notify({ tone: 'error', title: 'A worker failed', detail: failures.join('\n') });
  if (!leader) return;
  const { frame, verdict } = leader;
  player.adopt(player.state.instance, frame);
  notify({
    tone: 'info',
    title: `Seed ${frame.settings.seed} was the best of ${coreCount()}`,
    detail: `${counted(verdict.vehicles, 'vehicle')}, distance ${fixed(verdict.distance)}.`,
  });
}
