import { expect, test } from 'vitest';
import { withObjective } from '../model/objective';
import { parametersOf } from '../run/settings';
import { solve } from '../run/solve';
import { algorithmById } from '../solver/algorithms';
import { scriptWith } from '../testing/events';
import { randomInstance } from '../testing/instances';
import { whyIdle } from './idle-settings';

const SHORT = { 'li-lim': { k: 1, msni: 2, walk: 5 }, lns: { iterations: 300 } };

test.each([
  ['li-lim', { shift: false, exchange: false }],
  ['li-lim', { t0: 0, reduce: false, rebuild: false }],
  ['li-lim', { delta: 1, shift: false }],
  ['li-lim', { acceptance: 'late', t0: 0 }],
  ['lns', { startHeat: 0, fleetShare: 0 }],
])('what is called idle in %s with %j leaves the run as it is', (algorithm, changes) => {
  const script = scriptWith({ ...SHORT[algorithm], ...changes }, { algorithm });
  const course = (other) => {
    const { frame } = solve(randomInstance(), { ...script, settings: { ...script.settings, ...other } });
    return [frame.step, frame.best];
  };
  const idle = Object.entries(parametersOf(algorithmById(algorithm))).filter(([key]) => whyIdle(script, key));
  expect(idle.length).toBeGreaterThan(1);
  for (const [key, { max, options }] of idle)
    expect(course({ [key]: max ?? (options ? Object.keys(options).at(-1) : !script.settings[key]) }), key).toEqual(
      course({}),
    );
});

test('restarts are called idle once every neighbour is tabu, and not before', () => {
  const noteAfter = (k) => {
    const script = scriptWith({ k });
    return whyIdle(script, 'k', solve(randomInstance({ requests: 6 }), script).frame);
  };
  expect(noteAfter(1)).toBeUndefined();
  expect(noteAfter(60)).toMatch(/every neighbour is tabu/);
});

test('the fleet effort is called idle only where no vehicle is worth saving', () => {
  const free = withObjective({ ...randomInstance(), fleet: 50 }, 'distance');
  const script = (fleetShare) => scriptWith({ ...SHORT.lns, fleetShare }, { algorithm: 'lns' });
  const { frame } = solve(free, script(0.5));
  const noteFor = (instance) => whyIdle(script(0.5), 'fleetShare', frame, instance);
  expect(noteFor(free)).toMatch(/vehicles cost nothing/);
  expect(solve(free, script(0)).frame).toMatchObject({ step: frame.step, best: frame.best });
  for (const other of [randomInstance(), { ...free, vehicleCost: 5 }, { ...free, fleet: frame.best.length - 1 }])
    expect(noteFor(other)).toBeUndefined();
});
