// What users do again: after a branch, a reload, a correction or a link.
import { describe, expect, test, vi } from 'vitest';
import { decodeRun } from '../documents/link-code';
import { checkSolution } from '../model/checker';
import { sameSolution } from '../model/edits';
import { requestsOf } from '../model/instance';
import { compareScores, VEHICLES_FIRST } from '../model/objective';
import { dropsChanges, sameScript } from '../run/script';
import { solve } from '../run/solve';
import { createRandom, randomIndex } from '../solver/random';
import { finishRun, openBrowser, openTab } from '../testing/browser';

const END = { to: 'end' };
const SHORT = { 'li-lim': { k: 1, msni: 1, walk: 5 }, lns: { iterations: 60 } };
const codeOf = ({ address }) => address.split('run=')[1];
const editedIn = (tab) => tab.useSolutions.getState().edits.at(-1)?.solution;
const atRest = ({ player }) => vi.waitFor(() => expect(player.state.status).not.toBe('Running'), 20_000);

async function reload(tab) {
  await tab.player.pause();
  await tab.saveNow();
  tab.player.dispose();
  const next = await openTab();
  await next.player.replay();
  return next;
}

async function takeAnyMove({ player }, choose = (moves) => moves[0]) {
  const { frame } = player.state;
  if (!frame?.canTakeMove || !frame.best) return;
  const move = choose((await player.surveyMoves(frame.current))?.moves ?? []);
  const changed = (route) => move.routes.find(({ vehicle }) => vehicle === route.vehicle) ?? route;
  if (move)
    await player.takeMove({
      requests: move.requests,
      routes: frame.current.map(changed).filter(({ stops }) => stops.length > 0),
    });
}

/** A finished run with a change at step 100 and a move by hand at step 110. */
async function branchedRun() {
  const tab = await openBrowser();
  await finishRun(tab);
  await tab.player.seekStep(100);
  tab.changeSettings({ ...tab.player.state.settings, t0: 5 });
  await tab.player.runTo({ to: 'step', step: 110 });
  await takeAnyMove(tab);
  await tab.player.runTo(END);
  const { script, frame } = tab.player.state;
  expect(script.changes).toMatchObject([{ step: 100 }, { step: 110, move: {} }]);
  return { tab, script, frame };
}

/** Gives one request a route of its own. */
function edit(tab, solution, request) {
  const { instance } = tab.player.state;
  const vehicle = Math.max(...solution.map((route) => route.vehicle)) + 1;
  const stops = [request, instance.stops[request].partner];
  tab.placeRequest(tab.inspect(instance, 'Mine', solution), request, { vehicle, stops });
}

describe('a rerun', () => {
  test('keeps the changes and the moves by hand, so more restarts are no worse', async () => {
    const { tab, script, frame } = await branchedRun();
    const { player } = tab;
    tab.changeSettings({ ...player.state.settings, k: 3 });
    // The panel shows these, though the run has yet to reach them.
    tab.changeSettings({ ...player.state.rerunWith, k: 4 });
    await atRest(tab);
    const [first, last] = script.changes;
    expect(player.state.script.changes).toEqual([first, { ...last, settings: { ...last.settings, k: 4 } }]);
    const [now, before] = [player.state.frame, frame].map(({ best }) => checkSolution(player.state.instance, best));
    expect(compareScores(VEHICLES_FIRST, now, before)).toBeLessThanOrEqual(0);
    player.undoRerun();
    expect([player.state.frame, tab.useSolutions.getState().earlierRuns]).toEqual([frame, []]);
  });

  test('does not turn a later change during play into another rerun', async () => {
    const tab = await openBrowser();
    const { player } = tab;
    await finishRun(tab);
    tab.changeSettings({ ...player.state.settings, k: 2 });
    await atRest(tab);
    await player.seekStep(100);
    player.play();
    tab.changeSettings({ ...player.state.settings, t0: 5 });
    await player.pause();
    expect(player.state).toMatchObject({ script: { changes: [{ settings: { t0: 5 } }] }, previous: null });
  });
});

describe('a branched run', () => {
  test('plays again as it was', async () => {
    const { tab, frame } = await branchedRun();
    tab.player.setSpeed(Infinity);
    await tab.player.play();
    expect(tab.player.state.frame).toMatchObject({ script: frame.script, tick: frame.tick, best: frame.best });
  });

  test.each(
    Object.entries({
      Reset: (tab) => tab.player.reset(),
      'another algorithm': (tab) => tab.chooseAlgorithm('lns'),
      'the same example': async (tab) => tab.openInstance(await tab.loadBundled('market-town')),
      'an earlier branch': async (tab) => {
        await tab.player.seekStep(90);
        tab.changeSettings({ ...tab.player.state.settings, t0: 9 });
        await tab.player.pause();
      },
    }),
  )('comes back after %s and a reload', async (_, replace) => {
    const { tab, frame } = await branchedRun();
    await replace(tab);
    const next = await reload(tab);
    next.bringBackRun(next.useSolutions.getState().earlierRuns.at(-1));
    await next.player.runTo(END);
    expect(next.player.state.frame).toMatchObject({ script: frame.script, best: frame.best });
  });
});

test('a change that is taken back on the spot leaves no trace', async () => {
  const tab = await openBrowser();
  await finishRun(tab);
  const { script, settings } = tab.player.state;
  await tab.player.seekStep(100);
  for (const walk of [10, settings.walk]) {
    tab.changeSettings({ ...settings, walk });
    await tab.player.pause();
  }
  expect([tab.player.state.script, tab.useSolutions.getState().earlierRuns]).toEqual([script, []]);
});

test('a full list of earlier runs keeps the one with a move by hand', async () => {
  const { tab, script } = await branchedRun();
  for (let seed = 2; seed < 25; seed++) {
    tab.player.reset();
    await tab.player.step();
    tab.changeSettings({ ...tab.player.state.settings, seed });
    await tab.player.pause();
  }
  const { earlierRuns } = tab.useSolutions.getState();
  expect([earlierRuns.length, earlierRuns[0].script]).toEqual([20, script]);
});

test('a link to your own run, opened in another tab, is no second version', async () => {
  const { tab } = await branchedRun();
  await tab.saveNow();
  const other = await openTab(`#/watch?run=${codeOf(await tab.linkToRun())}`);
  await vi.waitFor(() => expect(other.player.state.status).toBe('Finished'), 20_000);
  await other.saveNow();
  await tab.player.seekStep(50);
  await tab.saveNow();
  expect(await tab.listWork()).toHaveLength(1);
});

test('after a reload, Undo takes back one edit, and never the edited solution of a link', async () => {
  let tab = await openBrowser();
  await finishRun(tab);
  const [first, second] = requestsOf(tab.player.state.instance);
  edit(tab, tab.player.state.frame.best, first);
  const once = editedIn(tab);
  edit(tab, once, second);
  const twice = editedIn(tab);
  tab = await reload(tab);
  tab.undo();
  expect(editedIn(tab)).toEqual(once);
  tab = await reload(tab);
  tab.redo();
  expect(editedIn(tab)).toEqual(twice);

  tab.showView('inspect');
  const code = codeOf(await tab.linkToRun());
  expect(decodeRun(code).inspect.history).toBeUndefined();
  const other = await openBrowser(`#/inspect?run=${code}`);
  other.undo();
  expect(editedIn(other)).toEqual(twice);
});

describe('random sequences', () => {
  const SEEDS = Array.from({ length: Number(process.env.PDPTW_SEQUENCES ?? 16) }, (_, index) => index + 1);
  const ACTIONS_EACH = 45;
  const EXAMPLES = ['market-town', 'three-villages'];

  /** What the user has made on one instance, and expects to find again. */
  const noWork = () => ({ scripts: [], solutions: [], edits: [], best: null });

  function actionsOf(user, pick) {
    const player = () => user.tab.player;
    const made = () => user.made[user.tab.useSession.getState().open.name];
    const change = (changes) => user.tab.changeSettings({ ...player().state.settings, ...changes });
    return {
      play: () => player().runTo({ to: 'step', step: (player().state.frame?.step ?? 0) + pick([10, 60, 90]) }),
      finish: () => player().runTo(END),
      playAgain: () => {
        player().setSpeed(Infinity);
        return player().play();
      },
      rewind: () => player().seekStep(Math.floor((player().state.frame?.step ?? 0) * pick([0, 0.5, 0.9]))),
      change: () => change({ seed: ++user.seeds }),
      takeMove: () => takeAnyMove(user.tab, pick),
      reset: () => player().reset(),
      switchAlgorithm() {
        const id = pick(Object.keys(SHORT));
        user.tab.chooseAlgorithm(id);
        change(SHORT[id]);
      },
      bringBack() {
        const run = pick(user.tab.useSolutions.getState().earlierRuns);
        if (run) user.tab.bringBackRun(run);
        return player().replay();
      },
      edit() {
        const base = pick([editedIn(user.tab), editedIn(user.tab), player().state.frame?.best]);
        if (!base) return;
        const before = editedIn(user.tab);
        edit(user.tab, base, pick(requestsOf(player().state.instance)));
        if (editedIn(user.tab) !== before) made().edits.push(editedIn(user.tab));
      },
      undo() {
        const before = editedIn(user.tab);
        user.tab.undo();
        if (editedIn(user.tab) === before) return;
        expect(made().edits.pop()).toEqual(before);
        expect(editedIn(user.tab)).toEqual(made().edits.at(-1));
      },
      keep() {
        const { best } = player().state.frame ?? {};
        if (best) user.tab.keepSolution('Kept', best);
        if (best) made().solutions.push(best);
      },
      async reload() {
        const { script, frame } = player().state;
        user.tab = await reload(user.tab);
        const now = player().state;
        expect([sameScript(now.script, script), now.frame?.tick ?? 0, now.frame?.best ?? null]).toEqual([
          true,
          frame?.tick ?? 0,
          frame?.best ?? null,
        ]);
      },
      open: async () => user.tab.openInstance(await user.tab.loadBundled(pick(EXAMPLES))),
      async share() {
        user.tab.showView(pick(['watch', 'inspect']));
        user.links.push(codeOf(await user.tab.linkToRun()));
      },
      async openLink() {
        const code = pick(user.links);
        if (!code) return;
        await user.tab.openLink(code, 'watch');
        await vi.waitFor(() => expect(user.tab.useReplay.getState().replay).toBeNull(), 20_000);
        const { edited } = decodeRun(code).inspect ?? {};
        if (!edited || sameSolution(edited, made().edits.at(-1) ?? [])) return;
        // The link's edit takes the place of the user's, which stays among the solutions.
        made().solutions.push(...made().edits.slice(-1));
        made().edits = [edited];
      },
    };
  }

  function assertNothingLost(tab, made) {
    const { instance, script, frame } = tab.player.state;
    const solutions = tab.listSources().flatMap(({ solution }) => (solution ? [solution] : []));
    for (const mine of [...made.solutions, ...made.edits.slice(-1)])
      expect(solutions.some((listed) => sameSolution(listed, mine))).toBe(true);
    const { earlierRuns } = tab.useSolutions.getState();
    const scripts = [script, ...earlierRuns.map((run) => run.script)];
    for (const mine of made.scripts)
      expect(scripts.some((kept) => kept.algorithm === mine.algorithm && !dropsChanges(mine, kept))).toBe(true);
    const verdicts = solutions.map((solution) => checkSolution(instance, solution)).filter(({ feasible }) => feasible);
    if (made.best)
      expect(verdicts.some((verdict) => compareScores(VEHICLES_FIRST, verdict, made.best) <= 0)).toBe(true);

    if (script.changes.length > 0) made.scripts = [...made.scripts, script].slice(-8);
    const best = frame?.best && checkSolution(instance, frame.best);
    if (best?.feasible && (!made.best || compareScores(VEHICLES_FIRST, best, made.best) < 0)) made.best = best;
  }

  function assertTrue(tab) {
    const { instance, frame } = tab.player.state;
    const alarms = tab.useNotices.getState().notices.filter(({ tone }) => tone !== 'info');
    expect(alarms).toEqual([]);
    if (!frame) return;
    // The curves plot the search's own count, which ruin and recreate keeps on a grid.
    expect(frame.distance).toBeCloseTo(checkSolution(instance, frame.current).distance, 2);
    if (frame.best) expect(checkSolution(instance, frame.best).feasible).toBe(true);
    if (frame.ending) expect(solve(instance, frame.script).frame).toMatchObject({ step: frame.step, best: frame.best });
  }

  test.each(SEEDS)(
    'lose no work and show nothing that the checker disputes: seed %d',
    { timeout: 120_000 },
    async (seed) => {
      const random = createRandom(seed);
      const pick = (items) => items[randomIndex(random, items.length)];
      const user = {
        tab: await openBrowser(),
        links: [],
        seeds: 1,
        made: { 'Market town': noWork(), 'Three villages': noWork() },
      };
      user.tab.changeSettings({ ...user.tab.player.state.settings, ...SHORT['li-lim'] });
      const actions = actionsOf(user, pick);
      const names = [
        ...Object.keys(actions),
        ...['play', 'play', 'rewind', 'change', 'change', 'takeMove', 'edit', 'edit'],
      ];
      const done = [];
      try {
        while (done.length < ACTIONS_EACH) {
          done.push(pick(names));
          await actions[done.at(-1)]();
          await atRest(user.tab);
          await user.tab.player.pause();
          await user.tab.saveNow();
          assertNothingLost(user.tab, user.made[user.tab.useSession.getState().open.name]);
          assertTrue(user.tab);
        }
      } catch (error) {
        error.message = `After ${done.join(', ')}: ${error.message}`;
        throw error;
      }
    },
  );
});
