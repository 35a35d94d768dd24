import { describe, expect, test } from 'vitest';
import stored from '../documents/fixtures/script-v1-move-from-best.json';
import { defaultExample } from '../instances/examples';
import { checkSolution } from '../model/checker';
import { withRoutes } from '../model/edits';
import { signed } from '../model/wording';
import { Grain } from '../solver/events';
import { surveyMoves } from '../solver/li-lim/survey';
import { scriptWith } from '../testing/events';
import { Run } from './run';
import { scriptFromJson, scriptToJson } from './script-json';

const town = defaultExample.build();
const routesOf = ({ step, current, best }) => ({ step, current, best });

function takeWorstMove(run) {
  const { current, settings, tick } = run.frame();
  const [{ requests, routes, delta }] = surveyMoves(run.judge(), current).moves.toSorted((a, b) => b.delta - a.delta);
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

  test.each([true, undefined])(
    'is told against the best solution if it was made there, with fromBest %s',
    (fromBest) => {
      const run = runOnTheWay();
      const isApart = ({ canTakeMove, distance, best }) =>
        canTakeMove && distance > checkSolution(town, best).distance + 1;
      while (!isApart(run.frame()) && !run.frame().ending) run.advance({ to: 'grain', grain: Grain.move });
      const { best, settings, tick } = run.frame();
      const { requests, routes, delta } = surveyMoves(run.judge(), best).moves.findLast(
        ({ operator }) => operator === 'exchange',
      );
      run.retune(settings, { requests, routes: withRoutes(best, routes), fromBest });
      run.advance({ to: 'tick', tick: tick + 1 });
      const { event, current } = run.frame();
      expect(event.text).toContain(`in the best solution: distance ${signed(delta)}`);
      expect(withRoutes(current, event.change.before)).toEqual(best);
    },
  );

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

test('a stored move remembers that it was made in the best solution, where its routes could be of either', () => {
  const script = scriptFromJson(stored, town);
  expect(scriptToJson(script).changes).toEqual(stored.changes);
  const run = new Run(town, script);
  run.advance({ to: 'tick', tick: script.changes.at(-1).tick + 1 });
  const { event, current, best } = run.frame();
  const change = checkSolution(town, current).distance - checkSolution(town, best).distance;
  expect(event.text).toContain(`in the best solution: distance ${signed(change)}`);
});
