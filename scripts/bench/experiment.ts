// Measures sweeps of 5 values on lr104. Usage: tsx scripts/bench/experiment.ts [--short | --large]
import { readFileSync } from 'node:fs';
import { type Browser, chromium } from '@playwright/test';
import Papa from 'papaparse';
import { launchOptions } from '../chromium';
import { dataPath } from '../public-data';
import { serveBuild } from '../serve-build';

const LR104 = dataPath('li-lim', 'lr104.txt');
const SEEDS = process.argv.includes('--short') ? [5] : [5, 25];
/** The pool warms up while the form is filled in, which takes a person at least this long. */
const FORM_MS = 3000;
/** The most runs that the page takes, and so short that drawing them is the load. */
const LARGE = { Restarts: 1, Patience: 1, 'Walk length': 1, Seeds: 400 };

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** Processor milliseconds of each main-thread task. Unlike the clock, they hardly grow on a busy machine. */
function taskCosts(trace: Buffer): number[] {
  const events: TraceEvent[] = JSON.parse(trace.toString()).traceEvents;
  const main = events.filter(({ args }) => args?.name === 'CrRendererMain');
  return events
    .filter(({ name, pid, tid }) => name === 'RunTask' && main.some((each) => each.pid === pid && each.tid === tid))
    .map(({ tdur = 0 }) => tdur / 1000);
}

async function sweep(browser: Browser, url: string, fields: Record<string, number>) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, serviceWorkers: 'block' });
  const press = (name: string | RegExp) => page.getByRole('button', { name }).click();
  await page.goto(`${url}#/experiment`);
  await page.getByLabel('Open files').setInputFiles(LR104);
  await page.getByRole('region', { name: 'Design' }).getByText('lr104').waitFor();
  await page.getByText('Base settings').click();
  for (const [name, value] of Object.entries(fields)) {
    await page.getByRole('textbox', { name }).fill(String(value));
    await page.keyboard.press('Enter');
  }
  await page.waitForTimeout(FORM_MS);
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  // Timed within the page, as Playwright's own polling would be among its tasks.
  const timing = await page.getByRole('button', { name: 'Run sweep' }).evaluate(async (button: HTMLElement) => {
    const longTasks: number[] = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration))).observe({
      type: 'longtask',
    });
    const start = performance.now();
    button.click();
    while (document.querySelector('[aria-label="Experiment status"]')?.textContent !== 'Complete')
      await new Promise((resolve) => setTimeout(resolve, 50));
    return { seconds: (performance.now() - start) / 1000, longTasks };
  });
  const costs = taskCosts(await browser.stopTracing()).sort((a, b) => b - a);
  await press('Download');
  const [download] = await Promise.all([page.waitForEvent('download'), press(/Results as CSV/)]);
  const { data } = Papa.parse<object>(readFileSync(await download.path(), 'utf8').trim(), { header: true });
  await page.close();
  console.log(
    `${data.length} runs on ${fields.Workers} worker(s): ${timing.seconds.toFixed(1)} s; main-thread tasks over 50 ms: ${timing.longTasks.join(', ') || 'none'}`,
  );
  console.log(
    `  processor time of the main thread: ${(costs.reduce((sum, cost) => sum + cost) / 1000).toFixed(1)} s; its dearest tasks: ${costs.slice(0, 3).map(Math.round).join(', ')} ms`,
  );
  return { ...timing, results: JSON.stringify(data.map((row) => ({ ...row, seconds: 0 }))) };
}

async function compareWorkers(browser: Browser, url: string, seeds: number): Promise<void> {
  const two = await sweep(browser, url, { Seeds: seeds, Workers: 2 });
  const one = await sweep(browser, url, { Seeds: seeds, Workers: 1 });
  console.log(`Two workers against one: ${(one.seconds / two.seconds).toFixed(2)} times as fast`);
  console.log(`Results: ${one.results === two.results ? 'the same' : 'DIFFERENT'}`);
}

const server = await serveBuild();
const browser = await chromium.launch(launchOptions());
try {
  if (process.argv.includes('--large')) await sweep(browser, server.url, { ...LARGE, Workers: 2 });
  else for (const seeds of SEEDS) await compareWorkers(browser, server.url, seeds);
} finally {
  await browser.close();
  server.stop();
}
