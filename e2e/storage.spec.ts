import { readFileSync } from 'node:fs';
import { database, savedWithSeed } from './database';
import { examplePath, expect, Lab, test } from './lab';
import { choose, expectOpen, exported, showLibrary } from './library';

const FIXTURE = 'src/documents/fixtures/project-v1.json';
const seed = (lab) => lab.page.getByRole('textbox', { name: 'Seed' });
const savedItems = (lab) => lab.page.getByRole('list', { name: 'Saved work' }).getByRole('listitem');

async function work(lab, value = 7) {
  await lab.open(examplePath('first-steps'));
  await expectOpen(lab, 'first-steps');
  await lab.set('Seed', value);
}

test('a reload brings back the instance, the parameters and the best solution, finished', async ({ lab, page }) => {
  await lab.visit();
  await work(lab);
  await lab.finish();
  const [best, step] = [await lab.best.locator('.best-figures').textContent(), await lab.step()];
  await page.reload();
  await expectOpen(lab, 'first-steps');
  await expect(lab.status).toHaveText('Finished');
  await expect(lab.best).toContainText(best);
  await expect(seed(lab)).toHaveValue('7');
  await expect(lab.button('Best')).toHaveAttribute('aria-pressed', 'true');
  await expect(lab.timeline).toHaveValue(String(step));
  await expect(lab.status).toHaveText('Finished');

  // A long run is replayed only for what needs its curves.
  const key = await savedWithSeed(page, 7);
  const reloadAsLong = async () => {
    const record = (await database(page))[key];
    record.data.moment.seconds = 100;
    await database(page, { [key]: record });
    await page.reload();
    await expect(lab.button('Bring back the curves')).toBeVisible();
  };
  await reloadAsLong();
  await expect(lab.timeline).toHaveValue(String(step));
  expect(await exported(lab, 'Search trace')).toContain(`,${step},`);
  await reloadAsLong();
  await lab.press('Pin this run');
  await expect.poll(async () => (await database(page))['pin/0']?.data.curve.bestVehicles.at(-1)).toBeGreaterThan(0);

  await lab.press('Reset');
  await showLibrary(lab, 'Examples');
  await choose(lab, 'Long day');
  await showLibrary(lab, 'Saved');
  await choose(lab, 'first-steps 10 tasks · best');
  await page.getByRole('link', { name: 'Inspect' }).click();
  await expect(page.getByRole('option', { name: 'Best of earlier runs' }).first()).toBeAttached();
});

test('a lesson in the address wins over saved work, and leaves it as it was', async ({ lab, page }) => {
  await lab.visit();
  await work(lab);
  await savedWithSeed(page, 7);
  await page.goto('about:blank');
  await lab.visit('#/watch?lesson=temperature');
  await expect(page.getByRole('region', { name: /lesson/i })).toBeVisible();
  await expect(lab.button('Instance: first-steps')).toBeHidden();
  await page.goto('about:blank');
  await lab.visit();
  await expectOpen(lab, 'first-steps');
});

test('a lesson keeps its address, saves what is opened in Inspect, and keeps its parameters to itself', async ({
  lab,
  page,
}) => {
  await lab.visit();
  await lab.set('Seed', 7);
  await savedWithSeed(page, 7);
  await lab.visit('#/watch?lesson=construction&page=2');
  await expectOpen(lab, 'First steps');
  await lab.open({ name: 'mine.sol', text: 'Route 1 : 5 10 4 9\nRoute 2 : 1 6 2 3 8 7\n' });
  const saved = async () => Object.values(await database(page)).find(({ data }) => data.name === 'First steps')?.data;
  await expect.poll(saved).toMatchObject({ moment: null, inspect: { opened: [{ label: 'mine.sol' }] } });
  await page.getByRole('link', { name: 'Watch' }).click();
  await expect(page).toHaveURL(/lesson=construction&page=2$/);
  await lab.open(examplePath('long-day'));
  await expect(seed(lab)).toHaveValue('7');
});

test('what the user starts while saved work is loading stays on screen', async ({ lab, page }) => {
  await lab.visit();
  await work(lab);
  await savedWithSeed(page, 7);
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/autosave-*.js', (route) => released.then(() => route.continue()));
  await page.reload({ waitUntil: 'commit' });
  await lab.set('Seed', 9);
  release();
  await savedWithSeed(page, 9);
  await expectOpen(lab, 'Market town');
});

test('a project file carries all work to another browser', async ({ lab, browser, baseURL }) => {
  await lab.visit();
  await lab.open(FIXTURE);
  await expectOpen(lab, 'city');
  await work(lab);
  await lab.finish();
  const best = await lab.best.locator('.best-figures').textContent();
  const text = await exported(lab, 'Project file');

  const other = new Lab(await browser.newPage({ baseURL, serviceWorkers: 'block' }));
  await other.visit();
  for (let time = 0; time < 2; time++) {
    await other.open({ name: 'project.json', text });
    await expect(other.page.getByText('Opened the project')).toBeVisible();
  }
  await expectOpen(other, 'first-steps');
  await expect(other.best).toContainText(best);
  await showLibrary(other, 'Saved');
  await expect(savedItems(other)).toHaveText([/Draft/, /first-steps/, /city/]);
  await other.page.close();
});

test('records of the first version open', async ({ lab, page }) => {
  const [{ instance, work: saved }] = JSON.parse(readFileSync(FIXTURE, 'utf8')).instances;
  const record = (data) => ({ version: 1, stamp: 's', data });
  await lab.visit();
  await database(page, { last: record('a'), 'instance/a': record(instance), 'work/a': record(saved) });
  await page.reload();
  await expectOpen(lab, 'city');
  await expect(lab.best).toContainText(saved.record.distance.toFixed(2));
});

test('a newer record is left alone, and a damaged one is set aside', async ({ lab, page }) => {
  await lab.visit();
  await work(lab);
  const key = await savedWithSeed(page, 7);
  const newer = { version: 99, stamp: 's', data: 'from the future' };
  await database(page, { [key]: newer });
  await page.reload();
  await expect(page.getByText('was saved by a newer PDPTW Lab')).toBeVisible();
  await work(lab, 8);
  await expect(page.getByText('was saved by a newer PDPTW Lab')).toBeVisible();
  expect((await database(page))[key]).toEqual(newer);

  const damaged = { version: 1, stamp: 't', data: { name: 5 } };
  await database(page, { [key]: damaged });
  await page.reload();
  await expect(page.getByText('could not be read, and was set aside')).toBeVisible();
  await expectOpen(lab, 'Market town');
  await work(lab, 9);
  await savedWithSeed(page, 9);
  expect(Object.values(await database(page))).toContainEqual(damaged);
});

const FAILURES = {
  blocked: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
  },
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room.', 'QuotaExceededError');
    };
  },
};

for (const [state, breakStorage] of Object.entries(FAILURES)) {
  test(`storage that is ${state} is reported, and a project file still keeps the work`, async ({ lab, page }) => {
    await page.addInitScript(breakStorage);
    await lab.visit();
    await work(lab);
    await expect(page.getByText(`the browser’s storage is ${state}`)).toBeVisible();
    const { instances } = JSON.parse(await exported(lab, 'Project file'));
    expect(instances).toMatchObject([{ work: { name: 'first-steps', settings: { seed: 7 } } }]);
  });
}

test('two tabs that change one instance each keep their version', async ({ lab, page, context }) => {
  await lab.visit();
  await work(lab);
  await savedWithSeed(page, 7);
  const second = new Lab(await context.newPage());
  await second.visit();
  await expectOpen(second, 'first-steps');
  await second.set('Seed', 8);
  await savedWithSeed(page, 8);
  await lab.set('Seed', 9);
  await expect(page.getByText('was also changed in another tab')).toBeVisible();
  await Promise.all([page.reload(), second.page.reload()]);
  await expect(seed(lab)).toHaveValue('9');
  await expect(seed(second)).toHaveValue('8');
});
