// A new worker runs at half speed until the engine has compiled the search, so an idle one practises.
import type { Instance, Stop } from '../model/instance';
import { Run } from '../run/run';
import { newScript } from '../run/script';
import { searches } from '../solver/algorithms/searches';

/** The page has its own loading to do first. */
const DELAY_MS = 300;
const SLICE_MS = 10;
const SECONDS_EACH = 0.2;
/**
 * Several short runs, of the default algorithm last. Each brings objects of new shapes, for which the engine would
 * otherwise throw its compiled code away during the first real runs.
 */
const TURNS = [0, 1, 1, 0, 0, 0, 0];
const REQUESTS = 50;

function practiceInstance(): Instance {
  const stops = Array.from({ length: 2 * REQUESTS + 1 }, (_, id): Stop => {
    const sign = id === 0 ? 0 : id % 2 === 1 ? 1 : -1;
    const early = sign === 0 ? 0 : (((id + sign / 2) * 37) % 200) - 20 * sign + 20;
    const kind = (['delivery', 'depot', 'pickup'] as const)[sign + 1];
    const place = { x: (id * 29 + 20) % 41, y: (id * id + 20) % 43 };
    return { id, kind, partner: id + sign, demand: sign, ...place, early, late: sign ? early + 90 : 500, service: 10 };
  });
  return { stops, capacity: 4, fleet: null };
}

function practiceRun(turn: number): Run {
  const [algorithm, { usualSettings }] = Object.entries(searches)[TURNS[turn]];
  const settings = { ...usualSettings, seed: turn, timeLimit: SECONDS_EACH };
  // Real jobs arrive as clones, which have shapes of their own.
  return new Run(structuredClone(practiceInstance()), structuredClone(newScript(algorithm, settings)));
}

/** Practises in slices, between which messages get through. The result stops it. */
export function warmUp(): () => void {
  let turn = 0;
  let run: Run | null = null;
  const slice = () => {
    run ??= practiceRun(turn++);
    if (run.advance({ to: 'end' }, SLICE_MS)) {
      run.frame();
      run = null;
    }
    if (run || turn < TURNS.length) timer = setTimeout(slice);
  };
  let timer = setTimeout(slice, DELAY_MS);
  return () => clearTimeout(timer);
}
