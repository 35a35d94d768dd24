import { expect, test } from './lab';

async function choose(lab, objective, cost) {
  await lab.best.getByTitle('Change the objective').click();
  await lab.page.getByRole('combobox', { name: 'Objective' }).selectOption(objective);
  if (cost) await lab.set('Vehicle cost', cost);
  else await lab.press('Use this objective');
  await expect(lab.page.getByRole('dialog')).toBeHidden();
}

test('a chosen objective outlives a reload, travels in a link, and can be changed back', async ({
  lab,
  page,
  recipient,
}) => {
  await lab.visit();
  await lab.set('Restarts', 1);
  await lab.finish();
  const before = await lab.figures.allTextContents();

  await choose(lab, 'distance', 25);
  await expect(lab.best).toContainText('Cost is distance plus 25 a vehicle.');
  await expect(lab.status).toHaveText('Ready');
  await lab.finish();
  await expect(lab.best).toContainText(/cost \d/);
  const after = await lab.figures.allTextContents();

  await lab.press('Share');
  const link = await page.getByLabel('Link to this moment').inputValue();
  await page.reload();
  await expect(lab.figures).toHaveText(after);
  await recipient.page.goto(link);
  await expect(recipient.figures).toHaveText(after);

  await choose(lab, 'vehicles');
  await expect(lab.figures).toHaveText(before);
  await expect(lab.status).toHaveText('Finished');
});
