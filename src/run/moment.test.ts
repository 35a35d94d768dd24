import { expect, test } from 'vitest';
import { liLim } from '../solver/li-lim';
import { randomInstance } from '../testing/instances';
import { leadsTo } from './moment';
import { Run } from './run';
import { branch, newScript } from './script';
import { presetSettings } from './settings';

const settings = { ...presetSettings(liLim, 'printed'), walk: 5 };
const script = newScript('li-lim', settings);

test('a change of parameters leaves the way to earlier moments as it was', () => {
  const changed = branch(script, { tick: 50, step: 20 }, 0, { ...settings, t0: 1 });
  const at = (tick) => ({ script, tick, step: 20, ended: false });
  expect([49, 50, 51].map((tick) => leadsTo(changed, at(tick)))).toEqual([true, true, false]);
  expect(leadsTo(newScript('li-lim', { ...settings, seed: 2 }), at(1))).toBe(false);
});

test('a change that is taken back at the same moment leaves a run that its script repeats', () => {
  const instance = randomInstance({ requests: 12 });
  const run = new Run(instance, script);
  run.advance({ to: 'step', step: 60 });
  run.retune({ ...settings, t0: 5000, seed: 7 });
  run.retune(settings);
  run.advance({ to: 'step', step: 90 });
  const { script: played, tick, current, temperature } = run.frame();
  const replay = new Run(instance, played);
  replay.advance({ to: 'step', step: 90 });
  expect(replay.frame()).toMatchObject({ tick, current, temperature });
});
