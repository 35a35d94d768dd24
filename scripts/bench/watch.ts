// Measures the Watch view against the command line. Usage: tsx scripts/bench/watch.ts [--memory | --pictures | --short-run]
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { type Browser, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../chromium';
import { dataPath } from '../public-data';
import { COMMAND, serveBuild } from '../serve-build';

const SAMPLE_MS = 8000;
const MEMORY_MINUTES = 10;

const pathOf = (name: string) => dataPath('li-lim', `${name}.txt`);
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const ms = (value: number) => `${value.toFixed(1)} ms`;

async function openPage(browser: Browser, url: string, name: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, serviceWorkers: 'block' });
  // tsx wraps named functions in this helper, also those that run in the page.
  await page.addInitScript('globalThis.__name = (f) => f');
  await page.goto(url);
  await page.getByLabel('Open files').setInputFiles(pathOf(name));
  await page.getByRole('button', { name: `Instance: ${name}` }).waitFor();
  await page.waitForTimeout(1000);
  return page;
}

/** Clicks a button, and gives the time until the run's status reads as wanted. */
function timeUntilStatus(page: Page, button: string, wanted: string): Promise<number> {
  return page.getByRole('button', { name: button, exact: true }).evaluate(
    (element: HTMLElement, text) =>
      new Promise<number>((resolve) => {
        const status = document.querySelector('[aria-label="Run status"]') as Element;
        const start = performance.now();
        new MutationObserver(() => status.textContent === text && resolve(performance.now() - start)).observe(status, {
          attributes: true,
        });
        element.click();
      }),
    wanted,
  );
}

function sampleFrames(page: Page): Promise<{ frames: number[]; longTasks: number[] }> {
  return page.evaluate(async (duration) => {
    const longTasks: number[] = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration))).observe({
      type: 'longtask',
    });
    const times = [await new Promise<number>(requestAnimationFrame)];
    while (times[times.length - 1] - times[0] < duration) times.push(await new Promise<number>(requestAnimationFrame));
    return { frames: times.slice(1).map((time, index) => time - times[index]), longTasks };
  }, SAMPLE_MS);
}

async function setParameter(page: Page, name: string, value: number): Promise<void> {
  await page.getByRole('textbox', { name }).fill(String(value));
  await page.keyboard.press('Enter');
}

async function frameTimes(page: Page, name: string): Promise<void> {
  await setParameter(page, 'Restarts', 1000);
  await setParameter(page, 'Patience', 100);
  for (const speed of ['Infinity', '10', '1000']) {
    await page.getByLabel('Speed').selectOption(speed);
    const sample = sampleFrames(page);
    await press(page, 'Play');
    const { frames, longTasks } = await sample;
    await press(page, 'Pause');
    console.log(
      `${name}, speed ${speed}: frame p95 ${ms(percentile(frames, 0.95))}; tasks over 50 ms: ${longTasks.length}`,
    );
  }
}

const onStage = (picture: string) => async (page: Page, name: string) => {
  await press(page, `Enlarge ${picture}`);
  await frameTimes(page, `${name}, ${picture}`);
};

/** From a step to its neighbourhood on screen, on solutions along a run. */
async function surveys(page: Page, name: string): Promise<void> {
  await press(page, 'Enlarge Neighbourhood');
  const times: number[] = [];
  for (let round = 0; round < 10; round++) {
    await press(page, 'Run until');
    await press(page, 'Next uphill move accepted');
    await page.getByRole('table', { name: 'Moves' }).waitFor({ timeout: 120_000 });
    await page.waitForTimeout(500);
    const time = page.getByRole('button', { name: 'Step', exact: true }).evaluate(async (step: HTMLElement) => {
      const text = () => document.querySelector('[aria-label="Neighbourhood"]')?.textContent;
      const [before, start] = [text(), performance.now()];
      step.click();
      // A step that changes no route leaves the same counts, and is left out.
      while (performance.now() - start < 3000) {
        await new Promise(requestAnimationFrame);
        if (text() !== before && text()?.includes('PD-Shift')) return [performance.now() - start];
      }
      return [];
    });
    times.push(...(await time));
  }
  console.log(`${name}: the neighbourhood takes ${ms(percentile(times, 0.5))}, at worst ${ms(Math.max(...times))}`);
}

async function pauses(page: Page, name: string): Promise<void> {
  const times: number[] = [];
  for (let round = 0; round < 25; round++) {
    await press(page, 'Reset');
    await timeUntilStatus(page, 'Skip to end', 'Running');
    // The first rounds fall in the construction.
    await page.waitForTimeout(round * round * 3);
    times.push(await timeUntilStatus(page, 'Pause', 'Paused'));
  }
  console.log(`${name}: Pause takes ${ms(percentile(times, 0.5))}, at worst ${ms(Math.max(...times))}`);
}

async function throughput(page: Page, name: string, restarts: number, patience: number): Promise<void> {
  await setParameter(page, 'Restarts', restarts);
  await setParameter(page, 'Patience', patience);
  const seconds = (await timeUntilStatus(page, 'Skip to end', 'Finished')) / 1000;
  const steps = Number(await page.getByRole('slider', { name: 'Timeline' }).inputValue());
  const flags = ['--set', `k=${restarts}`, '--set', `msni=${patience}`, '--json'];
  const command = JSON.parse(
    execFileSync(process.execPath, [COMMAND, 'solve', pathOf(name), ...flags], { encoding: 'utf8', stdio: 'pipe' }),
  );
  const [inPage, onCommandLine] = [steps / seconds, command.steps / command.seconds];
  console.log(
    `${name}: ${inPage.toFixed(0)} steps/s in the page for ${seconds.toFixed(1)} s, ${((100 * inPage) / onCommandLine).toFixed(0)}% of the command line's`,
  );
}

async function seeks(page: Page, name: string): Promise<void> {
  await timeUntilStatus(page, 'Skip to end', 'Finished');
  const times = await page.getByRole('slider', { name: 'Timeline' }).evaluate(async (slider: HTMLInputElement) => {
    const taken: number[] = [];
    for (let round = 1; round <= 100; round++) {
      const step = Math.ceil(((round * 0.618034) % 1) * Number(slider.max));
      const start = performance.now();
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set?.call(slider, step);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      while (!slider.ariaValueText?.startsWith(`Step ${step} `)) await new Promise(requestAnimationFrame);
      taken.push(performance.now() - start);
    }
    return taken;
  });
  console.log(`${name}: a seek takes ${ms(percentile(times, 0.5))}, at worst ${ms(Math.max(...times))}`);
}

/** The page and its worker share one process. Linux only. */
async function memory(page: Page, name: string): Promise<void> {
  const session = await (page.context().browser() as Browser).newBrowserCDPSession();
  await setParameter(page, 'Restarts', 1000);
  await press(page, 'Skip to end');
  await page.waitForTimeout(MEMORY_MINUTES * 60_000);
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const [renderer] = processInfo.filter(({ type }) => type === 'renderer').sort((a, b) => b.cpuTime - a.cpuTime);
  const status = readFileSync(`/proc/${renderer.id}/status`, 'utf8');
  const megabytes = (field: string) => (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) / 1024).toFixed(0);
  const step = await page.getByRole('slider', { name: 'Timeline' }).inputValue();
  console.log(
    `${name}, step ${step}: the renderer holds ${megabytes('VmRSS')} MB, of which ${megabytes('RssAnon')} MB its own; peak ${megabytes('VmHWM')} MB`,
  );
}

type Measure = (page: Page, name: string) => Promise<void>;

const shortRun: Measure = (page, name) => throughput(page, name, 25, 6);

const PLANS: Record<string, [string, Measure][]> = {
  '--memory': [['lr1_10_1', memory]],
  '--short-run': Array(3).fill(['lr104', shortRun]),
  '--pictures': [
    ...['lr104', 'lr208', 'lr1_10_1'].map((name): [string, Measure] => [name, surveys]),
    ...['lr104', 'lr1_10_1'].flatMap((name) =>
      ['Map', 'Timetable', 'Neighbourhood', 'Curves'].map((picture): [string, Measure] => [name, onStage(picture)]),
    ),
  ],
  '': [
    ['lr104', frameTimes],
    ['lr1_10_1', frameTimes],
    ['lr1_10_1', pauses],
    ['lr104', shortRun],
    ['lr104', (page, name) => throughput(page, name, 100, 100)],
    ['lr1_10_1', (page, name) => throughput(page, name, 25, 6)],
    ['lr104', seeks],
    ['lr208', seeks],
  ],
};
const plan = PLANS[process.argv[2] ?? ''];

const server = await serveBuild();
const browser = await chromium.launch(launchOptions());
try {
  for (const [name, measure] of plan) {
    const page = await openPage(browser, server.url, name);
    await measure(page, name);
    await page.close();
  }
} finally {
  await browser.close();
  server.stop();
}
