import { expect, test } from './lab';

/** The controls that share some of the screen with the notices. */
const coveredControls = (page) =>
  page.evaluate(() => {
    const strip = document.querySelector('.notice').closest('.notices');
    const { left, right, top, bottom } = strip.getBoundingClientRect();
    const covered = new Set();
    for (let x = left + 2; x < right; x += 12)
      for (let y = top + 2; y < bottom - 1; y += 8)
        for (const element of document.elementsFromPoint(x, y))
          if (!strip.contains(element) && element.matches('a, button, input, select, canvas'))
            covered.add(element.outerHTML.slice(0, 80));
    return [...covered];
  });

test('a notice covers no control, works over a dialog, and stays behind in its view', async ({ lab, page }) => {
  await lab.visit();
  for (const view of ['Inspect', 'Experiment', 'Watch']) {
    await page.getByRole('link', { name: view, exact: true }).click();
    await expect(lab.alert).toHaveCount(0);
    await lab.open({ name: 'notes.txt', text: 'Nothing to solve' });
    await expect(lab.alert).toContainText('notes.txt was not opened');
    for (const [width, height] of [
      [390, 844],
      [1920, 1080],
      [1280, 720],
    ]) {
      await page.setViewportSize({ width, height });
      await expect(lab.alert).toBeInViewport();
      await expect.poll(() => coveredControls(page)).toEqual([]);
    }
  }
  await lab.press('Help');
  await page.getByRole('dialog').getByRole('button', { name: 'Dismiss' }).click();
  await expect(lab.alert).toHaveCount(0);
  await expect(page.getByRole('dialog')).toBeVisible();
});
