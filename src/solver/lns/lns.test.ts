import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSolution } from '../../model/checker';
import { compareScores, VEHICLES_FIRST } from '../../model/objective';
import { Run } from '../../run/run';
import { solve } from '../../run/solve';
import { framesOf, scriptWith } from '../../testing/events';
import { anyInstance, holds, instanceOf, randomInstance } from '../../testing/instances';
import { benchmark, describeWithData, referenceTable } from '../../testing/public-data';
import { Grain } from '../events';
import { lns } from '.';

/** Short phases, so that a few hundred iterations pass through several rounds. */
const script = (settings = {}, from = undefined) =>
  scriptWith({ iterations: 300, annealing: 0.5, patience: 2, ...settings }, { algorithm: 'lns', from });

const shown = ({ tick, step, current, best, event, temperature, acceptance, memory }) => ({
  tick,
  step,
  current,
  best,
  event,
  temperature,
  acceptance,
  memory,
});

/** A clock that moves on at every look, so that no test depends on the machine. */
function steadyClock(milliseconds) {
  let now = 0;
  return () => {
    now += milliseconds;
    return now;
  };
}

describe('ruin and recreate', () => {
  it('ends with a solution that the checker accepts, on any matrices', () => {
    holds(
      fc.property(
        anyInstance({ most: 25 }),
        fc.nat(),
        fc.boolean(),
        fc.boolean(),
        (instance, seed, shortcuts, compiled) => {
          expect(solve(instance, script({ seed, shortcuts, compiled })).verdict.violations).toEqual([]);
        },
      ),
      200,
    );
  });

  it('shows each step as it is: its routes, its change, its odds and its words', () => {
    const lines = lns.pseudocode.map(({ id }) => id);
    const types = new Set();
    holds(
      fc.property(anyInstance({ most: 14 }), (instance) => {
        let previous = [];
        for (const { event, current, complete } of framesOf(instance, script({ iterations: 120 }))) {
          if (!event) continue;
          types.add(event.type);
          expect(lines).toContain(event.line);
          expect(event.text).not.toMatch(/NaN|undefined|∞/);
          expect(checkSolution(instance, current).feasible || !complete).toBe(true);
          if (event.type !== 'inserted') expect(complete).toBe(checkSolution(instance, current).feasible);
          const stopsOf = (solution, vehicle) => solution.find((route) => route.vehicle === vehicle)?.stops ?? [];
          for (const { vehicle, stops } of event.change?.after ?? []) expect(stopsOf(current, vehicle)).toEqual(stops);
          for (const { vehicle, stops } of event.change?.before ?? [])
            expect(stopsOf(previous, vehicle)).toEqual(stops);
          if (event.odds) expect(event.accepted).toBe(event.odds.draw < event.odds.probability);
          previous = current;
        }
      }),
      25,
    );
    expect([...types].sort().join(' ')).toBe(
      'constructed dropped ejected heated inserted judged recombined recreated returned ruined unplaced',
    );
  });

  it('ends each annealing on complete solutions, going back to the best if requests still wait', () => {
    let returns = 0;
    holds(
      fc.property(anyInstance({ least: 15, most: 25 }), (instance) => {
        const tight = solve(instance, script()).solution;
        const hot = script(
          { iterations: 100, annealing: 10, fleetShare: 0, startHeat: 1000, endHeat: 1000, lateness: false },
          tight,
        );
        for (const { event, complete, current, best, memory } of framesOf(instance, hot, Grain.iteration)) {
          if (event?.type === 'returned') {
            returns++;
            expect(current).toEqual(best);
            expect(event.text).toMatch(/\d+ requests? still left out/);
          }
          if (memory.counters[0].value > 81) expect(complete).toBe(true);
        }
      }),
      25,
    );
    expect(returns).toBeGreaterThan(0);
  });

  it('restarts hot in two of three rounds of a large instance on a plane, and else only in the fourth', () => {
    const thawsOf = (requests, settings, matrix = false) =>
      [
        ...framesOf(
          randomInstance({ requests, matrix }),
          script({ fleetShare: 0, regions: false, slowCooling: false, ...settings }),
          Grain.restart,
        ),
      ]
        .filter(({ event }) => event?.type === 'heated')
        .map(({ event }) => /It is a hot restart/.test(event.text));
    expect(thawsOf(90, { iterations: 300, annealing: 0.01 })).toEqual([true, true, false, true]);
    expect(thawsOf(90, { iterations: 300, annealing: 0.01 }, true)).toEqual([false, false, false, true]);
    expect(thawsOf(10, { iterations: 200 })).toEqual([false, false, false, true]);
    expect(thawsOf(10, { iterations: 200, thaw: false })).not.toContain(true);
  });

  it('lifts out more requests on a large instance, but not on a small one', () => {
    const lifted = (requests, growth) =>
      [...framesOf(randomInstance({ requests }), script({ iterations: 60, fleetShare: 0, regions: false, growth }))]
        .filter(({ event }) => event?.type === 'ruined')
        .reduce((sum, { event }) => sum + event.requests.length, 0);
    expect(lifted(100, 2)).toBeGreaterThan(1.4 * lifted(100, 1));
    expect(lifted(30, 2)).toBe(lifted(30, 1));
  });

  it('recombines past routes into a new best solution, on the vehicles that it had', () => {
    let gains = 0;
    const vehiclesOf = (solution) => solution.map(({ vehicle }) => vehicle);
    for (const seed of [1, 2, 3, 4]) {
      const instance = randomInstance({ seed, requests: 30, window: 40 });
      const hasty = script({ annealing: 0.1, fleetShare: 0, endHeat: 3 });
      let previous = [];
      for (const { event, current, best } of framesOf(instance, hasty, Grain.iteration)) {
        const before = previous;
        previous = current;
        if (event?.type !== 'recombined' || !event.to) continue;
        gains++;
        expect(current).toEqual(best);
        expect(checkSolution(instance, current).feasible).toBe(true);
        expect(compareScores(VEHICLES_FIRST, checkSolution(instance, current), event.from)).toBeLessThan(0);
        expect(vehiclesOf(before)).toEqual(expect.arrayContaining(vehiclesOf(current)));
      }
    }
    expect(gains).toBeGreaterThan(0);
  });

  it('takes the same steps whether it is watched or not', () => {
    holds(
      fc.property(anyInstance({ most: 12 }), (instance) => {
        const watched = [...framesOf(instance, script({ iterations: 100 }), Grain.draw)].at(-1);
        expect(shown(watched)).toEqual(shown(solve(instance, script({ iterations: 100 })).frame));
      }),
      20,
    );
  });

  it('resumes from a checkpoint with the same events', () => {
    holds(
      fc.property(anyInstance({ least: 4, most: 20 }), (instance) => {
        const run = new Run(instance, script({ iterations: 600 }), steadyClock(20));
        const frameAt = (step) => {
          run.advance({ to: 'step', step });
          return shown(run.frame());
        };
        const steps = [250, 500, 800, 1100, 1400, 1600];
        const forwards = steps.map(frameAt);
        expect(steps.toReversed().map(frameAt)).toEqual(forwards.toReversed());
      }),
      30,
    );
  });

  it('fills a time limit whatever the iteration budget, and replays it without the clock', () => {
    const instance = randomInstance({ requests: 15 });
    const run = new Run(instance, script({ iterations: 1, timeLimit: 2 }), steadyClock(1));
    run.advance({ to: 'end' });
    const frame = run.frame();
    expect(frame.seconds).toBeGreaterThanOrEqual(2);
    expect(frame.step).toBeGreaterThan(10_000);
    expect(frame.script.clockReadings.length).toBeLessThan(400);
    const replay = new Run(instance, frame.script, () => 0);
    replay.advance({ to: 'end' });
    expect(shown(replay.frame())).toEqual(shown(frame));
  });

  it('never returns worse than the solution that it is given, and keeps its vehicle numbers', () => {
    holds(
      fc.property(anyInstance({ most: 12 }), (instance) => {
        const given = solve(instance, script());
        const from = given.solution.map(({ vehicle, stops }) => ({ vehicle: 2 * vehicle + 1, stops }));
        const { verdict, solution } = solve(instance, script({ iterations: 30, startHeat: 100 }, from));
        expect(verdict.feasible).toBe(true);
        expect(compareScores(VEHICLES_FIRST, verdict, given.verdict)).toBeLessThanOrEqual(0);
        expect(solution.every(({ vehicle }) => vehicle % 2 === 1)).toBe(true);
      }),
      40,
    );
  });

  it('finds the same routes in other units', () => {
    const instance = randomInstance({ requests: 15 });
    // A power of two scales every figure exactly.
    const scale = ({ x, y, early, late, service, ...rest }) => ({
      ...rest,
      ...Object.fromEntries(Object.entries({ x, y, early, late, service }).map(([key, value]) => [key, 1024 * value])),
    });
    const scaled = { ...instance, stops: instance.stops.map(scale) };
    expect(solve(scaled, script()).solution).toEqual(solve(instance, script()).solution);
  });

  it('acts on a new temperature or seed at once', () => {
    const after = (changes) => {
      const run = new Run(randomInstance({ requests: 15 }), script({ fleetShare: 0, annealing: 10 }));
      run.advance({ to: 'step', step: 50 });
      run.retune({ ...run.frame().settings, ...changes });
      const { temperature } = run.frame();
      run.advance({ to: 'step', step: 53 });
      return { temperature, event: run.frame().event };
    };
    expect(after({ startHeat: 0 }).temperature).toBe(0);
    expect(after({}).temperature).toBeGreaterThan(0);
    expect(after({ seed: 2 }).event).not.toEqual(after({}).event);
  });

  it('stops at once with a single request', () => {
    const { frame, verdict } = solve(instanceOf([[{ x: 3 }, { x: 5 }]]), script());
    expect(verdict).toMatchObject({ vehicles: 1, distance: 10 });
    expect(frame.ending).toMatch(/single request/);
  });

  it('copes with long routes, and with every stop in one place', () => {
    const open = { late: 1e6 };
    const requests = Array.from({ length: 60 }, () => [open, open]);
    const { verdict } = solve(instanceOf(requests, { depot: open }), script());
    expect(verdict).toMatchObject({ feasible: true, vehicles: 1, distance: 0 });
  });

  it('has pseudocode that fits its panel', () => {
    const texts = lns.pseudocode.flatMap(({ text, underDistance = '' }) => [text, underDistance]);
    expect(texts.filter((text) => text.length > 34)).toEqual([]);
  });
});

describeWithData('ruin and recreate on the benchmark', () => {
  it.each(['lc104', 'lr112', 'lrc201'])('reaches the best known solution of %s', (name) => {
    const known = referenceTable('li-lim-best-known.csv')[name];
    const { verdict } = solve(benchmark(name), scriptWith({ iterations: 30_000 }, { algorithm: 'lns' }));
    expect(verdict.vehicles).toBe(Number(known.vehicles));
    expect(verdict.distance).toBeCloseTo(Number(known.distance), 2);
  });
});
