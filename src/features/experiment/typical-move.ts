import type { Instance } from '../../model/instance';
import { newScript } from '../../run/script';
import { presetSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import type { UphillDraw } from '../../solver/li-lim/survey';
import type { Settings } from '../../solver/parameters';
import { OPENING_PATIENCE_SECONDS } from '../../worker/bridge';
import { startSolver } from '../../worker/solver';

/** Just enough search to reach a local optimum, where a walk sets out. */
const BRIEFLY = { k: 1, msni: 1, walk: 1, t0: 0, timeLimit: 0.5 };

function medianOf(draws: readonly UphillDraw[]): number | null {
  let left = draws.reduce((sum, { weight }) => sum + weight, 0) / 2;
  for (const { delta, weight } of draws.toSorted((a, b) => a.delta - b.delta)) {
    left -= weight;
    if (left <= 0) return delta;
  }
  return null;
}

async function measure(instance: Instance, walk: Settings): Promise<number | null> {
  const script = newScript('li-lim', { ...presetSettings(algorithmById('li-lim')), ...BRIEFLY, ...walk });
  const solver = startSolver();
  try {
    const { uphill } = await solver.call(async (api) => {
      await api.open(instance, script);
      const { frame } = await api.advance({ to: 'end' }, Infinity);
      return api.surveyMoves(frame?.best ?? []);
    }, OPENING_PATIENCE_SECONDS);
    return medianOf(uphill);
  } finally {
    solver.close();
  }
}

const known = new WeakMap<Instance, Map<string, Promise<number | null>>>();

/** The median Δ of the worse moves that a walk with these settings draws from a good solution. Null if there are none. */
export function typicalWorseMove(instance: Instance, walk: Settings): Promise<number | null> {
  const key = JSON.stringify(walk);
  const byWalk = known.get(instance) ?? new Map();
  if (!byWalk.has(key)) known.set(instance, byWalk.set(key, measure(instance, walk)));
  return byWalk.get(key);
}
