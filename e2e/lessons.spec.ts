import { readFileSync } from 'node:fs';
import { expect, test } from './lab';

const SAMPLE = readFileSync('src/documents/fixtures/lesson-v1.json', 'utf8');
const cardOf = (page) => page.getByRole('region', { name: 'Lesson', exact: true });

test('a prediction is asked for, played on the solver, and judged', async ({ lab, page }) => {
  await lab.visit();
  await lab.press('Lessons');
  await page.getByRole('button', { name: /Building a first solution/ }).click();
  const card = cardOf(page);
  await expect(card).toContainText('Which is it?');
  await expect(lab.status).toHaveText('Ready');
  await lab.press('A 1→6');
  await expect(card).toContainText('The round trip costs 184.06');
  await expect(card).toContainText('Which is it?');
  await expect(card).toContainText(/1→6 your answer.*4→9 right answer.*Not quite/);
  await expect(lab.timeline).toHaveValue('1');
  await lab.press('Next');
  await lab.press('C 5→10');
  await expect(card).toContainText('Right.');

  await page.reload();
  await expect(card).toContainText('2 of 7');
  await lab.press('Leave the lesson');
  await expect(page.getByRole('region', { name: 'Parameters' })).toBeVisible();
  expect(page.url()).not.toContain('lesson');
});

test('a clicker turns the pages of a presentation both ways, branching the run', async ({ lab, page }) => {
  await lab.visit('#/watch?lesson=temperature&page=5');
  const card = cardOf(page);
  await expect(card).toContainText('What will the walk do now?');
  await lab.press('Present');
  await page.keyboard.press('PageDown');
  await expect(card).toContainText('annealing is just a descent');
  await expect(page.getByRole('region', { name: 'Neighbourhood' })).toContainText('At T = 0.01');
  await page.keyboard.press('PageUp');
  await expect(card).toContainText('What will the walk do now?');
  await page.keyboard.press('PageUp');
  await expect(card).toContainText('the search wanders');
  await expect(lab.timeline).toHaveValue('105');
  await expect(page.getByRole('region', { name: 'Neighbourhood' })).toContainText('At T = 10,000');
});

test('a lesson finds its way back after the reader has changed the run', async ({ lab, page }) => {
  await lab.visit('#/watch?lesson=tabu&page=3');
  await expect(lab.timeline).toHaveValue('57');
  await lab.press('Parameters');
  await lab.set('Seed', 9);
  await lab.finish();
  await lab.press('Show answer');
  await expect(cardOf(page)).toContainText('leads to entry 1');
  await expect(page.getByRole('region', { name: 'Tabu set' })).toContainText(/Entry 1.*leads back here.*Entry 2/);
});

test('a page shows only what it speaks of, and gives no answer away', async ({ lab, page }) => {
  await lab.visit('#/watch?lesson=constraints');
  await expect(page.getByRole('region', { name: 'Timetable' })).toBeVisible();
  await expect(page.getByText('Metropolis')).toHaveCount(0);
  await expect(lab.button('Play')).toBeDisabled();
  await lab.visit('#/watch?lesson=vehicles&page=4');
  await expect(cardOf(page)).toContainText('Which will the search give');
  await expect(lab.best).toBeHidden();
  await lab.press('Show answer');
  await expect(lab.best).toContainText('1 vehicle');
});

test('a teacher’s own lesson opens from a file, unless a claim is false', async ({ lab, page }) => {
  await lab.visit();
  await lab.open({ name: 'wrong.json', text: SAMPLE.replace("'shift'", "'exchange'") });
  await expect(lab.alert).toContainText('Page 2, “Can one move help?”: The claim');
  await expect(cardOf(page)).toBeHidden();
  await lab.open({ name: 'mine.json', text: SAMPLE.replace('A first solution', '<b>Mine</b>') });
  await expect(cardOf(page)).toContainText('<b>Mine</b>Construction gives 2 vehicles and 612.77.');
  await lab.open('src/instances/examples/long-day.txt');
  await expect(cardOf(page)).toBeHidden();
});

test('an unknown lesson is named in the error', async ({ lab }) => {
  await lab.visit('#/watch?lesson=juggling');
  await expect(lab.alert).toContainText('There is no lesson “juggling”');
});
