import { create } from 'zustand';
import { scriptToJson } from '../../run/script-json';
import { notify } from '../notices';
import { deleteRecords, listKeys, readRecord, writeRecord } from '../storage/records';
import { frameWithCurves } from '../watch';
import { useWorkspace } from '../workspace';
import { useDraft } from './draft';
import { letterOf, type Pin, type Snapshot, snapshotOf } from './snapshot';
import { watchReadings } from './stopwatch';
import { pinFromJson, pinToJson, STORED_VERSION } from './stored';

/** As many as there are colours to tell them apart. */
const MOST_PINS = 12;
const PREFIX = 'pin/';

const record = (key: string) => ({ key, version: STORED_VERSION, label: 'A pinned run', parse: pinFromJson });
const inOrder = (pins: Pin[]) => pins.sort((a, b) => a.slot - b.slot);

export const usePins = create<{ readonly pins: readonly Pin[] }>(() => ({ pins: [] }));

const restored = listKeys(PREFIX).then(async (keys) => {
  const pins = await Promise.all(keys.map((key) => readRecord(record(key))));
  usePins.setState({ pins: inOrder(pins.filter((each) => each !== null)) });
});

export async function pin(snapshot: Snapshot | null): Promise<void> {
  await restored;
  if (!snapshot) return;
  const { pins } = usePins.getState();
  const identity = ({ subject, script, goal, objective }: Snapshot) =>
    JSON.stringify([subject.name, scriptToJson(script), goal, objective]);
  const twin = pins.find((other) => identity(other) === identity(snapshot));
  let slot = 0;
  while (pins.some((other) => other.slot === slot)) slot++;
  if (twin) notify({ tone: 'info', title: `Pinned already, as run ${letterOf(twin.slot)}` });
  else if (slot >= MOST_PINS)
    notify({
      tone: 'warning',
      title: 'Not pinned',
      detail: `${MOST_PINS} runs are pinned. Unpin one in Experiment first.`,
    });
  else {
    const added = { ...snapshot, slot };
    usePins.setState({ pins: inOrder([...pins, added]) });
    notify({ tone: 'info', title: `Pinned as run ${letterOf(slot)}`, detail: 'Compare pinned runs in Experiment.' });
    await writeRecord(record(PREFIX + slot), pinToJson(added));
  }
}

export async function pinWatchedRun(): Promise<void> {
  const frame = await frameWithCurves();
  useDraft.setState({ tab: 'pins' });
  return pin(snapshotOf(useWorkspace.getState().open, frame, watchReadings()));
}

export function unpin(slot: number): void {
  usePins.setState(({ pins }) => ({ pins: pins.filter((other) => other.slot !== slot) }));
  deleteRecords(PREFIX + slot);
}
