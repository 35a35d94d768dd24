import { expect, test } from 'vitest';
import { defaultExample } from '../instances/examples';
import { scriptWith } from '../testing/events';
import { CloseUp } from './close-up';
import { Run } from './run';
import { Phase } from './trace';

const town = defaultExample.build();
const script = scriptWith({ k: 8 });

test('a close-up of a long run has every step, as the run itself saw them', () => {
  const watched = new Run(town, script);
  watched.advance({ to: 'step', step: 1400 });
  const { recentCurves, curves } = watched.frame();
  expect([recentCurves.offset, recentCurves.steps, curves.width]).toEqual([1400 - 512, 1400, 2]);
  expect(recentCurves.series.distance.at(-1)).toBeCloseTo(watched.frame().distance, 2);
  expect(new Set(recentCurves.phases)).toEqual(new Set([0, Phase.walk, Phase.repair, Phase.descent, Phase.optimum]));

  const finished = new Run(town, script);
  finished.advance({ to: 'end' });
  const closeUp = new CloseUp(finished, recentCurves.offset, 1400);
  let replayed = null;
  while (!replayed) replayed = closeUp.advance(1);
  expect(replayed).toEqual(recentCurves);
});

test('a branch drops the recent steps of the old future', () => {
  const run = new Run(town, script);
  run.advance({ to: 'step', step: 300 });
  run.advance({ to: 'step', step: 200 });
  expect(run.frame().recentCurves.steps).toBe(300);
  run.retune({ ...script.settings, seed: 9 });
  expect(run.frame().recentCurves.steps).toBe(200);
});
