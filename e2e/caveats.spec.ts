import { savedWithSeed } from './database';
import { expect, test } from './lab';
import { exported } from './library';

const ORDERS = `order,pickup_x,pickup_y,delivery_x,delivery_y,weight_kg,volume_m3,note
41,10,0,20,0,4,6,Ring twice
42,11,0,21,0,5,7,Back door`;

test('an unused column stays beside the verdict after a reload, through a link and in exports', async ({
  lab,
  page,
  recipient,
}) => {
  await lab.visit();
  await lab.open({ name: 'orders.csv', text: ORDERS });
  for (const label of ['Vehicle capacity', 'Depot x', 'Depot y'])
    await page.getByLabel(label, { exact: true }).fill('10');
  await lab.press('Open the table');
  await expect(lab.best).toContainText('Ignoring 1 column: “volume_m3”');
  await savedWithSeed(page, 1);
  await page.reload();
  await expect(lab.best).toContainText('volume_m3');
  await lab.finish();
  await expect(lab.best).toContainText(/volume_m3.*Optimal/);

  await lab.best.getByRole('button', { name: 'Ignoring 1 column' }).press('Enter');
  await expect(page.getByRole('dialog', { name: 'What the results do not cover' })).toContainText('volume_m3');
  expect(await lab.axeFindings()).toEqual([]);
  await page.keyboard.press('Escape');

  for (const name of ['Map as SVG', 'Search trace as CSV'])
    expect(await exported(lab, name)).toContain('ignoring the column “volume_m3”');
  expect(await exported(lab, 'Instance as JSON')).toContain('Ring twice');

  await lab.press('Share');
  await recipient.page.goto(await page.getByLabel('Link to this moment').inputValue());
  await expect(recipient.best).toContainText('volume_m3');
  const received = await exported(recipient, 'Instance as JSON');
  expect(received).toContain('"order":"41"');
  expect(received).not.toContain('Ring twice');
});
