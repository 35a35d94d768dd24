// Runs each algorithm to its end in Chromium, and opens the link to that moment in Firefox over WebDriver BiDi.
// Usage: npm run check-firefox [-- FOLDER], where FOLDER gets screenshots.
import { chromium } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { launchOptions, onPath } from './chromium';
import { serveBuild } from './serve-build';

const CASES = [
  { example: 'Rush hour', algorithm: 'li-lim' },
  { example: 'Rush hour', algorithm: 'lns' },
  { example: 'Synthetic city', algorithm: 'li-lim' },
  { example: 'Synthetic city', algorithm: 'lns' },
];
const PATIENCE_MS = 180_000;

/** Runs in either browser. It leaves out the proof, which depends on the time that it has had. */
const readScreen = () =>
  [...document.querySelectorAll('.best-solution > p, [aria-label="Playback"]')]
    .map((part) => part.textContent)
    .join(' ') + (document.querySelector('.notices')?.textContent ?? '');

const executablePath = process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox');
if (!executablePath) throw new Error('No Firefox was found. Install one, or set FIREFOX_PATH.');

const server = await serveBuild();
const sender = await chromium.launch(launchOptions());
// Offline mode leaves loopback open, and keeps map tiles and Firefox's own services off the network.
const receiver = await puppeteer.launch({ browser: 'firefox', executablePath, args: ['--offline'] });
try {
  console.log(`Chromium ${sender.version()} → ${await receiver.version()}`);
  for (const { example, algorithm } of CASES) {
    const page = await sender.newPage();
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await page.goto(server.url);
    await page.getByRole('button', { name: /^Instance:/ }).click();
    await page.getByRole('button', { name: example }).click();
    await page.getByRole('button', { name: `Instance: ${example}` }).waitFor();
    await page.getByLabel('Algorithm').selectOption(algorithm);
    await page.getByRole('button', { name: 'Skip to end' }).click();
    await page.getByText('Finished', { exact: true }).waitFor({ timeout: PATIENCE_MS });
    const sent = await page.evaluate(readScreen);
    await page.getByRole('button', { name: 'Share' }).click();
    const link = await page.getByLabel('Link to this moment').inputValue();
    await page.close();

    // With shared storage, the finished run of the case before would be restored first, and read as this one.
    const context = await receiver.createBrowserContext();
    const tab = await context.newPage();
    await tab.setViewport({ width: 1280, height: 720 });
    await tab.goto(link);
    await tab.waitForSelector('[data-status="Finished"]', { timeout: PATIENCE_MS });
    await new Promise((resolve) => setTimeout(resolve, 500));
    const received = await tab.evaluate(readScreen);
    if (process.argv[2]) await tab.screenshot({ path: `${process.argv[2]}/firefox-${algorithm}.png` });
    await context.close();
    console.log(`${example}, ${algorithm}: ${sent === received ? 'the same' : `DIFFERENT\n${sent}\n${received}`}`);
    if (sent !== received) process.exitCode = 1;
  }
} finally {
  await receiver.close();
  await sender.close();
  server.stop();
}
