// All tabs share the pins. Storage decides who gets a slot, so no tab can write over another's pin.

import { create } from 'zustand';
import { pinFromJson, pinToJson } from '../../documents/stored-experiments';
import { contentIdOf } from '../../experiments/namesakes';
import type { Pin, RunSnapshot } from '../../experiments/run-snapshot';
import { letterOf, snapshotOf } from '../../experiments/run-snapshot';
import { VERSIONED_BY_INSTANCE } from '../../formats/common/versions';
import { scriptToJson } from '../../run/script-json';
import { notify } from '../../services/notices';
import { deleteIfUnchanged, listKeys, readRecord, writeRecord } from '../../services/storage/records';
import { createSaver } from '../../services/storage/saver';
import { offerUndo } from '../../services/undo';
import { useSession } from '../../session/store';
import { frameWithCurves, player } from '../../session/watch';
import { useExperimentForm } from './form';

/** As many as there are colours to tell them apart. */
const MOST_PINS = 12;
const PREFIX = 'pin/';
const CHANNEL = 'pdptw-lab/pins';

const record = (key: string) =>
  ({ key, ...VERSIONED_BY_INSTANCE, label: 'A pinned run', parse: pinFromJson, onConflict: 'never-replace' }) as const;

const identityOf = ({ subject, script, goal, score }: RunSnapshot) =>
  JSON.stringify([subject.name, contentIdOf(subject.instance), scriptToJson(script), goal, score]);

export const usePins = create<{ readonly pins: readonly Pin[] }>(() => ({ pins: [] }));

const refresh = createSaver(async () => {
  const pins = await Promise.all((await listKeys(PREFIX)).map((key) => readRecord(record(key))));
  usePins.setState({ pins: pins.filter((each) => each !== null).sort((a, b) => a.slot - b.slot) });
});

export async function loadPins(): Promise<readonly Pin[]> {
  await refresh();
  return usePins.getState().pins;
}

/** Keeps the list up to date with what other tabs pin and unpin. The result ends that. */
export function followPins(): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = refresh;
  refresh();
  return () => channel.close();
}

function announceChange(): Promise<void> {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(null);
  channel.close();
  return refresh();
}

/** The slot that holds the run, or null if all are taken. */
export async function storePin(snapshot: RunSnapshot, wanted = 0): Promise<{ slot: number; isNew: boolean } | null> {
  const findTwin = async () => (await loadPins()).find((other) => identityOf(other) === identityOf(snapshot));
  const taken = await listKeys(PREFIX);
  let twin = await findTwin();
  for (const slot of new Set([wanted, ...Array(MOST_PINS).keys()])) {
    if (twin) break;
    if (taken.includes(PREFIX + slot)) continue;
    if ((await writeRecord(record(PREFIX + slot), pinToJson({ ...snapshot, slot }))) === 'conflict') {
      // Whoever took the slot may have pinned this very run.
      twin = await findTwin();
      continue;
    }
    await announceChange();
    return { slot, isNew: true };
  }
  return twin ? { slot: twin.slot, isNew: false } : null;
}

const reportFull = () =>
  notify({
    tone: 'warning',
    title: 'Not pinned',
    detail: `${MOST_PINS} runs are pinned. Unpin one in Experiment first.`,
  });

export async function pinAll(snapshots: readonly (RunSnapshot | null)[]): Promise<void> {
  for (const snapshot of snapshots.filter((each) => each !== null)) {
    const stored = await storePin(snapshot);
    const run = stored && `run ${letterOf(stored.slot)}`;
    if (!stored) reportFull();
    else if (stored.isNew)
      notify({
        tone: 'info',
        title: `Pinned as ${run}`,
        detail: 'Its curve is dashed in Watch. Experiment lists all pins.',
      });
    else notify({ tone: 'info', title: `Pinned already, as ${run}` });
  }
}

export async function pinWatchedRun(): Promise<void> {
  const frame = await frameWithCurves();
  useExperimentForm.setState({ tab: 'pins' });
  return pinAll([snapshotOf(useSession.getState().open, frame, player.state.stepTimes)]);
}

/** If another tab has put a new pin in the slot, that one stays. */
export async function unpin(slot: number): Promise<void> {
  const pin = usePins.getState().pins.find((each) => each.slot === slot);
  if (!pin) return;
  await deleteIfUnchanged(PREFIX + slot);
  await announceChange();
  offerUndo(`Run ${letterOf(slot)} was unpinned`, async () => (await storePin(pin, slot)) ?? reportFull());
}
