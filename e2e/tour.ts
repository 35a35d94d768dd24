import { expect } from './lab';

/** Visits every view and dialog as a user would, and calls `look` with the name of each once it is there. */
export async function tour(lab, look) {
  const { page } = lab;
  const goTo = (view) => page.getByRole('link', { name: view, exact: true }).click();
  const at = async (name) => {
    await expect(page.getByText('Loading…')).toHaveCount(0);
    await expect(page.getByText('could not be shown')).toHaveCount(0);
    await look(name);
  };
  const inDialog = async (button) => {
    await lab.press(button);
    await expect(page.getByRole('dialog')).toBeVisible();
    await at(button);
    await lab.press('Close');
  };

  await lab.press('Reset');
  await at('ready');
  await lab.set('Restarts', 2);
  await lab.press('Run until');
  await lab.press('Next uphill move accepted');
  await expect(lab.narration).toContainText('accepted');
  await at('paused');
  await lab.press('Enlarge Timetable');
  await lab.press('Neighbourhood below');
  await expect(page.getByRole('table', { name: 'Moves' })).toBeVisible();
  await at('timetable and neighbourhood');
  for (const button of ['Timetable as a table', 'Neighbourhood as a table']) await inDialog(button);
  await lab.press('Enlarge Map');
  await lab.press('Curves below');
  await lab.finish();
  await lab.press('Memory');
  await at('memory');
  for (const button of ['Curves as a table', 'Map as a table', 'Share', 'Help', 'Lessons']) await inDialog(button);

  await goTo('Inspect');
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('Feasible');
  await page.getByLabel('Find a stop').fill('5');
  await page.keyboard.press('Enter');
  await at('inspect');
  await lab.press('Weak spots');
  await lab.press('Move the request');
  await at('weak spots');

  await goTo('Experiment');
  await expect(lab.button('Run sweep')).toBeVisible();
  await at('experiment');
  await lab.set('Seeds', 2);
  await lab.press('Run sweep');
  await expect(page.getByRole('status', { name: 'Experiment status' })).toHaveText('Complete', { timeout: 60_000 });
  await expect(page.getByRole('region', { name: 'Results' })).toContainText(/No plan (uses|can use) fewer/);
  await at('sweep');

  await page.getByRole('button', { name: /^Instance:/ }).click();
  for (const tab of ['Examples', 'Benchmarks', 'Saved', 'Generator', 'New or edit']) {
    await page.getByRole('dialog').getByRole('button', { name: tab, exact: true }).click();
    await at(tab);
  }
  await page.getByRole('button', { name: /^Edit Market town/ }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await at('editor');

  await lab.press('Lessons');
  await page.getByRole('button', { name: /Building a first solution/ }).click();
  await expect(page.getByRole('region', { name: 'Lesson', exact: true })).toContainText('Which is it?');
  await at('lesson');
  await lab.press('More');
  await page.getByRole('button', { name: 'Edit a copy' }).click();
  await expect(page.getByRole('textbox', { name: 'Choice A' })).toBeVisible();
  await at('lesson editor');
}
