import { expect, test } from 'vitest';
import { finishRun, openBrowser } from '../../testing/browser';

test('what is taken from Inspect names its instance and its run, its faults and its hidden routes', async () => {
  const tab = await openBrowser();
  await finishRun(tab, 7);
  tab.refreshScreen();
  const { shown } = tab.useScreen.getState();
  const [subject, ...faults] = tab.solutionNotes('Routes', shown);
  expect(subject).toContain(`Routes, on ${tab.useSession.getState().open.name}. Best so far:`);
  expect([/seed 7, step [\d,]+\.$/.test(subject), faults]).toEqual([true, []]);

  const broken = tab.inspect(shown.instance, 'Edited', shown.solution.slice(1));
  expect(tab.solutionNotes('Differences', broken, shown)[1]).toMatch(/^Edited is infeasible: .* Not served: /);

  tab.toggleRoute(shown.routes[0].vehicle);
  expect(tab.hiddenLines(shown)).toEqual([`Not drawn: 1 of ${shown.routes.length} routes.`]);

  tab.player.reset();
  await tab.player.runTo({ to: 'tick', tick: 5 });
  expect(tab.describeWatchedRun()).toMatch(/ so far$/);
});
