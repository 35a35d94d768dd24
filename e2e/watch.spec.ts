import { readFileSync } from 'node:fs';
import { commandJson, dataPath, examplePath, expect, test, twoDecimals } from './lab';

const expectResult = async (lab, { vehicles, distance, steps }) => {
  await expect(lab.best).toContainText(`${vehicles} vehicles ${twoDecimals(distance)}`);
  expect(await lab.step()).toBe(steps);
};

test.beforeEach(({ lab }) => lab.visit());

test('the app opens on an example, fits the screen, and plays', async ({ lab, page }) => {
  await expect(lab.status).toHaveText('Ready');
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1280, 720]);
  const empty = await lab.picture();
  await lab.press('Play');
  await expect(lab.status).toHaveText('Running');
  await expect(lab.best).toContainText(/\d vehicles [\d,]+\.\d\d/);
  await lab.press('Pause');
  await expect(lab.status).toHaveText('Paused');
  const step = await lab.step();
  expect(await lab.picture()).not.toBe(empty);
  await lab.press('Step');
  await expect(lab.timeline).toHaveValue(String(step + 1));
  await lab.press('Reset');
  await expect(lab.status).toHaveText('Ready');
  await expect.poll(() => lab.picture()).toBe(empty);
});

test('the page ends where the command line does, whatever the way there', async ({ lab, page }) => {
  await lab.set('Seed', 7);
  await lab.press('Step');
  await page.getByLabel('Speed').selectOption('200');
  await lab.press('Play');
  await expect.poll(() => lab.step()).toBeGreaterThan(100);
  await lab.press('Step back');
  await lab.finish();
  await expectResult(lab, commandJson('solve', examplePath('market-town'), '--seed', '7'));
  await expect(lab.narration).toContainText('restarts in a row found nothing better');
});

test('lr104 is solved as on the command line', async ({ lab }) => {
  const path = dataPath('li-lim', 'lr104.txt');
  await lab.open(path);
  await expect(lab.button('Instance: lr104')).toBeVisible();
  await lab.finish();
  await expectResult(lab, commandJson('solve', path));
});

test('a run on 1000 tasks can be paused at full speed', async ({ lab }) => {
  await lab.open(dataPath('li-lim', 'lr1_10_1.txt'));
  await expect(lab.button('Instance: lr1_10_1')).toBeVisible();
  await lab.press('Skip to end');
  await expect(lab.best).toContainText(/\d+ vehicles/);
  await lab.press('Pause');
  await expect(lab.status).toHaveText('Paused');
});

test('rewinding shows the same moment again, and a change there branches the run', async ({ lab, page }) => {
  await lab.press('Run until');
  await lab.press('Next saved vehicle');
  await expect(lab.best).toContainText(/Distance rose by [\d.]+ to save a vehicle/);
  await expect(lab.status).toHaveText('Paused');
  const [step, sentence] = [await lab.step(), await lab.told.allTextContents()];
  await lab.finish();
  const end = await lab.step();
  await lab.timeline.fill(String(step));
  await expect(lab.told).toHaveText(sentence);
  await lab.set('Start temperature', 3);
  await expect(lab.timeline).toHaveAttribute('max', String(step));
  await lab.finish();
  expect(await lab.step()).not.toBe(end);
  // Near the start, as the ghost of the first run may reach far beyond the end of this one.
  await page.getByRole('region', { name: 'Curves' }).click({ position: { x: 200, y: 60 } });
  await expect(lab.status).toHaveText('Paused');
});

test('draws are explained with their numbers, and the memory fills', async ({ lab, page }) => {
  await lab.press('Run until');
  await lab.press('Next uphill move accepted');
  await expect(lab.narration).toContainText(/Δ = \+[\d.]+ at T = [\d.]+, so p = [\d.]+; the draw was [\d.]+: accepted/);
  await expect(page.getByRole('img', { name: /Acceptance curve/ })).toBeVisible();
  await expect(page.locator('[aria-current="step"]')).toContainText('5.1');
  await lab.press('Run until');
  await lab.press('Next tabu hit');
  await expect(lab.narration).toContainText('is in the tabu set');
  await lab.finish();
  await lab.press('Memory');
  await expect(page.getByRole('region', { name: 'Tabu set' })).toContainText(/\d solutions noted, .* refused/);
  await page.getByRole('button', { name: /^Restart 2:/ }).click();
  await lab.press('Method');
  await expect(lab.narration).toContainText('Restart 2 goes back');
});

test('a clicker steps in presentation mode', async ({ lab, page }) => {
  await lab.press('Present');
  await expect(page.getByRole('region', { name: 'Parameters' })).toBeHidden();
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expect(lab.timeline).toHaveAttribute('aria-valuetext', 'Step 2 of 3');
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Page Down');
});

test('a stop has a tooltip', async ({ lab, page }) => {
  await lab.open({ name: 'cross.txt', text: '2 10 1\n0 0 0 0 0 99 0 0 0\n1 -9 -9 4 0 50 1 0 2\n2 9 9 -4 0 60 1 1 0' });
  await expect(lab.button('Instance: cross')).toBeVisible();
  await lab.map.hover();
  await expect(page.getByRole('tooltip')).toContainText(/Depot.*0 – 99/);
});

test('a value out of range is refused with the range', async ({ lab }) => {
  await lab.set('Cooling ratio', 2);
  await expect(lab.alert).toContainText('must be a number from 0.5 to 1');
});

test('a bad file gets its line and cause, and the work on screen stays', async ({ lab }) => {
  await lab.finish();
  await expect(lab.best).toContainText('Optimal.');
  const best = await lab.best.textContent();
  const text = readFileSync(examplePath('first-steps'), 'utf8');
  await lab.open({ name: 'typo.txt', text: text.replace(/\n2\t\d+/, '\n2\t<b>x</b>') });
  await expect(lab.alert).toContainText(/Line 4: .*“<b>x<\/b>”/);
  await lab.open({ name: 'heavy.txt', text: text.replace(/^(\d+)\t\d+/, '$1\t1') });
  await expect(lab.alert).toContainText(/Request 1→6 cannot be served: its load/);
  await expect(lab.best).toHaveText(best);
  await expect(lab.status).toHaveText('Finished');
});

test('a dropped file opens', async ({ lab, page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'dropped.txt'));
      return transfer;
    },
    readFileSync(examplePath('long-day'), 'utf8'),
  );
  await lab.map.dispatchEvent('drop', { dataTransfer });
  await expect(lab.button('Instance: dropped')).toBeVisible();
});

test('a crashed worker is reported and replaced, and the run goes on to the same end', async ({ lab, page }) => {
  await lab.press('Play');
  await expect(lab.best).toContainText(/\d vehicles/);
  const worker = page.workers().find((candidate) => candidate.url().includes('solver'));
  await worker.evaluate(() => reportError(new Error('injected fault')));
  await expect(lab.alert).toContainText(/crashed.*injected fault/s);
  await expect(lab.status).toHaveText('Paused');
  await expect(lab.best).toContainText(/\d vehicles/);
  await lab.finish();
  await expectResult(lab, commandJson('solve', examplePath('market-town')));
});
