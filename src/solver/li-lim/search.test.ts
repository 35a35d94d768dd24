import { describe, expect, test } from 'vitest';
import { defaultExample, examples } from '../../instances/examples';
import { checkSolution } from '../../model/checker';
import { compareScores, VEHICLES_FIRST } from '../../model/objective';
import { solve } from '../../run/solve';
import { DEFAULT_SPEED } from '../../session/player/player-state';
import { bestOf, optimum } from '../../testing/brute-force';
import { framesOf, scriptWith } from '../../testing/events';
import { instanceOf, randomInstance } from '../../testing/instances';
import { benchmark, describeWithData } from '../../testing/public-data';
import { Mark } from '../events';
import { compileProblem } from '../problem';
import { routeSetOf } from '../route-set';
import { liLim } from '.';
import { startLiLim } from './start';
import { eigenvalue } from './tabu-set';

const town = defaultExample.build();
const eventsOf = (instance, settings, options = {}) =>
  [...framesOf(instance, scriptWith(settings, options))].flatMap(({ event }) => event ?? []);
const ofType = (events, type) => events.filter((event) => event.type === type);

test('tiny instances are solved to their enumerated optimum', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const instance = randomInstance({ seed, requests: 2 + (seed % 3), window: seed % 2 ? 60 : 200 });
    const { verdict } = solve(instance, scriptWith({ draws: 50 }));
    const best = optimum(instance);
    expect([seed, verdict.vehicles, verdict.distance.toFixed(5)]).toEqual([
      seed,
      best.vehicles,
      best.distance.toFixed(5),
    ]);
  }
});

describe('the method', () => {
  const events = eventsOf(town, { k: 2 });

  test('annealing starts from the best of three constructions', () => {
    const built = ofType(events, 'constructed');
    expect(built.map(({ rule }) => rule)).toEqual(['farthest', 'earliest', 'narrowest']);
    expect(ofType(events, 'restarted')[0].from).toEqual(bestOf(built.map(({ result }) => result)));
  });

  test('each seed rule opens with its own request', () => {
    const instance = instanceOf([
      [{ x: 90 }, { x: 80 }],
      [
        { x: 1, late: 100 },
        { x: 2, late: 100 },
      ],
      [
        { x: 3, early: 500, late: 510 },
        { x: 4, early: 500, late: 520 },
      ],
    ]);
    const first = ofType(eventsOf(instance, { k: 1 }), 'opened').filter(({ vehicle }) => vehicle === 0);
    expect(first.map(({ rule, requests }) => [rule, requests[0]])).toEqual([
      ['farthest', 1],
      ['earliest', 3],
      ['narrowest', 5],
    ]);
  });

  test('the lines run in the order of the paper', () => {
    const order = events.map(({ line }) => line).filter((line, index, lines) => line !== lines[index - 1]);
    expect(`${order.join(' ')} `).toMatch(
      /^construct (restart (1 )?(2 )?(5\.1 5\.2 (5\.3 )?(5\.4 )?(5\.5 )?5\.6 )+compare )+$/,
    );
    expect(liLim.pseudocode.map(({ id }) => id)).toEqual(expect.arrayContaining(order));
  });

  test('MSNI failures end an annealing, and K failed annealings end the run', () => {
    for (const [index, event] of events.entries()) {
      if (event.type === 'annealed') expect(events[index - 1].failures).toBe(events[index - 1].limit);
    }
    expect(
      ofType(events, 'annealed')
        .slice(-3)
        .map(({ improved }) => improved),
    ).toEqual([true, false, false]);
  });

  test('as printed, T falls by δ on each acceptance and never rises', () => {
    const accepted = ofType(eventsOf(town, {}, { preset: 'printed' }), 'accepted');
    expect(accepted.length).toBeGreaterThan(5);
    for (const [count, { odds }] of accepted.entries()) expect(odds.temperature).toBeCloseTo(50 * 0.95 ** count, 9);
  });

  test('no eigenvalue is accepted twice, unless the tabu set is off', () => {
    const repeats = (tabu) => {
      const frames = [...framesOf(town, scriptWith({ k: 2, tabu }))].filter(({ event }) => event?.type === 'accepted');
      const keys = frames
        .map(({ current }) => checkSolution(town, current))
        .map((score) => `${score.distance.toFixed(5)} ${score.duration.toFixed(5)}`);
      return keys.length - new Set(keys).size;
    };
    expect(repeats(true)).toBe(0);
    expect(repeats(false)).toBeGreaterThan(0);
  });

  test('the eigenvalue does not depend on the order of the routes', () => {
    const routes = [0.1, 0.2, 0.3000005, 1e9].map((distance) => ({
      vehicles: 1,
      distance,
      duration: distance,
      problem: { resolution: 1e-6 },
      waiting: distance,
    }));
    expect(eigenvalue(routeSetOf(routes))).toBe(eigenvalue(routeSetOf(routes.toReversed())));
  });

  test.each([
    ['shift', (event) => event.operator === 'shift'],
    ['exchange', (event) => event.operator === 'exchange'],
    ['rearrange', (event) => event.operator === 'rearrange'],
    ['reduce', (event) => event.line === '5.2'],
    ['rebuild', (event) => event.line === '5.3'],
    ['reheat', (event) => event.reheated],
  ])('%s can be switched off', (key, belongs) => {
    expect(events.some(belongs)).toBe(true);
    expect(eventsOf(town, { k: 2, [key]: false }).some(belongs)).toBe(false);
  });

  test('a search from a given solution skips the construction and ends no worse', () => {
    const start = solve(town, scriptWith({ k: 1 }, { preset: 'printed' }));
    const frames = [...framesOf(town, scriptWith({ k: 1 }, { from: start.solution }))];
    expect(frames[0].event.type).toBe('restarted');
    expect(compareScores(VEHICLES_FIRST, checkSolution(town, frames.at(-1).best), start.verdict)).toBeLessThanOrEqual(
      0,
    );
  });
});

describe('degenerate cases end, and say why the walk did not move', () => {
  const stuck = (instance, settings) => ofType(eventsOf(instance, { k: 2, ...settings }), 'stuck');
  const east = [
    { x: 10, late: 10 },
    { x: 20, late: 20 },
  ];
  const west = [
    { x: -10, late: 10 },
    { x: -20, late: 20 },
  ];

  test('one request', () => {
    expect(solve(instanceOf([east]), scriptWith()).verdict).toMatchObject({
      feasible: true,
      vehicles: 1,
      distance: 40,
    });
  });

  test('one route', () => {
    expect(stuck(instanceOf([east, east, east]))[0].cause).toBe('one-route');
  });

  test('all stops at one place', () => {
    const { verdict } = solve(
      instanceOf([
        [{}, {}],
        [{}, {}],
        [{}, {}],
      ]),
      scriptWith(),
    );
    expect(verdict).toMatchObject({ feasible: true, vehicles: 1, distance: 0 });
  });

  test('no feasible neighbour', () => {
    expect(stuck(instanceOf([east, west]), { exchange: false, spare: false, draws: 30 })[0]).toMatchObject({
      infeasible: 30,
      tabu: 0,
      rejected: 0,
    });
  });

  test('a spare vehicle gives a stuck walk room, but never more than one over the best', () => {
    const frames = [...framesOf(instanceOf([east, east, west, west]), scriptWith({ k: 2, draws: 30 }))].filter(
      ({ best }) => best,
    );
    expect(Math.max(...frames.map(({ current, best }) => current.length - best.length))).toBe(1);
    expect(frames.at(-1).best).toHaveLength(2);
  });

  test('all neighbours tabu', () => {
    expect(stuck(instanceOf([east, west]), { shift: false, draws: 30 })[0]).toMatchObject({
      infeasible: 0,
      tabu: 30,
      rejected: 0,
    });
  });

  test('no operator', () => {
    expect(stuck(town, { shift: false, exchange: false, rearrange: false })[0].cause).toBe('no-operator');
  });

  test.each([0, 1e-300])('T = %d', (t0) => {
    const events = eventsOf(town, { k: 2, t0, delta: 0.5 });
    expect(events.filter(({ marks }) => marks & Mark.uphill)).toEqual([]);
    expect(ofType(events, 'stuck')[0].rejected).toBeGreaterThan(0);
  });
});

describe('the examples', () => {
  test.each(examples)('$id is solved within its fleet', ({ build }) => {
    expect(solve(build(), scriptWith({ k: 1 })).verdict.feasible).toBe(true);
  });

  test('the default one shows a saved vehicle, an uphill move and a restart within 50 s', () => {
    const marks = eventsOf(town, { k: 1 })
      .slice(0, 50 * DEFAULT_SPEED)
      .reduce((all, event) => all | event.marks, 0);
    const wanted = Mark.vehicleSaved | Mark.uphill | Mark.restart;
    expect(marks & wanted).toBe(wanted);
  });
});

function expectTemperatureToMatter(instance) {
  const { settings } = scriptWith({ k: 2 });
  const everyEvent = { step: 0, reached: () => true, worked: () => false, resumable() {} };
  const uphill = [...startLiLim(compileProblem(instance), settings, everyEvent).events].filter(
    ({ odds }) => odds?.delta > 0,
  );
  const rate = (draws) => ofType(draws, 'accepted').length / draws.length;
  const hot = uphill.filter(({ odds }) => odds.temperature > 0.7 * settings.t0);
  const cold = uphill.filter(({ odds }) => odds.temperature < 0.3 * settings.t0);
  expect(cold.length).toBeGreaterThan(50);
  expect(rate(cold)).toBeLessThan(0.6 * rate(hot));
}

test('when tuned, T falls within a restart and the acceptance rate falls with it', () => {
  expectTemperatureToMatter(town);
});

describeWithData('on the benchmark', () => {
  test('the temperature matters on lr104 too', () => {
    expectTemperatureToMatter(benchmark('lr104'));
  });

  test('lc101 is solved to its best-known value', () => {
    const { verdict } = solve(benchmark('lc101'), scriptWith({ k: 2 }));
    expect([verdict.feasible, verdict.vehicles, verdict.distance.toFixed(2)]).toEqual([true, 10, '828.94']);
  });
});
