import { expect, test, vi } from 'vitest';
import { requestsOf } from '../../model/instance';
import { solve } from '../../run/solve';
import { scriptWith } from '../../testing/events';
import { player } from '../watch';
import { commitEdit } from './editing';
import { inspect } from './screen';
import { improve } from './searching';
import { useInspect } from './store';

vi.mock('../navigation', async () => ({ useNavigation: (await import('zustand')).create(() => ({})) }));
vi.mock('../../worker/solver', () => ({ startSolver: () => ({ close() {} }) }));
vi.mock('./side-run', () => ({ runAside: async (_instance, _script, _goal, goOn) => goOn(frame) }));

const { instance } = player.state;
const { frame } = solve(instance, scriptWith({ k: 1, draws: 60 }));
const apart = requestsOf(instance).map((pickup, vehicle) => ({
  vehicle,
  stops: [pickup, instance.stops[pickup].partner],
}));
const base = inspect(instance, 'Apart', apart);

test('a gain is an edit, unless the user has edited while it was sought', async () => {
  await improve(base);
  expect(useInspect.getState()).toMatchObject({ edits: [{ solution: frame.best }], opened: [] });
  const improving = improve(base);
  commitEdit(base, 'Drop a route', apart.slice(1));
  await improving;
  const { edits, opened } = useInspect.getState();
  expect([edits.at(-1).solution, opened]).toEqual([apart.slice(1), [{ label: 'Improved', solution: frame.best }]]);
});
