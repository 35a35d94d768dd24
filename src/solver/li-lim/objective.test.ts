import { expect, test } from 'vitest';
import { requestsOf } from '../../model/instance';
import { compareResults, objectiveOf, sumScores } from '../../model/objective';
import { Run } from '../../run/run';
import { solve } from '../../run/solve';
import { scoreRoute, withRequest } from '../../testing/brute-force';
import { framesOf, scriptWith } from '../../testing/events';
import { instanceOf, randomInstance } from '../../testing/instances';
import { Mark } from '../events';
import { placesFor } from '../places';
import { compileProblem } from '../problem';
import { MoveFinder } from './improving-move';
import { surveyMoves } from './survey';

/** Every solution, built by putting each request into every place of every route, or into a new one. */
function scoresOfAll(instance) {
  let solutions = [[]];
  for (const request of requestsOf(instance))
    solutions = solutions.flatMap((routes) =>
      [...routes, []].flatMap((stops, index) =>
        withRequest(instance, stops, request).map((route) => routes.toSpliced(index, 1, route)),
      ),
    );
  return solutions.map((routes) => sumScores(routes.map((stops) => scoreRoute(instance, stops))));
}

test.each([{}, { vehicleCost: 5 }, { vehicleCost: 200 }, { fleet: 1 }, { fleet: 2, vehicleCost: 5 }])(
  'tiny instances are solved to their enumerated optimum by distance, with %o',
  (rules) => {
    for (let seed = 1; seed <= 24; seed++) {
      const base = randomInstance({ seed, requests: 2 + (seed % 3), window: seed % 2 ? 60 : 200 });
      const instance = { ...base, objective: 'distance', ...rules };
      const objective = objectiveOf(instance);
      const [best] = scoresOfAll(base).sort((a, b) => compareResults(objective, a, b));
      const { verdict } = solve(instance, scriptWith({ draws: 50, k: 5 }));
      expect([seed, compareResults(objective, verdict, best, 1e-5)]).toEqual([seed, 0]);
    }
  },
);

/** One vehicle must cross the depot three times, which makes 80. Two drive 40. */
const zigzag = (rules) =>
  instanceOf(
    [
      [
        { x: 10, late: 10 },
        { x: 10, early: 50, late: 50 },
      ],
      [
        { x: -10, early: 30, late: 30 },
        { x: -10, early: 70 },
      ],
    ],
    { objective: 'distance', ...rules },
  );
const together = [{ vehicle: 0, stops: [1, 3, 2, 4] }];
const SHORT = { k: 1, msni: 1, walk: 3, draws: 10 };
const framesFor = (rules) => [...framesOf(zigzag(rules), scriptWith(SHORT))];
const storyOf = (rules) =>
  framesFor(rules)
    .map(({ event }) => event?.text)
    .join('\n');

test.each([
  [{}, 2],
  [{ vehicleCost: 39 }, 2],
  [{ vehicleCost: 41 }, 1],
  [{ fleet: 1 }, 1],
  [{ objective: undefined }, 1],
])('with %o, the search, the best move and the places all want %i vehicles', (rules, vehicles) => {
  const instance = zigzag(rules);
  const problem = compileProblem(instance);
  expect(solve(instance, scriptWith(SHORT)).verdict.vehicles).toBe(vehicles);
  expect(1 + (new MoveFinder(problem).bestMove(together).next().value?.vehicles ?? 0)).toBe(vehicles);
  expect(1 + placesFor(problem, together, 3)[0].vehicles).toBe(vehicles);
  const { counts } = surveyMoves(new Run(instance, scriptWith(SHORT)).judge(), together);
  expect(counts.shift.better > 0).toBe(vehicles === 2);
});

test('the sentences say what a vehicle costs, and never that it outranks distance', () => {
  const story = storyOf({ vehicleCost: 15 });
  expect(story).toContain('No move here gains more: distance −40.00, and one vehicle more (+15.00).');
  expect(story).toContain('Δ = +25.00 (with −15.00 for the vehicle)');
  expect(story).toContain('That does not pay, so it stays as it was: distance +40.00, and one vehicle fewer (−15.00).');
  expect(story).not.toMatch(/outranks|for waiting|spare/);
});

test('a saved vehicle is marked only where vehicles count', () => {
  const from = [
    { vehicle: 0, stops: [1, 2] },
    { vehicle: 1, stops: [3, 4] },
  ];
  const isMarked = (rules) => {
    const instance = instanceOf(
      [
        [{ x: 5 }, { x: 6 }],
        [{ x: 7 }, { x: 8 }],
      ],
      { objective: 'distance', ...rules },
    );
    const frames = [...framesOf(instance, { ...scriptWith(SHORT), from })];
    expect(frames.at(-1).best).toHaveLength(1);
    return frames.some(({ event }) => event?.marks & Mark.vehicleSaved);
  };
  expect([{}, { vehicleCost: 1 }, { fleet: 1 }].map(isMarked)).toEqual([false, true, true]);
});
