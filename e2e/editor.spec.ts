import { readFileSync } from 'node:fs';
import { examplePath, expect, test } from './lab';
import { choose, expectOpen, exportedInstance, showLibrary } from './library';

const cell = (page, name) => page.getByLabel(name, { exact: true });
const check = (page) => page.getByRole('status', { name: 'Draft check' });

test.beforeEach(({ lab }) => lab.visit());

test('a blank instance is drawn, dragged, undone and solved', async ({ lab, page }) => {
  await showLibrary(lab, 'New or edit');
  await choose(lab, 'Start blank');
  await expect(lab.button('Use this instance')).toBeDisabled();
  const box = await lab.map.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.click(x - 100, y);
  await page.mouse.click(x + 100, y - 100);
  await expect(check(page)).toHaveText('1 request, and each can be served.');
  await expect(cell(page, 'y of pickup 1')).toHaveValue(/^(50|49\.9|50\.1)$/);

  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 120, { steps: 3 });
  await page.mouse.up();
  await expect(cell(page, 'y of the depot')).toHaveValue(/^[23]\d/);
  await expect(lab.map).toContainText('Click to place a pickup');
  await page.keyboard.press('Control+z');
  await expect(cell(page, 'y of the depot')).toHaveValue('50');
  await lab.press('Undo');
  await expect(check(page)).toContainText('No requests yet');
  await lab.press('Redo');

  const places = { 'x of pickup 1': '53', 'y of pickup 1': '54', 'x of delivery 2': '56', 'y of delivery 2': '58' };
  for (const [name, value] of Object.entries(places)) await cell(page, name).fill(value);
  await lab.press('Use this instance');
  await expectOpen(lab, 'Untitled');
  await lab.finish();
  await expect(lab.best).toContainText('20.00');
});

test('an impossible request is flagged as it is typed, and stays a draft across a reload', async ({ lab, page }) => {
  await showLibrary(lab, 'New or edit');
  await choose(lab, 'Edit Market town');
  await cell(page, 'Load of pickup 1').pressSequentially('99');
  await expect(page.getByText(/Its load of \d+ is more than a vehicle's capacity/)).toBeVisible();
  await expect(lab.button('Use this instance')).toBeDisabled();
  await lab.press('Export');
  await lab.press('Instance as JSON');
  await expect(lab.alert).toContainText('The draft is not a valid instance yet. Its load');
  await lab.press('Keep as a draft');
  await showLibrary(lab, 'Saved');
  await choose(lab, 'Market town \\(edited\\) Draft');
  await expect(check(page)).toBeVisible();
  await page.reload();
  await expect(check(page)).toContainText('1 request cannot be served');
  await cell(page, 'Load of pickup 1').fill('7');
  expect((await exportedInstance(lab)).name).toBe('Market town (edited)');
  await lab.press('Share');
  await expect(page.getByRole('dialog')).toContainText('The draft in the editor is not shared');
  await page.keyboard.press('Escape');
  await lab.press('Use this instance');
  expect((await exportedInstance(lab)).stops.filter(({ demand }) => Math.abs(demand) === 7)).toHaveLength(2);
  await showLibrary(lab, 'Saved');
  await expect(page.getByRole('list', { name: 'Saved work' })).toContainText('Market town (edited)');
  await expect(page.getByRole('list', { name: 'Saved work' })).not.toContainText('Draft');
});

test('a typed value is understood, or the old one comes back with the reason', async ({ lab, page }) => {
  const type = async (field, text, key) => {
    await field.selectText();
    await field.pressSequentially(text);
    if (key) await field.press(key);
  };
  await showLibrary(lab, 'Generator');
  await type(page.getByRole('spinbutton', { name: 'Customers' }), '2o', 'Enter');
  await expect(lab.alert).toHaveText('“2o” is not a whole number from 2 to 5000. It stays at 100.');
  await page.keyboard.press('Escape');
  await type(page.getByLabel('Customers'), '10');
  await type(cell(page, 'Capacity'), '1,000', 'Enter');
  await expectOpen(lab, 'generated-random-short-10-seed1');

  await showLibrary(lab, 'New or edit');
  await choose(lab, 'Edit generated');
  const [capacity, closes] = [cell(page, 'Capacity'), cell(page, 'Closing time of the depot')];
  await expect(capacity).toHaveValue('1000');
  await type(closes, '9am', 'Tab');
  await expect(closes).toHaveValue('540');
  await type(capacity, '2,500', 'Enter');
  await lab.press('Undo');
  await expect(capacity).toHaveValue('1000');
  await type(capacity, '7', 'Escape');
  await expect(capacity).toHaveValue('1000');

  const box = await closes.boundingBox();
  await type(capacity, '12 or so');
  await lab.press('Use this instance');
  await expect(lab.alert).toHaveText('“12 or so” is not a number. It stays at 1000.');
  expect(await closes.boundingBox()).toEqual(box);
  expect(await lab.axeFindings()).toEqual([]);
  await lab.press('Redo');
  await expect(capacity).toHaveValue('2500');
  await expect(lab.alert).toBeHidden();
  await type(capacity, '1,250.5');
  await lab.press('Use this instance');
  const { capacity: taken, stops } = await exportedInstance(lab);
  expect([taken, stops[0].late]).toEqual([1250.5, 540]);
});

test('a file with an impossible request can be mended', async ({ lab, page }) => {
  const text = readFileSync(examplePath('first-steps'), 'utf8').replace(/^(\d+)\t\d+/, '$1\t1');
  await lab.open({ name: 'heavy.txt', text });
  await lab.press('Mend it in the editor');
  await expect(check(page)).toContainText('cannot be served');
  await page.getByLabel('Capacity').fill('100');
  await lab.press('Use this instance');
  await expectOpen(lab, 'heavy');
});

test('a matrix locks the places, and says why', async ({ lab, page }) => {
  await lab.open('src/formats/fixtures/city.txt');
  await expectOpen(lab, 'city');
  await showLibrary(lab, 'New or edit');
  await choose(lab, 'Edit city');
  await expect(lab.map).toContainText('Places are locked: costs come from the file’s matrix');
  await expect(cell(page, 'Latitude of the depot')).not.toBeEditable();
  await expect(lab.button('Add a request')).toBeDisabled();
});
