import { describe, expect, test } from 'vitest';
import { defaultExample } from '../instances/examples';
import { checkSolution } from '../model/checker';
import { withRoutes } from '../model/edits';
import { Grain } from '../solver/events';
import { scriptWith } from '../testing/events';
import { Run } from './run';
import { scriptFromJson, scriptToJson } from './script-json';

const town = defaultExample.build();
const routesOf = ({ step, current, best }) => ({ step, current, best });

function takeWorstMove(run) {
  const { current, settings, tick } = run.frame();
  const [{ requests, routes, delta }] = run.surveyMoves(current).moves.toSorted((a, b) => b.delta - a.delta);
  run.retune(settings, { requests, routes: withRoutes(current, routes) });
  run.advance({ to: 'tick', tick: tick + 1 });
  return delta;
}

describe.each([
  ['li-lim', { k: 2, draws: 60 }],
  ['lns', { iterations: 200, fleetShare: 0 }],
])('a move that the user takes in %s', (algorithm, settings) => {
  function runOnTheWay() {
    const run = new Run(town, scriptWith(settings, { algorithm }));
    run.advance({ to: 'step', step: 120 });
    while (!run.frame().canTakeMove) run.advance({ to: 'grain', grain: Grain.move });
    return run;
  }

  test('is a step of its own, and can be rewound', () => {
    const run = runOnTheWay();
    const before = run.frame();
    const delta = takeWorstMove(run);
    const after = run.frame();
    expect([after.step, after.distance]).toEqual([before.step + 1, expect.closeTo(before.distance + delta)]);
    expect(after.event.text).toMatch(/^You moved requests? \d+→\d+/);
    run.advance({ to: 'tick', tick: before.tick });
    expect(run.frame().current).toEqual(before.current);
  });

  test('replays from a link to the same feasible end, twice in a row too', () => {
    const run = runOnTheWay();
    takeWorstMove(run);
    takeWorstMove(run);
    run.advance({ to: 'end' });
    const replay = new Run(town, scriptFromJson(JSON.parse(JSON.stringify(scriptToJson(run.frame().script))), town));
    replay.advance({ to: 'end' });
    expect(routesOf(replay.frame())).toEqual(routesOf(run.frame()));
    expect(checkSolution(town, replay.frame().best).feasible).toBe(true);
  });

  test('is refused in a stored run if its routes break a rule', () => {
    const move = { requests: [1], routes: [{ vehicle: 0, stops: [1] }] };
    expect(() =>
      scriptFromJson({ algorithm, settings, changes: [{ tick: 1, step: 1, settings: {}, move }] }, town),
    ).toThrow('infeasible');
  });
});
