import { expect, test } from './lab';
import { choose, showLibrary } from './library';

/** As a hand does it: the page has time to change between the clicks, and the pointer stays where it is. */
async function doubleClick(control) {
  const { mouse } = control.page();
  await control.hover();
  for (const clickCount of [1, 2]) {
    await mouse.down({ clickCount });
    await mouse.up({ clickCount });
    await control.page().waitForTimeout(150);
  }
}

test.beforeEach(({ lab }) => lab.visit());

test('a double click deletes one request and one draft, and Undo counts both of its clicks', async ({ lab, page }) => {
  const check = page.getByRole('status', { name: 'Draft check' });
  const bin = page.getByRole('button', { name: /^Delete request/ }).first();
  for (const _ of [1, 2]) {
    await showLibrary(lab, 'New or edit');
    await choose(lab, 'Edit Market town');
    const requests = Number.parseInt(await check.textContent(), 10);
    await doubleClick(bin);
    await expect(check).toContainText(`${requests - 1} requests`);
    await bin.click();
    await doubleClick(lab.button('Undo'));
    await expect(check).toContainText(`${requests} requests`);
    await lab.press('Keep as a draft');
  }
  await showLibrary(lab, 'Saved');
  const bins = page.getByRole('button', { name: /^Delete the draft/ });
  await expect(bins).toHaveCount(2);
  await doubleClick(bins.first());
  await expect(bins).toHaveCount(1);
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect(bins).toHaveCount(2);
});

test('a double click opens a dialog for good and adds one page, and Step counts both clicks', async ({ lab, page }) => {
  await doubleClick(lab.button('Step'));
  await expect(lab.timeline).toHaveValue('2');
  // Once its code has come, the dialog opens between the clicks.
  await lab.press('Lessons');
  await lab.press('Close');
  await doubleClick(lab.button('Lessons'));
  await doubleClick(lab.button('Make a lesson'));
  await doubleClick(lab.button('Add page'));
  await expect(page.getByRole('list', { name: 'Pages' }).getByRole('listitem')).toHaveCount(1);
  await expect(page.getByLabel('Title of the page')).toBeFocused();
});
