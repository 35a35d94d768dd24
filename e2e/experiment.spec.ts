import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { COMMAND } from '../scripts/serve-build';
import { commandJson, dataPath, examplePath, expect, test, twoDecimals } from './lab';
import { exported } from './library';

const DEFINITION = 'src/documents/fixtures/sweep-v1.json';
const villages = examplePath('three-villages');

const statusOf = (page) => page.getByRole('status', { name: 'Experiment status' });
const complete = (page) => expect(statusOf(page)).toHaveText('Complete', { timeout: 60_000 });
const goTo = (page, view) => page.getByRole('link', { name: view, exact: true }).click();
const rowsOf = (path) => Papa.parse(readFileSync(path, 'utf8').trim(), { header: true, dynamicTyping: true }).data;
const untimed = (rows) => rows.map(({ seconds: _, ...row }) => JSON.stringify(row)).sort();

/** A dot is one run, and a pile shows how many it holds. */
async function expectRunsDrawn(page, runs) {
  const dots = page.getByRole('button', { name: /, seed \d+:/ });
  const drawn = async () => (await dots.allTextContents()).reduce((sum, count) => sum + Number(count || 1), 0);
  await expect.poll(drawn).toBe(runs);
}

async function prepare(lab, restarts = 1) {
  // With many more cores, a sweep would be over before a test could interrupt it.
  await lab.page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 3 }));
  await lab.visit();
  await lab.open(villages);
  await expect(lab.page.getByRole('button', { name: /three-villages/ })).toBeVisible();
  await lab.set('Restarts', restarts);
}

async function sweep(lab, values, seeds) {
  await goTo(lab.page, 'Experiment');
  await lab.set('Values', values);
  await lab.set('Seeds', seeds);
  await lab.press('Run sweep');
}

async function downloaded(lab, item) {
  await lab.press('Download');
  const download = lab.page.waitForEvent('download');
  await lab.page.getByRole('button', { name: item }).click();
  return (await download).path();
}

test('a sweep exports what bench repeats in shards, and a dot opens its run', async ({ lab, page }, info) => {
  await prepare(lab);
  await sweep(lab, '0, 100', 3);
  await complete(page);
  expect(await lab.axeFindings()).toEqual([]);
  const rows = rowsOf(await downloaded(lab, 'Results as CSV'));
  const definition = await downloaded(lab, /^Definition/);
  const shards = ['1', '2'].flatMap((part) => {
    const csv = info.outputPath(`${part}.csv`);
    execFileSync(process.execPath, [
      COMMAND,
      'bench',
      definition,
      '--shard',
      `${part}/2`,
      '--jobs',
      part,
      '--csv',
      csv,
    ]);
    return rowsOf(csv);
  });
  expect(rows).toHaveLength(6);
  expect(untimed(shards)).toEqual(untimed(rows));

  const { distance, steps } = rows.find((row) => row.t0 === 100 && row.seed === 2);
  const dot = page.getByRole('row', { name: 'T₀ = 100' }).getByRole('button', { name: /seed 2:/ });
  await dot.click();
  await expect(lab.status).toHaveText('Finished');
  await expect(lab.best).toContainText(twoDecimals(distance));
  expect(await lab.step()).toBe(steps);
  await goTo(page, 'Experiment');
  await lab.press('Inspect');
  await dot.click();
  await expect(page).toHaveURL(/inspect/);
  await expect(page.getByRole('main')).toContainText(twoDecimals(distance));
});

test('one click adds seeds, and the pictures and the table can be taken away', async ({ lab, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await prepare(lab);
  await sweep(lab, '0, 100', 2);
  await complete(page);
  const before = rowsOf(await downloaded(lab, 'Results as CSV'));
  await lab.press('Add 4 seeds');
  await expect(page.getByText('12 of 12 runs')).toBeVisible();
  // Equal times show that the first runs were kept, not repeated.
  expect(rowsOf(await downloaded(lab, 'Results as CSV'))).toEqual(expect.arrayContaining(before));
  await page.reload();
  await expect(page.getByText('12 of 12 runs')).toBeVisible();
  await expect(lab.button('History')).toHaveCount(0);
  expect(await exported(lab, 'Box plots as SVG')).toMatch(/>Distance<.*three-villages.*K = 1.*to 6/s);
  await lab.press('Quality and time');
  expect(await exported(lab, 'Quality and time as SVG')).toContain('Computing time of a run');
  await lab.press('Copy table: Results by setting');
  await lab.press('Copy as LaTeX');
  await expect(page.getByText('Copied as LaTeX')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('T$_0$ = 100 & 6 &');
});

test('cancelling keeps what is done, and a reload resumes', async ({ lab, page }) => {
  await prepare(lab, 5);
  await sweep(lab, '100', 24);
  const meter = page.getByRole('progressbar', { name: 'Runs done' });
  const done = async () => Number(await meter.getAttribute('value'));
  await expect.poll(done).toBeGreaterThan(0);
  await lab.press('Cancel');
  await expect(statusOf(page)).toHaveText('Stopped');
  const kept = await done();
  expect(await exported(lab, 'Box plots as SVG')).toContain(`So far: ${kept} of 24 runs ended.`);
  await page.reload();
  await expect.poll(done).toBe(kept);
  await lab.press('Resume');
  await expect.poll(done).toBeGreaterThan(kept);
  await page.reload();
  await complete(page);
  await expectRunsDrawn(page, 24);
});

test('a double click acts once, and an ablation waits for a sweep, through a reload too', async ({ lab, page }) => {
  const twice = (name) => lab.button(name).dblclick({ delay: 40 });
  await prepare(lab, 25);
  await goTo(page, 'Experiment');
  await lab.set('Seeds', 500);
  await page.getByRole('textbox', { name: 'Values', exact: true }).fill('0, 100');
  await twice('Run sweep');
  await expect(statusOf(page)).toHaveText('Working');
  await expect(lab.button('History')).toHaveCount(0);
  await lab.press('Ablation');
  await lab.press('Run ablation');
  await expect(statusOf(page)).toHaveText('Waiting');
  await page.reload();
  await expect(statusOf(page)).toHaveText('Working');
  await twice('Cancel');
  await expect(statusOf(page)).toHaveText(/Stopped|Not started/);
  await lab.press('Ablation');
  await expect(statusOf(page)).toHaveText('Working');
  await lab.press('Cancel');
  await lab.press('Race');
  await twice('Start race');
  await twice('Pin both');
  await lab.press('Hold race');
  await expect(page.getByText('Pinned as run B')).toBeVisible();
  await expect(lab.button('Pinned (2)')).toBeVisible();
});

test('a worker that dies fails its own run alone, which can be retried', async ({ lab, page }) => {
  await prepare(lab, 25);
  const watching = page.workers();
  await goTo(page, 'Experiment');
  // The pool starts with the form, and its first worker takes the first run.
  const pooled = () => page.workers().filter((worker) => !watching.includes(worker));
  await expect.poll(() => pooled().length).toBe(3);
  await sweep(lab, '100', 6);
  await expect(statusOf(page)).toHaveText('Working');
  await pooled()[0].evaluate(() => reportError(new Error('injected fault')));
  await complete(page);
  await expect(lab.alert).toContainText(/1 run failed.*injected fault/s);
  await expectRunsDrawn(page, 5);
  await lab.press('Retry failed runs');
  await expectRunsDrawn(page, 6);
});

test('an opened definition with two parameters gives a heat map; an ablation takes one click', async ({
  lab,
  page,
}) => {
  await prepare(lab);
  await lab.open(DEFINITION);
  await lab.press('Start');
  await complete(page);
  await expect(page.getByRole('button', { name: /vehicles/ })).toHaveCount(4);
  expect(await lab.axeFindings()).toEqual([]);
  await lab.set('Values', '5, hot');
  await expect(page.getByText('not “hot”')).toBeVisible();
  await expect(lab.button('Run sweep')).toBeDisabled();
  await lab.press('Ablation');
  await lab.press('Run ablation');
  await complete(page);
  // With K = 1 the restarts are off already.
  await expect(page.getByRole('rowheader', { name: /^Without/ })).toHaveCount(7);
});

test('pinned runs show only what differs, and survive a reload', async ({ lab, page }) => {
  await prepare(lab);
  for (const [temperature, letter] of [
    [0, 'A'],
    [100, 'B'],
  ]) {
    await lab.set('Start temperature', temperature);
    // The second change falls on a finished run, which runs again by itself.
    if (letter === 'A') await lab.finish();
    else await expect(page.getByLabel('Effect of the change')).toHaveText(/^T₀ = 100: .*(vehicle|distance)/);
    await lab.press('Pin this run');
    await expect(page.getByText(`Pinned as run ${letter}`)).toBeVisible();
  }
  const curves = () =>
    page
      .getByRole('region', { name: 'Curves' })
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL());
  const overlaid = await curves();
  await lab.press('Pins');
  await expect.poll(curves).not.toBe(overlaid);
  await expect(page.getByRole('figure', { name: 'Chance of a worse move' })).toContainText(/taken \d+% of the time/);
  expect(await lab.axeFindings()).toEqual([]);
  await lab.press('Undo the change');
  await expect(page.getByRole('textbox', { name: 'Start temperature' })).toHaveValue('0');
  // The cooling ratio, reheating and the schedule.
  await expect(page.getByText('No effect while T₀ is 0.')).toHaveCount(3);
  await goTo(page, 'Experiment');
  await lab.press('By time');
  expect(await exported(lab, 'Curves as SVG')).toMatch(/Computing time.*B: three-villages, seed 1/s);
  expect(await lab.axeFindings()).toEqual([]);
  await page.reload();
  await lab.press('Pinned (2)');
  await expect(page.getByRole('row', { name: 'Start temperature T₀ 0 100' })).toBeVisible();
  await expect(page.getByRole('row', { name: /Cooling/ })).toHaveCount(0);
  await lab.press('Open run A');
  await expect(lab.status).toHaveText('Finished');
  await expect(lab.best).toContainText(
    twoDecimals(commandJson('solve', villages, '--set', 'k=1', '--set', 't0=0').distance),
  );
});

test('two algorithms race to the results of the command line', async ({ lab, page }) => {
  await prepare(lab);
  await goTo(page, 'Experiment');
  await lab.press('Race');
  await lab.press('Run B');
  await page.getByLabel('Algorithm').selectOption('lns');
  await lab.press('Quick');
  await lab.press('Start race');
  await expect(page.getByText(/wins|dead heat/)).toBeVisible({ timeout: 30_000 });
  for (const [name, ...flags] of [
    ['Run A', '--set', 'k=1'],
    ['Run B', '--algorithm', 'lns', '--preset', 'quick'],
  ]) {
    const { distance } = commandJson('solve', villages, ...flags);
    await expect(page.getByRole('region', { name, exact: true })).toContainText(twoDecimals(distance));
  }
  expect(await lab.axeFindings()).toEqual([]);
});

test("a class fills in the paper's tables, with the misprints footnoted", async ({ lab, page }) => {
  const folder = dataPath('li-lim');
  await page.route('**/data/li-lim/*', (route) =>
    route.fulfill({ path: `${folder}/${route.request().url().split('/').at(-1)}` }),
  );
  await prepare(lab);
  await lab.set('Patience', 1);
  await goTo(page, 'Experiment');
  await lab.press('The paper');
  await page.getByLabel('Class').selectOption('LC2');
  await lab.press('Reproduce');
  await complete(page);
  await expect(page.getByRole('row', { name: /^LC2 \d.* 3\.00 589\.23 / })).toBeVisible();
  await expect(page.getByRole('row', { name: /^lc201 3 591\.56 .* equal equal/ })).toBeVisible();
  await expect(page.getByText(/Misprint, lc203/)).toBeVisible();
  expect(await lab.axeFindings()).toEqual([]);
});

test('all cores give the best seed, as solve --jobs does, and its run can be rewound', async ({ lab, page }) => {
  await prepare(lab);
  await lab.set('Seed', 2);
  await lab.press('Run until');
  await page.getByRole('button', { name: 'Use all cores' }).click();
  await expect(lab.status).toHaveText('Finished', { timeout: 30_000 });
  const flags = [villages, '--set', 'k=1', '--seed', '2'];
  const { distance, seed, steps } = commandJson('solve', ...flags, '--jobs', '3');
  expect(distance).toBe(commandJson('bench', ...flags, '--seeds', '3').best.distance);
  await expect(page.getByRole('textbox', { name: 'Seed' })).toHaveValue(String(seed));
  await page.keyboard.press('Home');
  await expect(lab.status).toHaveText('Ready');
  await lab.finish();
  await expect(lab.best).toContainText(twoDecimals(distance));
  expect(await lab.step()).toBe(steps);
});

test('with a time limit the cores work as a team, and the winner replays alone', async ({ lab, page }) => {
  await prepare(lab);
  await page.getByLabel('Algorithm').selectOption('lns');
  await lab.set('Time limit', 2);
  await lab.press('Run until');
  await page.getByRole('button', { name: 'Use all cores' }).click();
  await expect(page.getByText(/They work as a team/)).toBeVisible();
  await expect(lab.status).toHaveText('Finished', { timeout: 30_000 });
  const steps = await lab.step();
  await page.keyboard.press('Home');
  await expect(lab.status).toHaveText('Ready');
  await lab.finish();
  expect(await lab.step()).toBe(steps);
});

test('bench refuses a wrong shard, and flags that would change a definition', () => {
  for (const [flags, cause] of [
    [['--shard', '0/2'], /from 1 to N/],
    [['--seeds', '3'], /--seeds cannot change/],
    [[villages], /Name no other file/],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [COMMAND, 'bench', DEFINITION, ...flags], {
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  }
});
