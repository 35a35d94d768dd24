// Times the Inspect view on lr1_10_1. Usage: tsx scripts/bench/inspect.ts [--agree CHECKER]
// With --agree, it instead compares the verdict on screen with `CHECKER INSTANCE SOLUTION` for every public solution.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Browser, chromium, type Locator, type Page } from '@playwright/test';
import { fixed } from '../../src/model/wording';
import { launchOptions } from '../chromium';
import { dataPath } from '../public-data';
import { serveBuild } from '../serve-build';

const DATA = dataPath();
const OPENINGS = 5;
const SAMPLES = 20;
/** Long enough for the last change's animation to end. */
const REST_MS = 400;
const FOLDERS = { 'li-lim-solutions': 'li-lim', 'paper-solutions': 'li-lim', 'road-solutions': 'road' };

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const verdictOn = (page: Page) => page.getByRole('region', { name: 'Verdict' });

function report(what: string, times: number[]): void {
  const sorted = times.toSorted((a, b) => a - b).map((time) => time.toFixed(0));
  console.log(`${what}: median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms, of ${sorted.length}`);
}

async function newPage(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, serviceWorkers: 'block' });
  // tsx wraps named functions in this helper, also those that run in the page.
  await page.addInitScript('globalThis.__name = (f) => f');
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await page.goto(url);
  return page;
}

/** From a click to the end of the frame that shows it. React renders a click before the next frame. */
async function timeClick(target: Locator): Promise<number> {
  await target.waitFor();
  await target.page().waitForTimeout(REST_MS);
  return target.evaluate(async (element: HTMLElement) => {
    const start = performance.now();
    element.click();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  });
}

/** From picking the solution's file to the first frame with its routes. */
async function timeOpening(page: Page): Promise<number> {
  const input = page.getByLabel('Open files');
  await input.setInputFiles(join(DATA, 'li-lim', 'lr1_10_1.txt'));
  await page.getByRole('button', { name: 'Instance: lr1_10_1' }).waitFor();
  await page.waitForTimeout(1000);
  const timing = await page.evaluateHandle(() => ({
    result: (async () => {
      await new Promise((resolve) => addEventListener('change', resolve, true));
      const start = performance.now();
      while (!document.querySelector('.inspect .route-canvas')) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      return performance.now() - start;
    })(),
  }));
  await input.setInputFiles(join(DATA, 'li-lim-solutions', 'lr1_10_1.sol'));
  return timing.evaluate(({ result }) => result);
}

async function timeAll(browser: Browser, url: string): Promise<void> {
  const openings: number[] = [];
  let page = await newPage(browser, url);
  while (openings.push(await timeOpening(page)) < OPENINGS) {
    await page.close();
    page = await newPage(browser, url);
  }
  report('Opening the view', openings);
  const times: Record<string, number[]> = { 'Selecting a route': [], 'Selecting a stop': [], Editing: [], Undoing: [] };
  const [routes, stops, edits, undos] = Object.values(times);
  const selection = page.getByRole('region', { name: 'Selection' });
  for (let sample = 0; sample < SAMPLES; sample++) {
    routes.push(await timeClick(page.getByRole('table', { name: 'Routes' }).getByRole('rowheader').nth(sample)));
    stops.push(await timeClick(selection.getByRole('rowheader').nth(1)));
    await button(page, 'Move the request').click();
    edits.push(await timeClick(page.getByRole('list', { name: 'Places' }).getByRole('button').nth(2)));
    undos.push(await timeClick(button(page, 'Undo')));
    await button(page, 'Its route').click();
  }
  for (const [what, samples] of Object.entries(times)) report(what, samples);
  await page.close();
}

async function checkAgreement(page: Page, checker: string): Promise<void> {
  const pairs = Object.entries(FOLDERS).flatMap(([solutions, instances]) =>
    readdirSync(join(DATA, solutions)).map((file) => ({
      file,
      paths: [join(DATA, instances, file.replace(/sol$/, 'txt')), join(DATA, solutions, file)],
    })),
  );
  let agreeing = 0;
  for (const { file, paths } of pairs) {
    const theirs = JSON.parse(spawnSync(checker, paths, { encoding: 'utf8' }).stdout);
    await page.getByLabel('Open files').setInputFiles(paths);
    await page.getByLabel('Solution', { exact: true }).filter({ hasText: file }).waitFor();
    const ours = (await verdictOn(page).textContent()) ?? '';
    const figures = `${theirs.vehicles} vehicles ${fixed(theirs.distance)} distanceduration ${fixed(theirs.duration)} · waiting ${fixed(theirs.waiting)}`;
    if (ours.startsWith(theirs.feasible ? 'Feasible' : 'Infeasible') && ours.includes(figures)) agreeing++;
    else console.log(`${file} differs. On screen: ${ours}. The checker: ${JSON.stringify(theirs)}`);
  }
  console.log(`${agreeing} of ${pairs.length} solutions agree with the checker.`);
}

const { agree } = parseArgs({ options: { agree: { type: 'string' } } }).values;
const server = await serveBuild();
const browser = await chromium.launch(launchOptions());
try {
  if (agree) await checkAgreement(await newPage(browser, server.url), agree);
  else await timeAll(browser, server.url);
} finally {
  await browser.close();
  server.stop();
}
