import type { Remote } from 'comlink';
import { createStore } from 'zustand';
import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import type { Emptying } from '../../solver/emptying';
import type { ImprovingMove } from '../../solver/li-lim/improving-move';
import type { RouteOption } from '../../solver/places';
import { startAdviser } from '../../worker/adviser';
import type { AdviserApi } from '../../worker/adviser-api';
import { OPENING_PATIENCE_SECONDS } from '../../worker/bridge';

const SLICE_MS = 15;

interface Adviser {
  readonly instance: Instance;
  readonly bridge: ReturnType<typeof startAdviser>;
  readonly opening: Promise<void>;
}

const running = createStore<{ readonly adviser: Adviser | null }>(() => ({ adviser: null }));

function adviserFor(instance: Instance): Adviser {
  const { adviser: present } = running.getState();
  if (present?.instance === instance) return present;
  present?.bridge.close();
  const bridge = startAdviser(() => running.setState({ adviser: null }));
  const adviser = { instance, bridge, opening: bridge.call((api) => api.open(instance), OPENING_PATIENCE_SECONDS) };
  running.setState({ adviser });
  return adviser;
}

async function ask<Answer>(instance: Instance, question: (api: Remote<AdviserApi>) => Promise<Answer>) {
  const { bridge, opening } = adviserFor(instance);
  await opening;
  return bridge.call(question, OPENING_PATIENCE_SECONDS);
}

export const askPlaces = (instance: Instance, solution: Solution, request: number): Promise<RouteOption[]> =>
  ask(instance, (api) => api.places(solution, request));

export const askEmptying = (instance: Instance, solution: Solution): Promise<Emptying | null> =>
  ask(instance, (api) => api.emptying(solution));

export async function askBestMove(
  instance: Instance,
  solution: Solution,
  signal: AbortSignal,
): Promise<ImprovingMove | null> {
  await ask(instance, (api) => api.beginScan(solution));
  while (!signal.aborted) {
    const move = await ask(instance, (api) => api.scanFor(SLICE_MS));
    if (move !== undefined) return move;
  }
  return null;
}
