import { hasFixedMatrices } from '../../model/travel';
import { awaitsReplay } from '../../run/frame';
import { scriptToJson } from '../../run/script-json';
import { download } from '../download';
import { snapshotInspect } from '../inspect/snapshot';
import { useNavigation } from '../navigation';
import { player, useWatch } from '../watch';
import { useWorkspace } from '../workspace';
import { referTo, referToCatalogue } from './instance-reference';
import { encodeRun } from './link-code';
import { type SharedRun, solutionFingerprint, writeRunFile } from './shared-run';

/** No larger matrix fits in a link, and finding that out by trying would take seconds. */
const MOST_MATRIX_STOPS = 300;

/** Stops the run at an event, which is where a replay can stop too. */
export async function holdStill(): Promise<void> {
  if (player.state.status === 'Running') await player.pause();
  const { frame } = player.state;
  if (frame?.tick && !frame.event && !frame.ending && !awaitsReplay(frame))
    await player.seek({ to: 'tick', tick: frame.tick });
}

function runOnScreen(): SharedRun {
  const { script, frame } = player.state;
  const { grain, shown, tab } = useWatch.getState();
  return {
    instance: referTo(useWorkspace.getState().open),
    script: scriptToJson(script),
    tick: frame?.tick ?? 0,
    step: frame?.step ?? 0,
    ended: Boolean(frame?.ending),
    // A run may have been saved between two events, with routes that no replay stops at.
    ...((frame?.ending || !awaitsReplay(frame)) && { fingerprint: solutionFingerprint(frame) }),
    watch: { grain, shown, tab },
    ...(useNavigation.getState().view === 'inspect' && { inspect: snapshotInspect() }),
  };
}

export const fullAddress = (hash: string): string => new URL(hash, location.href).href;

/** Null when it would be too long. */
export async function linkToRun(): Promise<string | null> {
  const { instance, source } = useWorkspace.getState().open;
  if (source.kind === 'file' && hasFixedMatrices(instance) && instance.stops.length > MOST_MATRIX_STOPS) return null;
  const run = runOnScreen();
  let code = encodeRun(run);
  // A benchmark that came from a file travels whole where it can, as that needs no download.
  const byName = !code && (await referToCatalogue(instance));
  if (byName) code = encodeRun({ ...run, instance: byName });
  return code && fullAddress(`#/${useNavigation.getState().view}?run=${code}`);
}

export function saveRunFile(): void {
  const text = writeRunFile(runOnScreen(), useNavigation.getState().view);
  download(`${useWorkspace.getState().open.name}.run.json`, text, 'application/json');
}
