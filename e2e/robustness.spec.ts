import { createRandom } from '../src/solver/random';
import { examplePath, expect, test } from './lab';
import { megabytesInUse } from './memory';

const PRESSES = 500;
const SEED = Number(process.env.PDPTW_MONKEY_SEED ?? 1);

/** Runs in the page: works one of the controls in reach, chosen by two random numbers. */
function workAControl([which, how]) {
  const scope =
    document.querySelector('.menu:popover-open') ?? [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;
  const controls = [
    ...scope.querySelectorAll('button, select, summary, a[href^="#"], input:not([type="file"])'),
  ].filter((control) => !control.disabled && !control.readOnly && control.checkVisibility());
  // Each group of controls gets the same odds, or a long table would take every press.
  const groups = [
    ...Map.groupBy(controls, (control) => control.closest('table, ul, svg, .restart-tree') ?? control).values(),
  ];
  const group = groups[Math.floor(which * groups.length)];
  const control = group[Math.floor(how * group.length)];
  const setValue = (value) => {
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value').set.call(control, value);
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  };
  control.focus();
  if (control.matches('select')) setValue(control.options[Math.floor(how * control.options.length)].value);
  else if (control.type === 'range') setValue(Number(control.min) + how * (control.max - control.min));
  else if (control.matches('input:not([type="checkbox"], [type="radio"])'))
    setValue(['', '0', '1', '3', '0.9', '-1', 'x'][Math.floor(how * 7)]);
  else control.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
  return location.hash.replace(/\?.*/, '');
}

test('500 random presses cause no uncaught error and leave the app working', async ({ lab, page, context }) => {
  test.slow();
  await context.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await lab.visit();
  const random = createRandom(SEED);
  const views = new Set();
  for (let press = 0; press < PRESSES; press++) {
    // Now and then it is sent to another view, so that all three are worked whatever the seed.
    if (press % 55 === 0)
      await page.evaluate((view) => location.assign(`#/${view}`), ['watch', 'inspect', 'experiment'][(press / 55) % 3]);
    views.add(await page.evaluate(workAControl, [random.next(), random.next()]));
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(await page.getByText(/could not be shown|solver crashed/).allTextContents()).toEqual([]);
  }
  expect([...views]).toEqual(expect.arrayContaining(['#/watch', '#/inspect', '#/experiment']));

  for (let layer = 0; layer < 3; layer++) await page.keyboard.press('Escape');
  await lab.open(examplePath('first-steps'));
  await expect(lab.button('Instance: first-steps')).toBeVisible();
  await page.getByRole('link', { name: 'Watch', exact: true }).click();
  await page.getByLabel('Grain').selectOption('by move');
  await lab.press('Step');
  await expect(lab.timeline).toHaveValue('1');
  await expect(lab.status).toHaveText('Paused');
});

test('fifty switches of instance leave no more workers, listeners or memory', async ({ lab, page, context }) => {
  test.slow();
  await lab.visit();
  const session = await context.newCDPSession(page);
  const switchTimes = async (count) => {
    for (let turn = 0; turn < count; turn++) {
      const id = ['rush-hour', 'long-day'][turn % 2];
      await lab.open(examplePath(id));
      await expect(lab.button(`Instance: ${id}`)).toBeVisible();
      await page.keyboard.press('End');
      await expect(lab.timeline).not.toHaveValue('0');
    }
    await lab.press('Reset');
    await expect(lab.status).toHaveText('Ready');
    const megabytes = await megabytesInUse(page);
    const { jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { workers: page.workers().length, listeners: jsEventListeners, megabytes };
  };
  const before = await switchTimes(10);
  const after = await switchTimes(50);
  console.log({ before, after });
  expect(after.workers).toBeLessThanOrEqual(before.workers);
  expect(after.listeners).toBeLessThan(before.listeners + 25);
  // The engine's own compiled code takes a little more as it warms up.
  expect(after.megabytes).toBeLessThan(before.megabytes + 2);
});

test('the measure of memory sees typed arrays, in the page and in its workers', async ({ lab, page }) => {
  await lab.visit();
  await lab.press('Step');
  await expect(lab.status).toHaveText('Paused');
  const before = await megabytesInUse(page);
  for (const place of [page, page.workers()[0]])
    await place.evaluate(() => {
      globalThis.leak = new Uint8Array(20 * 2 ** 20).fill(1);
    });
  expect(await megabytesInUse(page)).toBeGreaterThan(before + 38);
});

test('a view that fails to load leaves the rest of the page working', async ({ lab, page }) => {
  await page.route('**/InspectView-*.js', (route) => route.abort());
  await lab.visit();
  await lab.press('Step');
  await page.getByRole('link', { name: 'Inspect' }).click();
  await expect(lab.alert).toContainText('The Inspect view could not be shown');
  await page.getByRole('link', { name: 'Watch' }).click();
  await lab.press('Step');
  await expect(lab.timeline).toHaveValue('2');

  await page.getByRole('link', { name: 'Inspect' }).click();
  await expect(lab.alert).toBeVisible();
  await page.unrouteAll();
  await Promise.all([page.waitForEvent('load'), lab.press('Reload the page')]);
  await expect(page.locator('.inspect')).toBeVisible();
});

test('a dialog that fails to load is reported, and the page stays', async ({ lab, page }) => {
  await page.route('**/LessonList-*.js', (route) => route.abort());
  await lab.visit();
  await lab.press('Lessons');
  await expect(lab.alert).toContainText('could not be loaded');
  await lab.press('Step');
  await expect(lab.timeline).toHaveValue('1');
});
