import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSolution } from '../model/checker';
import { Run } from '../run/run';
import { scriptFromJson, scriptToJson } from '../run/script-json';
import { solve } from '../run/solve';
import { scriptWith } from '../testing/events';
import { anyInstance, holds, randomInstance } from '../testing/instances';
import { algorithms } from './algorithms';

test.each(algorithms)('a construction of $id that is cut anywhere ends in a feasible solution', ({ id }) => {
  holds(
    fc.property(anyInstance({ least: 4 }), fc.integer({ min: 1, max: 4 }), (instance, stoppedAt) => {
      const { verdict, frame } = solve(instance, { ...scriptWith({ timeLimit: 1 }, { algorithm: id }), stoppedAt });
      expect(verdict.violations).toEqual([]);
      expect(frame.ending).toMatch(/Construction was cut short/);
      expect(frame.canTakeMove).toBe(false);
    }),
  );
});

test.each(algorithms)('the time limit cuts the construction of $id, and a replay gives the same routes', ({ id }) => {
  const instance = randomInstance({ requests: 150, window: 600 });
  let clock = 0;
  const run = new Run(instance, scriptWith({ timeLimit: 0.001 }, { algorithm: id }), () => clock++);
  run.advance({ to: 'end' });
  const { best, step, ending, script } = run.frame();
  expect(step).toBeLessThan(150);
  expect(checkSolution(instance, best).feasible).toBe(true);
  expect(solve(instance, scriptFromJson(scriptToJson(script), instance)).frame).toMatchObject({ best, step, ending });
});
