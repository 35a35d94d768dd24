// The longest task of the main thread while a lesson is opened, previewed or shared, against a target of 50 ms.
// Usage: tsx scripts/bench/lessons.ts [NAME…]
import { readdirSync } from 'node:fs';
import { type Browser, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../chromium';
import { serveBuild } from '../serve-build';

const SETTLING_MS = 500;

/** A teacher's own, whose search takes seconds. */
const OWN_LESSON = {
  format: 'pdptw-lab-lesson',
  version: 1,
  title: 'A long search',
  instance: 'rush-hour',
  algorithm: 'li-lim',
  settings: { seed: 1, k: 20, msni: 20 },
  pages: [
    { title: 'The start', text: '{vehicles} vehicles.', until: 1 },
    { title: 'The end', text: '{bestVehicles} vehicles.', until: 'end' },
  ],
};

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds: on the clock, and of processor time. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const lessonTitled = (page: Page, title: string) =>
  page.getByRole('region', { name: 'Lesson', exact: true }).getByRole('heading', { name: title }).first();

/** On a busy machine, only the processor time says anything. */
async function measure(browser: Browser, page: Page, label: string, action: () => Promise<unknown>): Promise<void> {
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await action();
  await page.waitForTimeout(SETTLING_MS);
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const threads = events.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = events.filter(
    ({ name, pid, tid }) => name === 'RunTask' && threads.some((thread) => thread.pid === pid && thread.tid === tid),
  );
  const longest = (key: 'dur' | 'tdur') =>
    (tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000).toFixed(0);
  console.log(`${label}: longest task ${longest('dur')} ms, or ${longest('tdur')} ms of processor time`);
}

async function freshPage(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
  await page.goto(url);
  await button(page, 'Lessons').waitFor();
  await page.waitForTimeout(SETTLING_MS);
  return page;
}

async function bundledLesson(browser: Browser, url: string, name: string): Promise<void> {
  const page = await freshPage(browser, url);
  await measure(browser, page, `Opening ${name}`, async () => {
    await page.goto(`${url}#/watch?lesson=${name}`);
    await lessonTitled(page, '').waitFor();
  });
  await page.close();
}

async function ownLesson(browser: Browser, url: string): Promise<void> {
  const page = await freshPage(browser, url);
  const file = { name: 'own.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(OWN_LESSON)) };
  await measure(browser, page, 'Opening a teacher’s own', async () => {
    await page.getByLabel('Open files').setInputFiles(file);
    await lessonTitled(page, OWN_LESSON.title).waitFor();
  });
  await button(page, 'Lessons').click();
  await button(page, 'Start from a copy').click();
  await measure(browser, page, 'Editing a copy', async () => {
    await button(page, 'Temperature').click();
    await button(page, 'Preview').waitFor();
  });
  await measure(browser, page, 'Sharing it', async () => {
    await button(page, 'Share').click();
    await button(page, 'Save as a file').waitFor();
  });
  await page.keyboard.press('Escape');
  await measure(browser, page, 'Previewing it', async () => {
    await button(page, 'Preview').click();
    await lessonTitled(page, 'Preview').waitFor();
  });
  await page.close();
}

const bundled = readdirSync('src/lessons/data').map((file) => file.replace(/^\d+-|\.json$/g, ''));
const names = process.argv.length > 2 ? process.argv.slice(2) : bundled;
const server = await serveBuild();
const browser = await chromium.launch(launchOptions());
try {
  for (const name of names) await bundledLesson(browser, server.url, name);
  await ownLesson(browser, server.url);
} finally {
  await browser.close();
  server.stop();
}
