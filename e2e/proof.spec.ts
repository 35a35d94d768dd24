import { commandJson, dataPath, examplePath, expect, test } from './lab';

const LOCAL_OPTIMUM = {
  name: 'mine.sol',
  text: ['12 2 28 18 10 9 25 26', '11 15 27 14 8 30 24 31', '13 29 7 23 4 3 19 20', '6 22 5 21 16 1 17 32']
    .map((stops, index) => `Route ${index + 1} : ${stops}`)
    .join('\n'),
};

test('an opened solution is judged, a better one is offered, and the proof outlasts a reload', async ({
  lab,
  page,
}) => {
  const verdict = page.getByRole('region', { name: 'Verdict' });
  await lab.visit();
  await lab.open(LOCAL_OPTIMUM);
  await expect(verdict).toContainText('No plan can use fewer than 4 vehicles');
  // On a busy machine the first try may end before the proof does.
  await expect(async () => {
    if (await lab.button('Prove it').isVisible()) {
      await lab.press('Prove it');
      await lab.press('Close');
    }
    await expect(verdict).toContainText('none is more than 4.3% shorter', { timeout: 1000 });
    await expect(lab.button('Stop proving')).toBeHidden({ timeout: 1000 });
    await expect(lab.button('Prove it')).toBeHidden({ timeout: 100 });
  }).toPass();
  await lab.press('How do we know?');
  await expect(page.getByRole('img', { name: /^Distance: .* lower bound 970.50/ })).toBeVisible();
  expect(await lab.axeFindings()).toEqual([]);
  await lab.press('Show 4 requests that cannot share a vehicle');
  await expect(lab.map).toContainText('every plan needs 4');
  await lab.press('Open the optimum: 4 / 970.50');
  await expect(verdict).toContainText('Optimal.');

  await page.route('**/prover.worker*', (route) => route.abort());
  await page.reload();
  await expect(verdict).toContainText('Optimal.');
});

test('negative legs get a warning and no proof, also through a link', async ({ lab, page, recipient }) => {
  await lab.visit();
  await lab.open('src/formats/fixtures/cases/matrix-below-zero.json');
  await expect(lab.best).toContainText('2 negative legs');
  await lab.finish();
  await lab.press('Share');
  await recipient.page.goto(await page.getByLabel('Link to this moment').inputValue());
  for (const reader of [lab, recipient]) {
    await expect(reader.best).toContainText(/2 negative legs.*Nothing can be proved/);
    await expect(reader.button('Prove it')).toBeHidden();
  }
});

test('the command proves a solution of its own, and writes no bound above it', () => {
  const proof = commandJson('bound', examplePath('market-town'), '--time-limit', '60');
  expect(proof).toMatchObject({ vehicles: 4, vehiclesAtLeast: 4, optimal: true });
  expect(proof.distanceAtLeast).toBeCloseTo(970.5, 2);
  expect(proof.distanceAtLeast).toBeLessThanOrEqual(proof.distance);
});

test('a city shows its units and its tight return, and keeps its best known when shared', async ({
  lab,
  page,
  recipient,
}) => {
  await lab.visit();
  await lab.open(dataPath('road', 'bar-n100-1.txt'), dataPath('road-solutions', 'bar-n100-1.sol'));
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('732.00 distance, in min');
  await expect(page.getByRole('region', { name: 'A vehicle too many?' })).toContainText('is the easiest to empty');
  await expect(page.getByRole('region', { name: 'Tightest windows' })).toContainText('Back at the depot 0.00 min');
  await lab.press('Share');
  const [download] = await Promise.all([page.waitForEvent('download'), lab.press('Save as a file')]);
  await recipient.visit();
  await recipient.open(await download.path());
  await expect(recipient.page.getByRole('region', { name: 'Verdict' })).toContainText('Best known 6 / 732.00');
});
