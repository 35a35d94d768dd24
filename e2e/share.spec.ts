import { readFileSync } from 'node:fs';
import { decodeRun, encodeRun } from '../src/documents/link-code';
import { instanceToJson } from '../src/formats/instance/json';
import { randomInstance } from '../src/testing/instances';
import { dataPath, examplePath, expect, test } from './lab';

const CODE = readFileSync('src/documents/fixtures/link-v1.txt', 'utf8').trim();
const RUN = decodeRun(CODE);
const addressOf = (changes) => `#/watch?run=${encodeRun({ ...RUN, ...changes })}`;

async function share(lab) {
  await lab.press('Share');
  const link = await lab.page.getByLabel('Link to this moment').inputValue();
  await lab.page.keyboard.press('Escape');
  return link;
}

test('a link opens on the same moment of a file’s run, changes and all', async ({ lab, page, recipient }) => {
  await lab.visit();
  await lab.open(examplePath('three-villages'));
  await expect(page.getByRole('banner')).toContainText('three-villages');
  await lab.press('As printed');
  await lab.finish();
  await lab.timeline.fill('90');
  await expect(lab.status).toHaveText('Paused');
  await lab.set('Start temperature', 400);
  await lab.finish();
  await lab.timeline.fill('150');
  await expect(lab.status).toHaveText('Paused');
  const link = await share(lab);
  const [narration, best] = [await lab.told.allTextContents(), await lab.figures.allTextContents()];

  await recipient.page.goto(link);
  await expect(recipient.told).toHaveText(narration);
  await expect(recipient.figures).toHaveText(best);
  await expect(recipient.timeline).toHaveValue('150');
  await expect(recipient.page.getByRole('textbox', { name: 'Start temperature' })).toHaveValue('400');
  await expect(recipient.page.getByText('This replay differs')).toBeHidden();
  expect(recipient.page.url()).toMatch(/#\/watch$/);
});

test('a run that its time limit ended opens finished, at the same step', async ({ lab, recipient }) => {
  await lab.visit(addressOf({ script: { algorithm: 'li-lim', settings: { k: 1000, timeLimit: 0.3 } }, tick: 1 }));
  await expect(lab.status).toHaveText('Paused');
  await lab.finish();
  const [link, step] = [await share(lab), await lab.step()];
  await recipient.page.goto(link);
  await expect(recipient.status).toHaveText('Finished');
  expect(await recipient.step()).toBe(step);
  await expect(recipient.page.getByText('This replay differs')).toBeHidden();
});

test('a link pasted into an open tab opens, and a damaged one changes nothing', async ({ lab, page }) => {
  await lab.visit();
  await lab.visit(`#/watch?run=${CODE}`);
  await expect(lab.timeline).toHaveValue(String(RUN.step));
  await lab.visit(`#/watch?run=${CODE.slice(0, -30)}`);
  await expect(lab.alert).toContainText('It is damaged');
  await lab.visit(addressOf({ instance: 'atlantis' }));
  await expect(lab.alert).toContainText('atlantis');
  await expect(lab.timeline).toHaveValue(String(RUN.step));
  await lab.visit(addressOf({ fingerprint: '00000000' }));
  await expect(page.getByText('This replay differs from the run that was shared')).toBeVisible();
});

test('a long replay shows its progress, and can be stopped and taken up', async ({ lab, page }) => {
  const script = { algorithm: 'li-lim', settings: { k: 1000, msni: 100 } };
  await lab.visit(addressOf({ instance: 'rush-hour', script, tick: 1e9, step: 1e8 }));
  const progress = page.getByRole('region', { name: 'Shared run' });
  await expect(progress).toContainText('of 100,000,000');
  await expect(lab.status).toHaveText('Running');
  await lab.press('Stop here');
  await expect(lab.status).toHaveText('Paused');
  await lab.press('Go there');
  await expect(lab.status).toHaveText('Running');
  await lab.press('Pause');
  await expect(progress).toContainText('not yet the shared moment');
});

test('too large a run is offered as a file, which opens on the same moment', async ({ lab, page }) => {
  await lab.visit();
  await lab.open({ name: 'large.json', text: JSON.stringify(instanceToJson(randomInstance({ requests: 400 }))) });
  await expect(page.getByRole('banner')).toContainText('large');
  await lab.press('Step');
  await expect(lab.narration).toContainText('Route 1 opens');
  const narration = await lab.told.allTextContents();
  await lab.press('Share');
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const [download] = await Promise.all([page.waitForEvent('download'), lab.press('Save as a file')]);
  await page.keyboard.press('Escape');
  await lab.open(examplePath('first-steps'));
  await expect(lab.status).toHaveText('Ready');
  await lab.open(await download.path());
  await expect(lab.told).toHaveText(narration);
});

test('a benchmark of 1000 tasks goes by name', async ({ lab, page, recipient }) => {
  const path = dataPath('li-lim', 'lc1_10_1.txt');
  await page.route('**/lc1_10_1.txt', (route) => route.fulfill({ path }));
  await lab.visit();
  await lab.open(path);
  await expect(page.getByRole('banner')).toContainText('lc1_10_1');
  await lab.press('Step');
  await expect(lab.narration).toContainText('Route 1 opens');
  const [link, narration] = [await share(lab), await lab.told.allTextContents()];
  expect(decodeRun(link.split('run=')[1]).instance).toBe('catalogue:lc1_10_1');
  await recipient.page.route('**/lc1_10_1.txt', (route) => route.fulfill({ path }));
  await recipient.page.goto(link);
  await expect(recipient.told).toHaveText(narration);
});

test('a link made in Inspect opens there, on the same solution and comparison', async ({ lab, page, recipient }) => {
  await lab.visit();
  await lab.open(examplePath('first-steps'));
  await expect(page.getByRole('banner')).toContainText('first-steps');
  await lab.open({
    name: 'mine.sol',
    text: 'Route 1 : 5 10 4 9\nRoute 2 : 1 6 2 3 8 7\n',
  });
  await expect(page.getByRole('main')).toContainText('638.71');
  await page.getByRole('link', { name: 'Watch' }).click();
  await lab.finish();
  await page.getByRole('link', { name: 'Inspect' }).click();
  await page.getByLabel('Compare with').selectOption('initial');
  await lab.press('Side by side');
  await recipient.page.goto(await share(lab));
  await expect(recipient.page.getByLabel('Compare with')).toHaveValue('initial');
  await expect(recipient.page.locator('.leaflet-container')).toHaveCount(2);
  await expect(recipient.page.getByRole('link', { name: 'Inspect' })).toHaveAttribute('aria-current', 'page');
  await expect(recipient.page.getByRole('main')).toContainText('638.71');
});
