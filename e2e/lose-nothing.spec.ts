// Each of these journeys once lost or corrupted a user's work.
import { readFileSync } from 'node:fs';
import { decodeRun, encodeRun } from '../src/documents/link-code';
import { instanceToJson } from '../src/formats/instance/json';
import { randomInstance } from '../src/testing/instances';
import { database, savedWithSeed } from './database';
import { dataPath, examplePath, expect, Lab, test } from './lab';
import { choose, expectOpen, exported, showLibrary } from './library';
import { megabytesInUse } from './memory';

const A = { name: 'a.sol', text: 'Route 1 : 5 10 4 9\nRoute 2 : 1 6 2 3 8 7\n' };
const B = { name: 'b.sol', text: 'Route 1 : 5 10 3 8\nRoute 2 : 4 9 1 6 2 7\n' };
const goTo = (lab, view) => lab.page.getByRole('link', { name: view, exact: true }).click();
const solutions = (lab) => lab.page.getByLabel('Solution', { exact: true });
const verdict = (lab) => lab.page.getByRole('region', { name: 'Verdict' });
const experimentStatus = (lab) => lab.page.getByRole('status', { name: 'Experiment status' });

async function openFirstSteps(lab) {
  await lab.visit();
  await lab.open(examplePath('first-steps'));
  await expectOpen(lab, 'first-steps');
}

async function pinWithSeed(lab, seed) {
  await goTo(lab, 'Watch');
  await lab.press('Reset');
  await lab.set('Seed', seed);
  await lab.finish();
  await lab.press('Pin this run');
  await expect(lab.page.getByText(/^Pinned as run/)).toBeVisible();
}

test('leaving a lesson brings back the user’s run, and a sweep never takes the lesson’s settings', async ({
  lab,
  page,
}) => {
  await lab.visit();
  await lab.set('Seed', 77);
  for (let step = 0; step < 3; step++) await lab.press('Step');
  await expect(lab.timeline).toHaveValue('3');
  const narration = await lab.told.allTextContents();
  await lab.press('Lessons');
  await choose(lab, '\\d+ ?Temperature');
  await expect(lab.button('Leave the lesson')).toBeVisible();
  await goTo(lab, 'Experiment');
  const [file] = await Promise.all([page.waitForEvent('download'), lab.press('Export this design')]);
  expect(JSON.parse(readFileSync(await file.path(), 'utf8')).settings).toMatchObject({ seed: 77, k: 25, walk: 30 });
  await goTo(lab, 'Watch');
  await lab.press('Leave the lesson');
  for (const next of [() => page.reload(), () => {}]) {
    await expect(page.getByRole('textbox', { name: 'Seed' })).toHaveValue('77');
    await expect(lab.timeline).toHaveValue('3');
    await expect(lab.told).toHaveText(narration);
    await next();
  }
});

test('editing a second solution keeps the edits of the first', async ({ lab, page }) => {
  const nudge = async (stop) => {
    await page.getByLabel('Find a stop').fill(stop);
    await page.keyboard.press('Enter');
    await lab.press('Visit later');
    await expect(solutions(lab)).toHaveValue('edited');
  };
  await openFirstSteps(lab);
  await lab.open(B, A);
  await expect(solutions(lab)).toHaveValue('opened:a.sol');
  await nudge('2');
  const edited = await verdict(lab).textContent();
  await solutions(lab).selectOption('b.sol');
  await nudge('6');
  await expect.poll(async () => JSON.stringify(await database(page))).toContain('a.sol (edited)');
  await page.reload();
  await solutions(lab).selectOption('a.sol (edited)');
  await expect(verdict(lab)).toHaveText(edited);
});

test('two solutions with one file name are both kept', async ({ lab }) => {
  await openFirstSteps(lab);
  await lab.open(A, { ...B, name: A.name });
  await expect(solutions(lab).getByRole('option')).toHaveText(['Best so far', 'a.sol', 'a.sol (2)']);
});

test('a project file rescues pins and experiments from a storage that is full', async ({
  lab,
  page,
  browser,
  baseURL,
}) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room.', 'QuotaExceededError');
    };
  });
  await openFirstSteps(lab);
  await pinWithSeed(lab, 5);
  await goTo(lab, 'Experiment');
  await lab.press('Sweep');
  await lab.set('Seeds', 1);
  await lab.press('Run sweep');
  await expect(experimentStatus(lab)).toHaveText('Complete');
  const text = await exported(lab, 'Project file');

  const other = new Lab(await browser.newPage({ baseURL, serviceWorkers: 'block' }));
  await other.visit();
  await other.open({ name: 'project.json', text });
  await expectOpen(other, 'first-steps');
  await goTo(other, 'Experiment');
  await expect(other.button('Pinned (1)')).toBeVisible();
  await expect(experimentStatus(other)).toHaveText('Complete');
  await other.page.close();
});

test('two tabs keep each other’s pins', async ({ lab, context }) => {
  const second = new Lab(await context.newPage());
  for (const tab of [lab, second]) {
    await openFirstSteps(tab);
    await goTo(tab, 'Experiment');
    await expect(tab.button('Pinned')).toBeVisible();
  }
  await pinWithSeed(lab, 5);
  await pinWithSeed(second, 6);
  await goTo(lab, 'Experiment');
  await lab.press('Unpin run A');
  await expect
    .poll(async () =>
      Object.values(await database(lab.page)).flatMap(({ data }) => (data.curve ? data.script.settings.seed : [])),
    )
    .toEqual([6]);
});

test('a second tab does not resume the experiment that the first is running', async ({ lab, context }) => {
  await lab.visit();
  await lab.set('Restarts', 1000);
  await goTo(lab, 'Experiment');
  await lab.set('Seeds', 300);
  await lab.press('Run sweep');
  await expect(experimentStatus(lab)).toHaveText('Working');
  const second = new Lab(await context.newPage());
  await second.visit('#/experiment');
  await expect(second.page.getByText('is running in another tab')).toBeVisible();
  await expect(experimentStatus(second)).not.toHaveText('Working');
});

test('a link whose instance comes late waits behind the work begun since', async ({ lab, page }) => {
  const path = dataPath('li-lim', 'lc101.txt');
  const run = decodeRun(readFileSync('src/documents/fixtures/link-v1.txt', 'utf8'));
  const download = new Promise((resolve) => page.route('**/lc101.txt', resolve));
  await lab.visit(`#/watch?run=${encodeRun({ ...run, instance: 'catalogue:lc101', fingerprint: undefined })}`);
  const held = await download;
  await lab.set('Seed', 9);
  await savedWithSeed(page, 9);
  await held.fulfill({ path });
  await expect(lab.button('Open it')).toBeVisible();
  await expectOpen(lab, 'Market town');
  await lab.press('Open it');
  await expectOpen(lab, 'lc101');
});

for (const chunk of ['autosave', 'open-share']) {
  test(`a link that is held up by ${chunk}.js says so, and waits behind the work begun since`, async ({
    lab,
    page,
  }) => {
    const code = readFileSync('src/documents/fixtures/link-v1.txt', 'utf8').trim();
    const download = new Promise((resolve) => page.route(`**/${chunk}-*.js`, resolve));
    await lab.visit(`#/watch?run=${code}`);
    const held = await download;
    await expect(page.getByText('Opening the shared run')).toBeVisible();
    await lab.press('Step');
    await held.continue();
    await expect(lab.button('Open it')).toBeVisible();
    await expect(lab.timeline).toHaveValue('1');
    await expect(page).toHaveURL(/#\/watch$/);
    await lab.press('Open it');
    await expect(lab.timeline).toHaveValue(String(decodeRun(code).step));
  });
}

test('the best of earlier runs is there straight after Reset', async ({ lab }) => {
  await openFirstSteps(lab);
  await lab.finish();
  const best = await lab.best.locator('.best-figures').textContent();
  await lab.press('Reset');
  await goTo(lab, 'Inspect');
  await solutions(lab).selectOption('Best of earlier runs');
  await expect(verdict(lab)).toContainText(best);
});

test('the editor’s undo keeps no matrix for a deleted request', async ({ lab, page }) => {
  await lab.visit();
  const text = JSON.stringify(instanceToJson(randomInstance({ requests: 300, matrix: true }), 'Large'));
  await lab.open({ name: 'large.json', text });
  await expectOpen(lab, 'Large');
  await showLibrary(lab, 'New or edit');
  await choose(lab, 'Edit Large');
  const deleteOne = () =>
    page
      .getByRole('button', { name: /^Delete request/ })
      .first()
      .click();
  await deleteOne();
  const before = await megabytesInUse(page);
  for (let count = 0; count < 10; count++) await deleteOne();
  // Each step's two matrices take 5.5 MB.
  expect(await megabytesInUse(page)).toBeLessThan(before + 10);
  for (let count = 0; count < 10; count++) await lab.press('Undo');
  await expect(page.getByRole('status', { name: 'Draft check' })).toHaveText('299 requests, and each can be served.');
});

for (const isGranted of [true, false]) {
  test(`storage is asked to persist, and Saved tells when it ${isGranted ? 'does' : 'does not'}`, async ({
    lab,
    page,
  }) => {
    await page.addInitScript((answer) => {
      StorageManager.prototype.persist = async () => {
        globalThis.wasAsked = true;
        return answer;
      };
      StorageManager.prototype.persisted = async () => Boolean(globalThis.wasAsked) && answer;
    }, isGranted);
    await openFirstSteps(lab);
    await expect.poll(() => page.evaluate(() => globalThis.wasAsked)).toBe(true);
    await showLibrary(lab, 'Saved');
    await expect(page.getByRole('dialog')).toContainText(isGranted ? 'Saved in this browser only' : 'seven days');
  });
}
