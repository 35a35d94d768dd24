import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { commandJson, examplePath, expect, Lab, test } from './lab';

const cardOf = (page) => page.getByRole('region', { name: 'Lesson', exact: true });
const write = (page, name, text) => page.getByRole('textbox', { name, exact: true }).fill(text);

async function save(lab, button, name) {
  const [download] = await Promise.all([lab.page.waitForEvent('download'), lab.press(button)]);
  await download.saveAs(test.info().outputPath(name));
  return test.info().outputPath(name);
}

/** Another person's browser, with no network. It lists what went wrong in it. */
async function openFromDisk(browser, path) {
  const page = await (await browser.newContext({ offline: true })).newPage();
  const faults = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('requestfailed', (request) => faults.push(request.url()));
  await page.goto(pathToFileURL(path).href);
  return { lab: new Lab(page), page, faults };
}

test('a lesson is recorded, handed out as one file, answered offline, handed in and graded', async ({
  lab,
  page,
  browser,
}) => {
  test.slow();
  const title = 'Week 3 </script><b>';
  await lab.visit();
  await lab.press('Lessons');
  await lab.press('Make a lesson');
  await write(page, 'Title of the lesson', title);
  await lab.press('Run until');
  await lab.press('Next saved vehicle');
  await expect(lab.status).toHaveText('Paused');
  await lab.press('Add page');
  await write(page, 'Text', 'The distance is now ');
  await lab.press('Insert a number');
  await lab.press('Distance 1,042.60');
  await lab.press('Step');
  await expect(lab.timeline).toHaveValue('67');
  await lab.press('Enlarge Neighbourhood');
  await lab.press('Add page');
  await expect(page.getByRole('textbox', { name: 'Title of the page' })).toBeFocused();
  await lab.press('Add a question');
  for (const [name, text] of Object.entries({ Question: 'Is any move better?', 'Choice A': 'No', 'Choice B': 'Yes' }))
    await write(page, name, text);
  await page.getByLabel('B is right').check();
  await lab.press('Add challenge');
  await page.getByRole('button', { name: /^Share the ride/ }).click();
  await expect(page.getByRole('list', { name: 'Pages' }).getByRole('listitem')).toHaveCount(3);
  await lab.press('Share');
  await expect(page.getByRole('dialog')).toContainText('This link works only on this computer');
  const handout = await save(lab, 'Save as a web page', 'lesson.html');
  expect(statSync(handout).size).toBeLessThanOrEqual(3_000_000);
  await lab.press('Close');

  const student = await openFromDisk(browser, handout);
  await expect(student.page).toHaveTitle(title);
  await expect(cardOf(student.page)).toContainText('The distance is now 1,042.60');
  await expect(student.lab.timeline).toHaveValue('66');
  await student.lab.press('Next');
  await expect(student.page.getByRole('region', { name: 'Neighbourhood' })).toContainText('5 better');
  for (const key of ['End', 'ArrowRight', '1']) await student.page.keyboard.press(key);
  await expect(student.lab.timeline).toHaveValue('67');
  await student.page.keyboard.press('PageDown');
  await expect(cardOf(student.page)).toContainText('Your turn');
  await student.lab.press('Previous');
  await student.lab.press('B Yes');
  await expect(cardOf(student.page)).toContainText('Right.');
  await student.lab.press('Next');
  for (const id of [1, 4, 2, 5, 3, 6])
    await student.page.getByRole('button', { name: new RegExp(`^(pickup|delivery) ${id} `) }).click();
  await expect(student.page.getByRole('row', { name: 'Proved optimum' })).toContainText('321.87');
  await student.page.reload();
  await student.lab.press('Hand in');
  await write(student.page, 'Your name', '=Student <i>1');
  expect(await student.lab.axeFindings()).toEqual([]);
  const handIn = await save(student.lab, 'Save the hand-in', 'class/one.json');
  expect(student.faults).toEqual([]);
  await student.page.context().close();

  const files = { 'one.json': readFileSync(handIn), 'Student 2.txt': Buffer.from('Route 1 : 2 5 3 1 6 4') };
  const zip = test.info().outputPath('class.zip');
  writeFileSync(zip, zipSync({ ...files, 'cut.json': files['one.json'].subarray(0, 90) }));
  await lab.open(zip);
  await expect(page.getByRole('table', { name: 'Ranking' }).locator('tbody tr')).toHaveText([
    /^1Student 21321.87optimal/,
    /^2=Student <i>1\d.+, student’s clock1446.96\+38.86%1 of 1/,
    /cutThe JSON is damaged/,
  ]);
  await expect(page.getByRole('region', { name: 'Questions' })).toContainText(
    /self-reported.*Is any move better\?100%/,
  );
  expect(await lab.axeFindings()).toEqual([]);
  const csv = test.info().outputPath('command.csv');
  expect(commandJson('grade', handout, zip, '--csv', csv).gapTo.kind).toBe('optimum');
  expect(readFileSync(await save(lab, 'Save as CSV', 'page.csv'), 'utf8').replace('\uFEFF', '')).toBe(
    readFileSync(csv, 'utf8').replaceAll(zip, 'class.zip'),
  );
  await lab.press('Inspect the routes of =Student <i>1');
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('446.96');
  await lab.press('Hand-ins');
  await page
    .getByLabel('Add files')
    .setInputFiles({ name: 'Late.txt', mimeType: 'text/plain', buffer: files['Student 2.txt'] });
  await expect(page.getByRole('dialog')).toContainText('4 hand-ins');
  await lab.press('Remove the hand-in of Late');
  await expect(page.getByRole('dialog')).toContainText(/3 hand-ins.*The key is from your lesson/);
  await lab.press('Clear the list');
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('dialog')).toContainText('3 hand-ins');
});

test('a run as a web page opens on its moment, and proves its result offline', async ({ lab, browser }) => {
  await lab.visit();
  await lab.set('Restarts', 2);
  await lab.finish();
  await lab.press('Share');
  const reader = await openFromDisk(browser, await save(lab, 'Save as a web page', 'run.html'));
  await expect(reader.lab.status).toHaveText('Finished');
  await expect(reader.lab.best).toContainText(/Optimal\.|Open the optimum/);
  await reader.lab.open(examplePath('long-day'));
  await expect(reader.lab.button('Instance: long-day')).toBeVisible();
  expect(reader.faults).toEqual([]);
  await reader.page.context().close();
});

test('a hosted copy gives a QR code, and a frame that fits and saves nothing', async ({
  lab,
  page,
  context,
  server,
}) => {
  const host = 'https://course.example/';
  await context.route(`${host}**`, async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace(host, server.url) }) }),
  );
  await page.goto(`${host}#/by-hand?challenge=share-the-ride`);
  await expect(lab.button('Instance: Share the ride')).toBeVisible();
  await lab.press('Share');
  await expect(page.getByLabel('Link to the challenge')).toHaveValue(`${host}#/by-hand?challenge=share-the-ride`);
  await lab.press('QR code');
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await page.keyboard.press('Escape');
  await lab.press('Embed');
  const code = await page.getByLabel('HTML for a frame').inputValue();
  await context.route(`${host}course.html`, (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto(`${host}course.html`);
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: /^pickup 1 / }).click();
  await expect(frame.getByRole('button', { name: /^pickup 1 / })).toHaveAttribute('aria-pressed', 'true');
  expect(await frame.locator('html').evaluate((root) => [root.scrollWidth, root.scrollHeight])).toEqual([640, 400]);
  await page.goto(`${host}#/by-hand?challenge=share-the-ride`);
  await expect(page.getByRole('button', { name: /^pickup 1 / })).toHaveAttribute('aria-pressed', 'false');
});

test('the command grades a folder of plain solutions, beside the instance and its own earlier table', () => {
  const folder = test.info().outputPath('class');
  mkdirSync(folder);
  const files = {
    'instance.txt': readFileSync('src/instances/challenges/share-the-ride.txt'),
    'long.sol': 'Route 1 : 1 4 2 5 3 6',
    'short.sol': 'Route 1 : 2 5 3 1 6 4',
    'wrong.sol': 'Route 1 : 4 1 2 5 3 6',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
  for (const _ of [1, 2])
    expect(
      commandJson('grade', `${folder}/instance.txt`, folder, '--csv', `${folder}/grades.csv`).handIns,
    ).toMatchObject([
      { name: 'short', feasible: true, gapPercent: 0 },
      { name: 'long', feasible: true, gapPercent: 38.86 },
      { name: 'wrong', feasible: false, rank: null },
    ]);
});
