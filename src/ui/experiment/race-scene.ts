import { type Racer, useRace } from '../../features/experiment/race';
import { numberedLike } from '../../model/comparison';
import type { Solution } from '../../model/solution';
import { momentOf } from '../../session/moment-shown';
import { sceneOf } from '../map/run-scene';
import type { SceneSource } from '../map/scene';

/** A map shows the search while it goes on, and its result once it has ended. */
const ownScene = ({ player: { state } }: Racer) =>
  sceneOf(momentOf(state, state.status === 'Finished' ? 'best' : 'current'));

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
