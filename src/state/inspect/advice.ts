import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { messageOf } from '../../model/input-error';
import type { Instance } from '../../model/instance';
import type { Solution } from '../../model/solution';
import type { ImprovingMove } from '../../solver/improving-move';
import type { Place } from '../../solver/places';
import { startAdviser } from '../../worker/adviser';
import type { AdviserApi } from '../../worker/adviser-api';
import { OPENING_PATIENCE_SECONDS } from '../../worker/bridge';

const SLICE_MS = 15;

let adviser: { instance: Instance; bridge: ReturnType<typeof startAdviser>; opening: Promise<void> } | null = null;

async function ask<Answer>(instance: Instance, question: (api: Remote<AdviserApi>) => Promise<Answer>) {
  if (adviser?.instance !== instance) {
    adviser?.bridge.close();
    const bridge = startAdviser(() => {
      adviser = null;
    });
    adviser = { instance, bridge, opening: bridge.call((api) => api.open(instance), OPENING_PATIENCE_SECONDS) };
  }
  const { bridge, opening } = adviser;
  await opening;
  return bridge.call(question, OPENING_PATIENCE_SECONDS);
}

export const askPlaces = (instance: Instance, solution: Solution, request: number): Promise<Place[]> =>
  ask(instance, (api) => api.places(solution, request));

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

/** The answer to a memoised question, or the cause of its failure. Neither while it is being worked out. */
export function useAnswer<Answer>(question: (signal: AbortSignal) => Promise<Answer>) {
  const [reply, setReply] = useState<{ question?: unknown; answer?: Answer; failure?: string }>({});
  useEffect(() => {
    const asking = new AbortController();
    question(asking.signal).then(
      (answer) => asking.signal.aborted || setReply({ question, answer }),
      (error) => asking.signal.aborted || setReply({ question, failure: messageOf(error) }),
    );
    return () => asking.abort();
  }, [question]);
  return reply.question === question ? reply : {};
}
