import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { defaultExample } from '../../instances/examples';
import { solve } from '../../run/solve';
import { Grain } from '../../solver/events';
import { scriptWith } from '../../testing/events';
import { holds } from '../../testing/instances';
import { createSolverApi } from '../../worker/solver-api';
import { Player } from './player';

const town = defaultExample.build();
const script = scriptWith({ k: 2, draws: 60 });
const END = { to: 'end' };

/** A player whose "worker" is the real API in this thread, with answers that come a turn later. */
function setUp() {
  const onCrash = vi.fn();
  const workers = [];
  const startSolver = (crash) => {
    const api = createSolverApi();
    workers.push({ crash });
    return { close() {}, call: (action) => action(api).then((result) => setImmediate(structuredClone(result))) };
  };
  return { player: new Player(town, script, { startSolver, onCrash }), workers, onCrash };
}

test('every press of Step counts, however quick', async () => {
  const { player } = setUp();
  await Promise.all([player.step(), player.step(), player.step(), player.stepBack()]);
  expect([player.state.status, player.state.frame.step]).toEqual(['Paused', 2]);
});

test('going back to the start says Ready, and going to the end again says Finished', async () => {
  const { player } = setUp();
  await player.runTo(END);
  const { step } = player.state.frame;
  await player.seekStep(0);
  expect([player.state.status, player.state.frame.current]).toEqual(['Ready', []]);
  await player.seekStep(step);
  expect(player.state.status).toBe('Finished');
});

test('a change after a rewind branches the run and keeps the old future as a ghost', async () => {
  const { player } = setUp();
  await player.runTo(END);
  const oldEnd = player.state.frame.step;
  await player.seekStep(100);
  player.setSettings({ ...script.settings, t0: 5 });
  await player.step();
  expect(player.state.script.changes).toMatchObject([{ step: 100, settings: { t0: 5 } }]);
  expect(player.state.ghosts).toMatchObject([{ fromStep: 100, curves: { steps: oldEnd } }]);
});

test('a change after the end leaves the result on screen and applies to the next run', async () => {
  const { player } = setUp();
  await player.runTo(END);
  const { frame } = player.state;
  player.setSettings({ ...script.settings, seed: 2 });
  expect(player.state.frame).toBe(frame);
  await player.runTo(END);
  expect(player.state.script).toMatchObject({ settings: { seed: 2 }, changes: [] });
});

test('after a crash the best solution stays, and a new worker carries the same run to the same end', async () => {
  const { player, workers, onCrash } = setUp();
  await player.runTo({ to: 'step', step: 150 });
  const { best } = player.state.frame;
  workers[0].crash(new Error('out of memory'));
  expect(onCrash.mock.calls).toEqual([['out of memory']]);
  expect([player.state.status, player.state.frame.best]).toEqual(['Paused', best]);
  await player.step();
  expect([workers.length, player.state.frame.step]).toEqual([2, 151]);
  await player.runTo(END);
  expect(player.state.frame.step).toBe(solve(town, script).frame.step);
});

/** The end of the run as saved work brings it back. */
function savedEnd() {
  const { frame } = solve(town, script);
  return { ...frame, curves: { ...frame.curves, steps: 0 } };
}

test('a saved end is Finished, and its replay keeps the settings for the next run', async () => {
  const { player } = setUp();
  const [saved, statuses] = [savedEnd(), new Set()];
  player.adopt(town, saved, { ...script.settings, seed: 2 });
  player.store.subscribe(({ status }) => statuses.add(status));
  await Promise.all([player.replay(), player.replay()]);
  expect([...statuses]).toEqual(['Finished']);
  expect(player.state).toMatchObject({
    frame: { curves: { steps: saved.step } },
    script,
    settings: { seed: 2 },
    replayed: null,
  });
  await player.step();
  expect(player.state.script).toMatchObject({ settings: { seed: 2 }, changes: [] });
});

test('a saved run can be rewound before it has been replayed', async () => {
  const { player } = setUp();
  player.adopt(town, savedEnd());
  await player.seekStep(50);
  expect([player.state.status, player.state.frame.step]).toEqual(['Paused', 50]);
});

test('any controls in any order leave a run that its script repeats', async () => {
  const anyControl = fc.oneof(
    fc.constantFrom(['play'], ['pause'], ['reset'], ['runTo', END], ['setSpeed', 1000], ['setSpeed', Infinity]),
    fc.tuple(fc.constantFrom('step', 'stepBack'), fc.constantFrom(...Object.values(Grain))),
    fc.tuple(fc.constant('seekStep'), fc.nat(600)),
    fc.tuple(
      fc.constant('setSettings'),
      fc.constantFrom(1, 30, 300).map((t0) => ({ ...script.settings, t0 })),
    ),
  );
  await holds(
    fc.asyncProperty(fc.array(fc.tuple(anyControl, fc.nat(3)), { maxLength: 14 }), async (controls) => {
      const { player, onCrash } = setUp();
      for (const [[name, argument], turns] of controls) {
        player[name](argument);
        for (let turn = 0; turn < turns; turn++) await setImmediate();
      }
      await player.pause();
      expect(player.state.status).not.toBe('Running');
      const wanted = player.state.settings;
      const { changes } = player.state.script;
      await player.runTo(END);
      const { status, frame } = player.state;
      const replay = solve(town, frame.script).frame;
      expect([status, frame.tick, frame.best, onCrash.mock.calls]).toEqual(['Finished', replay.tick, replay.best, []]);
      if (changes.length === 0) expect(frame.settings).toEqual(wanted);
    }),
    80,
  );
});
