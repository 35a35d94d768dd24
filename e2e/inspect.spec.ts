import { readFileSync } from 'node:fs';
import { commandJson, dataPath, examplePath, expect, test, twoDecimals } from './lab';

// A square of four requests around the depot. Request 1→2 must be picked up by 15.
const INSTANCE = {
  name: 'square.txt',
  text: `3 10 1
0 0 0 0 0 1000 0 0 0
1 10 0 5 0 15 0 0 2
2 20 0 -5 0 1000 0 1 0
3 -10 0 5 0 15 0 0 4
4 -20 0 -5 0 1000 0 3 0
5 0 20 5 0 1000 0 0 6
6 20 20 -5 0 1000 0 5 0`,
};
const solutionOf = (...routes) => ({
  name: 'theirs.sol',
  text: routes.map((stops, index) => `Route ${index + 1} : ${stops}`).join('\n'),
});
const THREE_ROUTES = solutionOf('1 2', '3 4', '5 6');

const region = (page, name) => page.getByRole('region', { name, exact: true });
const routeRows = (page) => page.getByRole('table', { name: 'Routes' }).getByRole('rowheader');
const lastEdit = (page) => page.getByRole('status', { name: 'Last edit' });

async function openSquare(lab, solution = THREE_ROUTES) {
  await lab.visit();
  await lab.open(solution, INSTANCE);
  await expect(region(lab.page, 'Verdict')).toBeVisible();
  return region(lab.page, 'Verdict');
}

async function find(page, query) {
  await page.getByLabel('Find a stop').fill(query);
  await page.keyboard.press('Enter');
}

async function exported(lab, item) {
  await lab.press('Export');
  const download = lab.page.waitForEvent('download');
  await lab.page.getByRole('button', { name: new RegExp(`^${item}`) }).click();
  return (await download).path();
}

test('open, inspect, edit, undo, continue, export and reopen', async ({ lab, page }) => {
  const verdict = region(page, 'Verdict');
  const instance = examplePath('first-steps');
  await lab.visit();
  await lab.open(
    { name: 'first.txt', text: readFileSync(instance, 'utf8') },
    solutionOf('1 6', '2 7', '3 8', '4 9', '5 10'),
  );
  await expect(verdict).toContainText('Feasible5 vehicles');

  await find(page, '2');
  await expect(region(page, 'Selection')).toContainText('Load 10 for Delivery 7');
  await lab.press('Move the request');
  await page.getByRole('list', { name: 'Places' }).getByRole('button').first().press('Enter');
  await expect(lastEdit(page)).toContainText(/Move request 2→7 to route \d: −1 vehicle/);
  await page.keyboard.press('Control+z');
  await expect(verdict).toContainText('5 vehicles');
  await lab.press('Redo');
  await expect(verdict).toContainText('Feasible4 vehicles');

  await lab.press('Continue the search from here');
  await expect(lab.status).toHaveText('Running');
  await lab.finish();
  const path = await exported(lab, 'Solution');
  const { feasible, vehicles, distance } = commandJson('check', instance, path);
  expect(feasible && vehicles < 4).toBe(true);
  await expect(lab.best).toContainText(twoDecimals(distance));

  await lab.open({ name: 'mine.sol', text: readFileSync(path, 'utf8') });
  await expect(verdict).toContainText(twoDecimals(distance));
  await page.getByLabel('Compare with').selectOption('Initial');
  await expect(verdict.getByRole('row', { name: /Vehicles/ })).toContainText(`${vehicles}4−${4 - vehicles}`);
});

test('names each violation, leads to its stop, and lets a missing request be put back', async ({ lab, page }) => {
  const verdict = await openSquare(lab, solutionOf('1 2 3 4'));
  await expect(verdict).toContainText('Infeasible: 3 violations');
  await lab.press('Route 1 is 35 late at stop 3, which closes at 15.');
  await expect(region(page, 'Selection').getByRole('heading')).toHaveText('Pickup 3');
  await lab.press('Stop 5 is never visited.');
  await page.getByRole('button', { name: /a new route/ }).click();
  await expect(verdict).toContainText('Infeasible: 1 violation');
  await lab.press('Improve this solution');
  await expect(page.getByText('moved 1 request that broke a rule')).toBeVisible();
  await expect(verdict).toContainText('Feasible');
});

test('drags a request to another route, and a stop to another position', async ({ lab, page }) => {
  const verdict = await openSquare(lab);
  // The stops span 40 by 20 around (0, 10), which the map fits to its height or its width.
  const box = await lab.map.boundingBox();
  const scale = Math.min((box.width - 70) / 40, (box.height - 64) / 20);
  const moveTo = (x, y) =>
    page.mouse.move(box.x + box.width / 2 + x * scale, box.y + box.height / 2 - (y - 10) * scale, { steps: 3 });
  await moveTo(-10, 0);
  await page.mouse.down();
  await moveTo(15, 0);
  await expect(page.locator('.drag-label')).toContainText(/Request 3→4 to route 1.*15 late/);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(lab.button('Undo')).toBeDisabled();

  await moveTo(0, 20);
  await page.mouse.down();
  await moveTo(-15, 0);
  await expect(page.locator('.drag-label')).toContainText(/Request 5→6 to route 2.*−1 vehicle.*Feasible/);
  await page.mouse.up();
  await expect(lastEdit(page)).toContainText('Move request 5→6 to route 2: −1 vehicle');

  const stops = page.getByRole('table', { name: 'Stops of route 2' }).getByRole('rowheader');
  await stops.nth(3).dragTo(stops.first(), { targetPosition: { x: 9, y: 3 } });
  await expect(stops.first()).toHaveText('delivery 6');
  await expect(verdict).toContainText('delivers request 5→6 before picking it up');
  await page.keyboard.press(']');
  await expect(stops.nth(1)).toHaveText('delivery 6');
  expect(readFileSync(await exported(lab, 'Solution'), 'utf8')).toContain('INFEASIBLE');
});

test('applies the best move, and improves a solution as an edit', async ({ lab, page }) => {
  const verdict = await openSquare(lab);
  await expect(region(page, 'Weak spots')).toContainText('−1 vehicle');
  await lab.press('Apply');
  await expect(verdict).toContainText('2 vehicles');
  await lab.press('Undo');
  await lab.press('Improve this solution');
  await expect(lastEdit(page)).toContainText('Improve by ruin and recreate: −1 vehicle', { timeout: 20_000 });
  await lab.press('Undo');
  await expect(verdict).toContainText('3 vehicles');
});

test('sorts, walks and isolates routes, and plays the day', async ({ lab, page }) => {
  await openSquare(lab);
  await lab.press('Distance');
  await expect(routeRows(page)).toHaveText(['Route 3', 'Route 1', 'Route 2']);
  await lab.button('Route 3').press('ArrowDown');
  await expect(page.getByRole('table', { name: 'Stops of route 1' })).toBeVisible();
  await lab.press('Isolate route 1');
  await expect(lab.button('Show route 2')).toBeVisible();
  await page.getByRole('button', { name: 'Show all routes' }).click();
  await expect(lab.button('Hide route 2')).toBeVisible();

  await lab.press('Play the day');
  await expect(page.getByLabel('Time of day')).not.toHaveValue('0');
  const earlier = await lab.picture();
  await expect.poll(() => lab.picture()).not.toBe(earlier);
});

test('compares the best with the initial solution, and exports tables and pictures', async ({ lab, page }) => {
  await lab.visit('#/inspect');
  await lab.press('Export');
  await lab.press('Schedule chart as SVG');
  await expect(lab.alert).toContainText('There is no solution yet');
  await lab.press('Dismiss');
  await lab.press('Run the search');
  await expect(lab.button('Improve this solution')).toBeVisible({ timeout: 30_000 });
  await page.getByLabel('Compare with').selectOption('Initial');
  await lab.press('Side by side');
  await expect(region(page, 'Compared map')).toContainText('only in Initial');
  await page.getByLabel('Solution', { exact: true }).selectOption('Initial');
  await expect(region(page, 'Compared map')).toContainText('only in Best so far');

  expect(readFileSync(await exported(lab, 'Schedule as CSV'), 'utf8')).toMatch(/^route,position,stop/);
  for (const name of ['Map', 'Schedule chart', 'Curves']) {
    // The menu offers what the view shows.
    if (name === 'Curves') await page.getByRole('link', { name: 'Watch' }).click();
    const svg = readFileSync(await exported(lab, `${name} as SVG`), 'utf8');
    const paths = (text) =>
      new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll(':root > path').length;
    expect(await page.evaluate(paths, svg)).toBeGreaterThan(20);
    expect(svg).not.toMatch(/NaN|undefined|parsererror/);
  }
  expect(readFileSync(await exported(lab, 'Search trace'), 'utf8')).toMatch(/^first_step,last_step/);
  await page.getByRole('link', { name: 'Inspect' }).click();
  expect(readFileSync(await exported(lab, 'Map as PNG')).readUInt32BE(16)).toBe(3200);

  await lab.press('Continue the search from here');
  await page.getByRole('link', { name: 'Inspect' }).click();
  await expect(page.getByLabel('Compare with')).toContainText('Best of the last run');
});

test('refuses a solution of another instance, and keeps the one on screen', async ({ lab }) => {
  const verdict = await openSquare(lab);
  await lab.open({ name: 'other.sol', text: 'Instance name : lc101\nRoute 1 : 81 78' });
  await expect(lab.alert).toContainText(/no stop “81”.*solves lc101/s);
  await expect(verdict).toContainText('3 vehicles');
});

test('passes axe in both themes', async ({ lab, page }) => {
  await openSquare(lab, solutionOf('1 2 3 4', '5 6'));
  expect(await lab.axeFindings()).toEqual([]);
  await lab.press('Dark theme');
  await find(page, '3');
  await page.keyboard.press('Tab');
  await lab.press('Visit later');
  await page.getByLabel('Compare with').selectOption('theirs.sol');
  expect(await lab.axeFindings()).toEqual([]);
});

test('finds a stop among a hundred routes', async ({ lab, page }) => {
  await lab.visit();
  await lab.open(dataPath('li-lim', 'lr1_10_1.txt'), dataPath('li-lim-solutions', 'lr1_10_1.sol'));
  await expect(region(page, 'Verdict')).toContainText('100 vehicles 56,744.91');
  await find(page, '160');
  await expect(lab.button('Route 67')).toBeInViewport();
});
