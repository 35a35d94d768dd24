import { readFileSync } from 'node:fs';
import { expect, test } from './lab';

const region = (page, name) => page.getByRole('region', { name, exact: true });
const pixelsOf = (picture) => picture.locator('canvas').evaluate((canvas) => canvas.toDataURL());

async function runUntil(lab, goal) {
  await lab.press('Run until');
  await lab.press(goal);
  await expect(lab.status).toHaveText('Paused');
}

test.beforeEach(({ lab }) => lab.visit());

test('the first screen states the problem in plain words, and leads to the first lesson', async ({ lab, page }) => {
  await expect(region(page, 'Start here')).toContainText('from its pickup to its delivery');
  await expect(page.locator('body')).not.toContainText(/MSNI|Metropolis|§/, { useInnerText: true });
  await lab.press('Take the first lesson');
  await expect(region(page, 'Lesson')).toContainText('A request is two stops');
});

test('the timetable says why a place is forbidden, and where a draw breaks', async ({ lab, page }) => {
  await lab.press('Enlarge Timetable');
  for (const step of ['1', '2']) {
    await lab.press('Step');
    await expect(lab.timeline).toHaveValue(step);
  }
  await lab.press('Timetable as a table');
  await expect(page.getByRole('dialog')).toContainText(/6 places for .* in route 1/);
  await lab.press('Close');
  await runUntil(lab, 'Next uphill move accepted');
  await page.getByLabel('Grain').selectOption('by draw');
  await expect(async () => {
    await lab.press('Step');
    await expect(lab.narration).toContainText('infeasible', { timeout: 1000 });
  }).toPass();
  await lab.press('Timetable as a table');
  await expect(page.getByRole('dialog')).toContainText(/late by [\d.]+|[\d.]+ over capacity/);
});

test('a move taken from the neighbourhood branches the run, and a link repeats it', async ({
  lab,
  page,
  recipient,
}) => {
  await runUntil(lab, 'Next uphill move accepted');
  await lab.press('Enlarge Neighbourhood');
  await expect(region(page, 'Neighbourhood').getByRole('row', { name: /PD-Rearrange/ })).toContainText('16');
  const step = await lab.step();
  await lab.press('Neighbourhood as a table');
  await page
    .getByRole('button', { name: /^Take it/ })
    .last()
    .click();
  await expect(lab.narration).toContainText('You moved');
  await expect(lab.timeline).toHaveValue(String(step + 1));
  const sentence = await lab.told.allTextContents();
  await lab.press('Share');
  const link = await page.getByLabel('Link to this moment').inputValue();
  await recipient.page.goto(link);
  await expect(recipient.told).toHaveText(sentence);
  await expect(recipient.button('Enlarge Neighbourhood')).toHaveAttribute('aria-pressed', 'true');
});

test('zoomed curves get their detail back, and looking leaves the run alone', async ({ lab, page }) => {
  await lab.finish();
  const [step, best] = [await lab.step(), await lab.best.textContent()];
  await lab.press('Enlarge Curves');
  const curves = region(page, 'Curves');
  const whole = await pixelsOf(curves);
  await curves.hover();
  await page.mouse.wheel(0, -1500);
  await expect.poll(() => pixelsOf(curves)).not.toBe(whole);
  await expect(async () => expect(await exported(lab, 'Curves as SVG')).toContain('local optimum')).toPass();
  await expect(lab.status).toHaveText('Finished');
  expect(await lab.step()).toBe(step);
  await expect(lab.best).toContainText(best.match(/[\d,]+\.\d\d/)[0]);
});

async function exported(lab, item) {
  await lab.press('Export');
  const [download] = await Promise.all([lab.page.waitForEvent('download'), lab.press(item)]);
  return readFileSync(await download.path(), 'latin1');
}

test('the timetable and the neighbourhood export as SVG and PNG', async ({ lab }) => {
  await runUntil(lab, 'Next uphill move accepted');
  expect(await exported(lab, 'Timetable as SVG')).toMatch(/<svg.*time window.*put in/s);
  expect(await exported(lab, 'Neighbourhood as SVG')).toMatch(/<svg.*chance of being accepted.*PD-Shift/s);
  for (const name of ['Timetable', 'Neighbourhood']) expect(await exported(lab, `${name} as PNG`)).toMatch(/^.PNG/);
});

test('a highlight ends when the element that was pointed at goes away', async ({ lab, page }) => {
  await lab.visit();
  await lab.press('Step');
  const stops = page.getByRole('figure', { name: 'Routes before and after' }).locator('b');
  await stops.first().hover();
  await expect(stops.first()).toHaveClass(/focused/);
  await page.keyboard.press('m');
  await expect(stops).toHaveCount(0);
  await page.mouse.move(0, 0);
  await page.keyboard.press('m');
  await expect(stops.first()).not.toHaveClass(/focused/);
});
