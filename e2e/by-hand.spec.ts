import { readFileSync } from 'node:fs';
import { expect, test } from './lab';
import { exported } from './library';

const promptOf = (page) => page.getByRole('status', { name: 'What to do' });
const stopButton = (page, id) => page.getByRole('button', { name: new RegExp(`^(pickup|delivery) ${id} `) });
const rowOf = (page, name) => page.getByRole('row', { name });

test('a first visitor solves a challenge by keyboard, compares the plan, and lets the search go on', async ({
  lab,
  page,
}) => {
  await lab.visit();
  await lab.press('Try it by hand');
  await expect(page).toHaveURL(/#\/by-hand\?challenge=share-the-ride$/);
  await stopButton(page, 4).press('Enter');
  await expect(promptOf(page)).toContainText('Fetch it from pickup 1 first');
  for (const key of ['Shift+Tab', 'Enter', 'Tab', 'Enter', 'Tab', 'Space', 'Control+z']) await page.keyboard.press(key);
  await expect(promptOf(page)).toContainText('Choose another pickup');
  expect(await lab.axeFindings()).toEqual([]);

  await page.reload();
  await expect(stopButton(page, 4)).toHaveAttribute('aria-pressed', 'true');
  await stopButton(page, 2).focus();
  for (const key of ['Enter', 'Tab', 'Enter', 'Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('heading', { name: /You drive \d+% farther than the optimum/ })).toBeFocused();
  await expect(rowOf(page, 'Proved optimum')).toContainText('321.87');
  expect(await exported(lab, 'Map as SVG')).toMatch(/Made by hand: \d vehicles?, distance/);
  await page.getByRole('radio', { name: 'Finished search' }).check();
  await expect(lab.map).toContainText('Finished search');
  expect(await lab.axeFindings()).toEqual([]);

  await lab.press('Export');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Routes in SINTEF').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('1 4 2 5 3 6');

  await lab.press('Open your plan in Inspect');
  await expect(page.getByRole('combobox').first()).toHaveValue('opened:Made by hand');
  await page.goBack();
  await lab.press('Let the search go on from your plan');
  await lab.finish();
  await expect(lab.best).toContainText('321.87');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a tap near a stop chooses it, and a broken rule is told in view', async ({ lab, page }) => {
    await lab.visit();
    await lab.button('Lessons').tap();
    await page.getByRole('button', { name: 'Against the clock' }).tap();
    await expect(lab.map.locator('canvas')).toBeVisible();
    // Pickup 4 is the stop in the lower left corner. The tap misses it by a finger's width.
    await lab.map.tap({ position: { x: 62, y: 305 } });
    await expect(promptOf(page)).toContainText('reaches pickup 4');
    await stopButton(page, 2).tap();
    await expect(promptOf(page)).toContainText('Too late: vehicle 1 reaches pickup 2');
    await expect(promptOf(page)).toBeInViewport({ ratio: 1 });
    expect(await lab.axeFindings()).toEqual([]);
    await lab.button('Undo').tap();
    await expect(promptOf(page)).toContainText('Choose delivery 8');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
