import { fiveNumbers } from '../../experiments/statistics';
import type { Instance } from '../../model/instance';
import { newScript } from '../../run/script';
import { presetSettings } from '../../run/settings';
import { algorithmById } from '../../solver/algorithms';
import { OPENING_PATIENCE_SECONDS } from '../../worker/bridge';
import { startSolver } from '../../worker/solver';

/** Just enough search to reach a local optimum, where a walk sets out. */
const BRIEFLY = { k: 1, msni: 1, walk: 1, t0: 0, timeLimit: 0.5 };

async function measure(instance: Instance, phi: number): Promise<number | null> {
  const script = newScript('li-lim', { ...presetSettings(algorithmById('li-lim')), ...BRIEFLY, phi });
  const solver = startSolver();
  try {
    const { moves } = await solver.call(async (api) => {
      await api.open(instance, script);
      const { frame } = await api.advance({ to: 'end' }, Infinity);
      return api.surveyMoves(frame?.best ?? []);
    }, OPENING_PATIENCE_SECONDS);
    const deltas = moves
      .filter(({ operator, delta }) => operator !== 'rearrange' && delta > 0)
      .map(({ delta }) => delta);
    return deltas.length > 0 ? fiveNumbers(deltas)[2] : null;
  } finally {
    solver.close();
  }
}

const known = new WeakMap<Instance, Map<number, Promise<number | null>>>();

/** The median Δ of the worse moves that a walk could draw from a good solution. Null if there are none. */
export function typicalWorseMove(instance: Instance, phi: number): Promise<number | null> {
  const byPhi = known.get(instance) ?? new Map();
  if (!byPhi.has(phi)) known.set(instance, byPhi.set(phi, measure(instance, phi)));
  return byPhi.get(phi);
}
