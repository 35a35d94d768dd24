// Runs one proof at a time in a worker, and keeps what it proves.

import { createStore } from 'zustand';
import { boundsFromJson, boundsToJson } from '../../documents/stored-bounds';
import { instanceIdOf } from '../../instances/fingerprint';
import {
  type Bounds,
  contradicts,
  isBetter,
  isOptimal,
  mergeBounds,
  NO_BOUNDS,
  rivalVehicles,
  type ScoredSolution,
} from '../../model/bounds';
import { messageOf } from '../../model/input-error';
import type { Instance, NamedInstance } from '../../model/instance';
import { objectiveOf } from '../../model/objective';
import { notify } from '../../services/notices';
import { readRecord, writeRecord } from '../../services/storage/records';
import { boundsRecord } from '../../services/storage/work-records';
import { type ProofState, proofOf, useProofs } from '../../session/proofs';
import { useSession } from '../../session/store';
import { player } from '../../session/watch';
import { whyUnprovable } from '../../solver/bound/limits';
import { OPENING_PATIENCE_SECONDS, WorkerClosed } from '../../worker/bridge';
import { type Prover, startProver } from '../../worker/prover';
import type { ProofSlice } from '../../worker/prover-api';

const SLICE_MS = 80;
const SAVE_EVERY_MS = 1000;
/** Unasked, an instance gets this long: a small one for all that it can prove, a larger one for the cheap bounds. */
const FIRST_TRY_SECONDS = { tiny: 10, other: 3 };
const MOST_STOPS = { tiny: 50, small: 120, unasked: 1200 };
/** A worker that has stopped holds much memory, and is worth keeping only for a prompt “Prove it”. */
const IDLE_WORKER_MS = 60_000;

const UNPROVED: ProofState = {
  seconds: 0,
  bounds: NO_BOUNDS,
  best: null,
  history: [],
  isProving: false,
  tried: [],
  exhausted: [],
};

interface Working {
  readonly instance: Instance;
  readonly vehicles: number;
  readonly prover: Prover;
  stopWatching(): void;
}

const running = createStore<{ worker: Working | null; turn: object | null; ended: Promise<void> }>(() => ({
  worker: null,
  turn: null,
  ended: Promise.resolve(),
}));

const stateOf = (instance: Instance) => proofOf(instance) ?? UNPROVED;

/** One proof serves all solutions for which this is the same. */
const fleetToProve = (instance: Instance, { vehicles }: ScoredSolution) =>
  rivalVehicles(objectiveOf(instance), vehicles);

/** More time would add nothing to what is proved of this solution. */
export const isExhausted = (instance: Instance, judged: ScoredSolution): boolean =>
  stateOf(instance).exhausted.includes(fleetToProve(instance, judged));

function update(instance: Instance, changes: Partial<ProofState>): void {
  const { byInstance } = useProofs.getState();
  useProofs.setState({ byInstance: byInstance.set(instance, { ...stateOf(instance), ...changes }) });
}

/** What has been proved by then is kept. */
export const stopProving = (): void => running.setState({ turn: null });

function closeWorker(): void {
  running.getState().worker?.stopWatching();
  running.getState().worker?.prover.close();
  running.setState({ worker: null });
}

/** Stored bounds that a solution disproves were tampered with, and are dropped. */
async function recall(named: NamedInstance, judged: ScoredSolution): Promise<void> {
  const { instance } = named;
  if (!proofOf(instance)) {
    const spec = { ...boundsRecord(instanceIdOf(named)), parse: (json: unknown) => boundsFromJson(json, instance) };
    const bounds = await readRecord(spec);
    if (!proofOf(instance)) update(instance, { bounds: bounds ?? NO_BOUNDS });
  }
  if (contradicts(judged, stateOf(instance).bounds)) {
    closeWorker();
    update(instance, UNPROVED);
  }
}

/** Merely reading a lesson leaves nothing behind. */
async function save(named: NamedInstance): Promise<void> {
  const { open, setAside } = useSession.getState();
  if (setAside && open.instance === named.instance) return;
  await writeRecord(boundsRecord(instanceIdOf(named)), boundsToJson(stateOf(named.instance).bounds));
}

/** The worker of the last proof goes on where it stopped, if the question is the same. */
async function proverFor(instance: Instance, judged: ScoredSolution): Promise<Prover> {
  const { worker } = running.getState();
  if (worker?.instance === instance && worker.vehicles === fleetToProve(instance, judged)) {
    await worker.prover.call((api) => api.meet(judged.solution));
    return worker.prover;
  }
  closeWorker();
  const prover = startProver();
  // After Reset, or with another instance on screen, nobody will ask this worker to go on.
  const stopWatching = player.store.subscribe((now, before) => {
    if (now.instance === before.instance && (now.frame || !before.frame)) return;
    running
      .getState()
      .ended.then(() => running.getState().worker?.prover === prover && !running.getState().turn && closeWorker());
  });
  running.setState({ worker: { instance, vehicles: fleetToProve(instance, judged), prover, stopWatching } });
  await prover.call((api) => api.open(instance, judged, stateOf(instance).bounds), OPENING_PATIENCE_SECONDS);
  return prover;
}

const sameBounds = (a: Bounds, b: Bounds) => JSON.stringify(a) === JSON.stringify(b);

/** True if it brought anything new. */
function note(instance: Instance, slice: ProofSlice, spent: number): boolean {
  const before = stateOf(instance);
  const best = !before.best || isBetter(objectiveOf(instance), slice.best, before.best) ? slice.best : before.best;
  const moment = { seconds: before.seconds + spent, bounds: mergeBounds(before.bounds, slice.bounds), best };
  const isNew = best !== before.best || !sameBounds(moment.bounds, before.bounds);
  update(instance, isNew ? { ...moment, history: [...before.history, moment] } : { seconds: moment.seconds });
  return isNew;
}

async function work(named: NamedInstance, judged: ScoredSolution, isAsked: boolean, goesOn: () => boolean) {
  const { instance } = named;
  const firstTry = FIRST_TRY_SECONDS[instance.stops.length <= MOST_STOPS.tiny ? 'tiny' : 'other'];
  const until = stateOf(instance).seconds + (isAsked ? Infinity : firstTry);
  const wantsAll = isAsked || instance.stops.length <= MOST_STOPS.small;
  const prover = await proverFor(instance, judged);
  let [savedAt, isSaved] = [performance.now(), true];
  while (goesOn()) {
    const began = performance.now();
    const slice = await prover.call((api) => api.advance(SLICE_MS), OPENING_PATIENCE_SECONDS);
    if (note(instance, slice, (performance.now() - began) / 1000)) isSaved = false;
    if (!isSaved && performance.now() - savedAt > SAVE_EVERY_MS) {
      [savedAt, isSaved] = [performance.now(), true];
      await save(named);
    }
    const { tried, exhausted, seconds } = stateOf(instance);
    if (slice.done === 'all') {
      update(instance, { exhausted: [...exhausted, fleetToProve(instance, judged)] });
      closeWorker();
    } else if (seconds < until && (wantsAll || !slice.done)) continue;
    update(instance, { tried: [...tried, fleetToProve(instance, judged)] });
    break;
  }
  if (!isSaved) await save(named);
}

async function takeTurn(named: NamedInstance, judged: ScoredSolution, isAsked: boolean, goesOn: () => boolean) {
  const { instance } = named;
  // Not even stored bounds: those of such an instance are false.
  if (whyUnprovable(instance)) return;
  await recall(named, judged);
  const { bounds, tried } = stateOf(instance);
  const isWanted =
    isAsked || (instance.stops.length <= MOST_STOPS.unasked && !tried.includes(fleetToProve(instance, judged)));
  if (!isWanted || isOptimal(bounds, judged) || !goesOn()) return;
  update(instance, { isProving: true });
  try {
    await work(named, judged, isAsked, goesOn);
  } catch (error) {
    closeWorker();
    update(instance, { tried: [...tried, fleetToProve(instance, judged)] });
    const detail = `Cause: ${messageOf(error)}\nWhat was proved until then still holds.`;
    if (!(error instanceof WorkerClosed))
      notify({ tone: isAsked ? 'error' : 'info', title: 'The proof could not go on', detail });
  } finally {
    update(instance, { isProving: false });
  }
}

/** It ends early if a search starts, another instance is opened, or another proof begins. */
function begin(named: NamedInstance, judged: ScoredSolution, isAsked: boolean, mayGoOn = () => true): Promise<void> {
  const turn = {};
  const { open } = useSession.getState();
  const goesOn = () =>
    running.getState().turn === turn &&
    useSession.getState().open === open &&
    player.state.status !== 'Running' &&
    mayGoOn();
  const ended: Promise<void> = running.getState().ended.then(async () => {
    await takeTurn(named, judged, isAsked, goesOn);
    if (running.getState().turn === turn) stopProving();
    setTimeout(() => running.getState().ended === ended && closeWorker(), IDLE_WORKER_MS);
  });
  running.setState({ turn, ended });
  return ended;
}

/** Goes on until the proof is complete or is stopped. */
export const prove = (named: NamedInstance, judged: ScoredSolution): Promise<void> => begin(named, judged, true);

/** Brings back stored bounds, and makes a short first try, unless a proof is under way already. */
export async function proveBriefly(
  named: NamedInstance,
  judged: ScoredSolution,
  mayGoOn: () => boolean,
): Promise<void> {
  while (running.getState().turn && mayGoOn()) await running.getState().ended;
  if (mayGoOn()) await begin(named, judged, false, mayGoOn);
}
