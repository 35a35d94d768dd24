import { readFileSync } from 'node:fs';
import { dataPath, examplePath, expect, test } from './lab';
import { choose, expectOpen, showLibrary } from './library';

const [CDN, GITHUB] = ['https://cdn.jsdelivr.net/**', 'https://raw.githubusercontent.com/**'];
const answer = (reply) => (route) => route.fulfill({ headers: { 'access-control-allow-origin': '*' }, ...reply });

async function fetchFromLibrary(lab, name) {
  await showLibrary(lab, 'Benchmarks');
  await lab.press(name);
}

test.beforeEach(({ lab }) => lab.visit());

test('the catalogue is searched by class, size and name', async ({ lab, page }) => {
  await showLibrary(lab, 'Benchmarks');
  await expect(page.getByText('354 of 354')).toBeVisible();
  await page.getByLabel('Class', { exact: true }).selectOption('LR1');
  await page.getByLabel('Size', { exact: true }).selectOption('100');
  await expect(page.getByText('12 of 354')).toBeVisible();
  await page.getByRole('searchbox').fill('104');
  await expect(page.getByRole('row', { name: /lr104/ })).toContainText('1,013.39');
  await expect(page.getByText('1 of 354')).toBeVisible();
});

test('a failed download names each cause, and offers to open the file by hand', async ({ lab, page }) => {
  await page.route(CDN, answer({ status: 429 }));
  await page.route(GITHUB, answer({ status: 404 }));
  await fetchFromLibrary(lab, 'lc101');
  await expect(lab.alert).toContainText(/jsdelivr.net: too many requests.*githubusercontent.com: .*404/s);

  await page.route(CDN, () => {});
  await page.route(GITHUB, answer({ path: examplePath('first-steps') }));
  await page.evaluate(() => {
    const timeout = AbortSignal.timeout.bind(AbortSignal);
    AbortSignal.timeout = (ms) => timeout(ms / 5);
  });
  await lab.press('lc102');
  await expect(lab.alert).toContainText(/lc102.*jsdelivr.net: timed out.*wrong hash/s);
  await page.getByLabel('Open the file by hand').setInputFiles(examplePath('long-day'));
  await expectOpen(lab, 'long-day');
});

test('a download is kept for offline use, and its published solution is rescored', async ({ lab, page }) => {
  await page.route(`${CDN}/100/lc101.txt`, answer({ path: dataPath('li-lim', 'lc101.txt') }));
  await page.route(`${CDN}/100/lc101.sol`, answer({ path: dataPath('li-lim-solutions', 'lc101.sol') }));
  await fetchFromLibrary(lab, 'lc101');
  await expect(lab.best).toContainText('best known 10 / 828.94');
  await page.getByRole('link', { name: 'Inspect' }).click();
  await page.getByRole('combobox').first().selectOption('best-known');
  await expect(page.getByText('828.94').first()).toBeVisible();

  await page.unrouteAll();
  await showLibrary(lab, 'Examples');
  await choose(lab, 'First steps');
  await lab.visit();
  await fetchFromLibrary(lab, 'lc101');
  await expectOpen(lab, 'lc101');
});

test('a file is recognised by its content or header, and an edit drops the record', async ({ lab, page }) => {
  const text = readFileSync(dataPath('li-lim', 'lc101.txt'), 'utf8');
  await lab.open(dataPath('road', 'bar-n100-1.txt'));
  await expect(lab.best).toContainText('best known 6 /');
  await expect(lab.map).toContainText('costs come from the matrix');
  await lab.open({ name: 'lc101.txt', text: readFileSync(examplePath('first-steps'), 'utf8') });
  await expectOpen(lab, 'lc101');
  await expect(lab.best).not.toContainText('best known');
  await lab.open({ name: 'mine.txt', text });
  await expectOpen(lab, 'mine');
  await lab.finish();
  await expect(lab.best).toContainText('best known 10 / 828.94 · gap: equal');

  await showLibrary(lab, 'New or edit');
  await choose(lab, 'Edit mine');
  await page.getByLabel('Capacity').fill('150');
  await lab.press('Use this instance');
  await expectOpen(lab, 'mine (edited)');
  await expect(lab.best).not.toContainText('best known');
});

test('a solution alone brings the benchmark instance that it names', async ({ lab, page }) => {
  await page.route('**/data/li-lim/lc103.txt', answer({ path: dataPath('li-lim', 'lc103.txt') }));
  await lab.open(dataPath('formats', 'sol-route0-lc103.sol'));
  await expectOpen(lab, 'lc103');
  await expect(page).toHaveURL(/inspect/);
});
