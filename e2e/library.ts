import { readFileSync } from 'node:fs';
import { expect } from './lab';

export async function showLibrary(lab, tab) {
  await lab.page.getByRole('button', { name: /^Instance:/ }).click();
  await lab.press(tab);
}

export const choose = (lab, start) =>
  lab.page
    .getByRole('dialog')
    .getByRole('button', { name: new RegExp(`^${start}`) })
    .click();

export const expectOpen = (lab, name) => expect(lab.button(`Instance: ${name}`)).toBeVisible();

/** The text of the file that an item of the Export menu gives. */
export async function exported(lab, item) {
  await lab.press('Export');
  const [download] = await Promise.all([
    lab.page.waitForEvent('download'),
    lab.page.getByRole('button', { name: new RegExp(`^${item}`) }).click(),
  ]);
  return readFileSync(await download.path(), 'utf8');
}

export const exportedInstance = async (lab) => JSON.parse(await exported(lab, 'Instance as JSON'));
