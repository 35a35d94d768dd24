import { bestOfSeeds, describeLeader, type Standing } from '../../experiments/best-of-seeds';
import { resultText } from '../../model/objective-wording';
import { counted } from '../../model/wording';
import { newScript } from '../../run/script';
import { notify } from '../../services/notices';
import { player } from '../../session/watch';
import { coreCount, workerPool } from '../../worker/pool';

/** Runs the settings in Watch on a seed per core. `signal` ends the runs early. Opening another instance voids them. */
export async function runOnAllCores(signal: AbortSignal, onStanding: (standing: Standing) => void): Promise<Standing> {
  player.pause();
  const { instance, script, settings } = player.state;
  const job = { instance, script: newScript(script.algorithm, settings, script.from) };
  const stop = new AbortController();
  signal.addEventListener('abort', () => stop.abort());
  const unsubscribe = player.store.subscribe((state) => state.instance !== instance && stop.abort());
  const standing = await bestOfSeeds(workerPool, job, { count: coreCount(), signal: stop.signal, onStanding }).finally(
    unsubscribe,
  );
  if (player.state.instance === instance) return standing;
  notify({ tone: 'info', title: 'The runs on all cores were stopped', detail: 'Another instance was opened.' });
  return { ...standing, leader: null };
}

/** Makes the leader the run in Watch, at its end or where it was stopped. */
export function adoptLeader(standing: Standing): void {
  const { leader, failures } = standing;
  if (failures.length > 0) notify({ tone: 'error', title: 'A worker failed', detail: failures.join('\n') });
  if (!leader) return;
  const { frame, verdict } = leader;
  const { length } = frame.script.received;
  const help = ` It took in routes from other cores ${counted(length, 'time')}; step by restart to see where.`;
  player.adopt(player.state.instance, frame);
  notify({
    tone: 'info',
    title: describeLeader(standing),
    detail: `${resultText(player.state.instance, verdict)}.${length > 0 ? help : ''}`,
  });
}
