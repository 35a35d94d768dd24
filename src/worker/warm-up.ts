// A new worker runs at half speed until the engine has compiled the search, so an idle one practises.
import type { Instance, Stop } from '../model/instance';
import { Run } from '../run/run';
import { newScript } from '../run/script';
import { presetSettings } from '../run/settings';
import { algorithms } from '../solver/algorithms';

/** The page has its own loading to do first. */
const DELAY_MS = 300;
const SLICE_MS = 10;
const SECONDS_EACH = 0.6;
const REQUESTS = 40;

function practiceInstance(): Instance {
  const stops = Array.from({ length: 2 * REQUESTS + 1 }, (_, id): Stop => {
    const sign = id === 0 ? 0 : id % 2 === 1 ? 1 : -1;
    const early = sign === 0 ? 0 : (((id + sign / 2) * 37) % 200) - 20 * sign + 20;
    const kind = (['delivery', 'depot', 'pickup'] as const)[sign + 1];
    const place = { x: (id * 29 + 20) % 41, y: (id * id + 20) % 43 };
    return { id, kind, partner: id + sign, demand: sign, ...place, early, late: sign ? early + 90 : 500, service: 5 };
  });
  return { stops, capacity: 4, fleet: null };
}

/** Runs each algorithm briefly, in slices between which messages get through. The result stops it. */
export function warmUp(): () => void {
  const waiting = [...algorithms];
  let run: Run | null = null;
  const slice = () => {
    const algorithm = run ? undefined : waiting.shift();
    const settings = algorithm && { ...presetSettings(algorithm), timeLimit: SECONDS_EACH };
    if (settings) run = new Run(practiceInstance(), newScript(algorithm.id, settings));
    if (!run) return;
    if (run.advance({ to: 'end' }, SLICE_MS)) run = null;
    timer = setTimeout(slice);
  };
  let timer = setTimeout(slice, DELAY_MS);
  return () => clearTimeout(timer);
}
