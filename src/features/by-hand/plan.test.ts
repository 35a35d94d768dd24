import fc from 'fast-check';
import { expect, test } from 'vitest';
import { challenges } from '../../instances/challenges';
import { checkSolution } from '../../model/checker';
import { VEHICLES_FIRST } from '../../model/objective';
import { chooseStop } from './plan';
import { promptFor } from './prompt';
import { describeStanding } from './rivals';

const [easy, timed, heavy, large] = challenges.map(({ build }) => build());
const EMPTY = { routes: [], vehicle: 0 };

const after = (instance, ...stops) => stops.reduce((plan, stop) => chooseStop(instance, plan, stop), EMPTY);
const headline = (instance, ...stops) => promptFor(instance, after(instance, ...stops)).headline;

test('stops join the route in order, the depot starts another vehicle, and a second choice takes a stop out', () => {
  const second = { vehicle: 1, stops: [2] };
  expect(after(easy, 1, 4, 0, 2)).toEqual({ routes: [{ vehicle: 0, stops: [1, 4] }, second], vehicle: 1 });
  expect(after(easy, 1, 4, 0, 2, 4)).toEqual({ routes: [{ vehicle: 0, stops: [1] }, second], vehicle: 0 });
  expect(after(easy, 1, 4, 0, 2, 1)).toEqual({ routes: [second], vehicle: 0 });
});

test.each([
  [easy, [4], 'Fetch it from pickup 1 first'],
  [easy, [0], 'Vehicle 1 is at the depot'],
  [easy, [1, 2, 0], 'Deliver to 4 and 5 first'],
  [easy, [1, 2, 3, 4, 5, 6, 0], 'No load is left'],
  [{ ...easy, fleet: 1 }, [1, 4, 0], 'The fleet has only 1 vehicle.'],
])('a choice that makes no sense is refused with its reason: %#', (instance, stops, reason) => {
  expect(after(instance, ...stops).refusal).toContain(reason);
});

test('the prompt says what may come next, or which rule is broken and by how much', () => {
  expect(headline(easy, 1, 2)).toBe('Choose delivery 4 or 5, or another pickup.');
  expect(headline(easy, 1, 4)).toBe('Choose another pickup, or start another vehicle.');
  expect(headline(timed, 4, 2)).toBe('Too late: vehicle 1 reaches pickup 2 at 225.44, but it closes at 130.');
  expect(headline(heavy, 1, 2)).toBe('Too heavy: after pickup 2, vehicle 1 carries 12, but it has room for 10.');
  expect(headline(easy, 1, 4, 2, 5, 3, 6)).toBe('Every load is delivered, and no rule is broken.');
});

test('whatever is chosen, pairs stay together and in order, and a plan is called done only if the checker agrees', () => {
  const property = fc.property(
    fc.constantFrom(easy, large),
    fc.array(fc.nat(), { size: 'medium' }),
    (instance, picks) => {
      let plan = EMPTY;
      for (const pick of picks) {
        const choice = chooseStop(instance, plan, pick % instance.stops.length);
        if (!choice.refusal) plan = choice;
        const { feasible, violations } = checkSolution(instance, plan.routes);
        const kinds = violations.map(({ kind }) => kind).filter((kind) => kind !== 'missing');
        expect(kinds.filter((kind) => kind !== 'late' && kind !== 'overloaded')).toEqual([]);
        expect(promptFor(instance, plan).tone).toBe(feasible ? 'done' : kinds.length > 0 ? 'broken' : 'next');
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([
  [2, 90, false, 'You use 1 vehicle more than the search.'],
  [1, 112.34, true, 'You drive 12% farther than the optimum.'],
  [1, 100, false, 'as good as the search’s'],
  [1, 99, false, 'You beat the search.'],
  [1, 100, true, 'Your plan is optimal'],
])('%d vehicles and %d against 1 and 100, proved: %s', (vehicles, distance, isProved, words) => {
  const score = { vehicles: 1, distance: 100, duration: 0, waiting: 0 };
  expect(describeStanding(VEHICLES_FIRST, { ...score, vehicles, distance }, score, isProved)).toContain(words);
});

test.each([
  [0, 2, 90, 'You beat the search.'],
  [0, 2, 110, 'You drive 10% farther'],
  [100, 2, 90, 'Your plan costs 45% more'],
  [0, 3, 90, 'You use 2 vehicles more'],
])(
  'by distance with a fleet of 2 at %d each, %d vehicles and %d against 1 and 100',
  (vehicleCost, vehicles, distance, words) => {
    const objective = { kind: 'distance', freeVehicles: 2, vehicleCost };
    expect(describeStanding(objective, { vehicles, distance }, { vehicles: 1, distance: 100 }, false)).toContain(words);
  },
);
