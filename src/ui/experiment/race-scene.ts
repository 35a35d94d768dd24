import { type Racer, useRace } from '../../features/experiment/race';
import { numberedLike } from '../../model/comparison';
import { renumbered } from '../../model/route-numbers';
import type { Solution } from '../../model/solution';
import { momentOf } from '../../session/moment-shown';
import { sceneOf } from '../map/run-scene';
import type { SceneSource } from '../map/scene';

const results = new WeakMap<Solution, Solution>();

/** A map shows the search while it goes on, and its result, numbered from 1, once it has ended. */
function ownScene({ player: { state } }: Racer) {
  if (state.status !== 'Finished') return sceneOf(momentOf(state, 'current'));
  const moment = momentOf(state, 'best');
  const solution = results.get(moment.solution) ?? renumbered(moment.solution);
  results.set(moment.solution, solution);
  return sceneOf({ ...moment, solution });
}

/** The second map takes its route numbers from the first, so that equal routes get equal colours. */
export function sceneOfRacer(racer: Racer): SceneSource {
  const [first] = useRace.getState().racers;
  if (racer === first) return { getState: () => ownScene(racer), subscribe: racer.player.store.subscribe };
  let last: { model: Solution; own: Solution; solution: Solution } | undefined;
  return {
    getState() {
      const { solution: own, lifted, transitionMs } = ownScene(racer);
      const model = ownScene(first).solution;
      if (last?.model !== model || last.own !== own) last = { model, own, solution: numberedLike(model, own) };
      return { solution: last.solution, lifted, transitionMs };
    },
    subscribe(listener) {
      const subscriptions = [first, racer].map(({ player }) => player.store.subscribe(listener));
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
      };
    },
  };
}
