// Measures the export of ten-second animations at 960×540. Usage: tsx scripts/bench/animation.ts [FOLDER for the files]
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../chromium';
import { dataPath } from '../public-data';
import { serveBuild } from '../serve-build';

const PATIENCE_MS = 300_000;

/** The stretch, and for steps of one's own how many there are before the end. */
const CASES = [['The whole run'], ['The last few steps'], ['Other steps', 85]] as const;

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).click();

async function timed(action: () => Promise<unknown>): Promise<string> {
  const start = performance.now();
  await action();
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

async function save(page: Page, label: string): Promise<string> {
  const downloading = page.waitForEvent('download');
  const time = await timed(() => Promise.all([downloading, press(page, /^Save (GIF|MP4|WebM)/)]));
  const download = await downloading;
  const format = download.suggestedFilename().split('.').at(-1);
  if (process.argv[2]) await download.saveAs(join(process.argv[2], `${label}.${format}`));
  return `${format} ${time}, ${(statSync(await download.path()).size / 1e6).toFixed(1)} MB`;
}

async function measure(page: Page, name: string): Promise<void> {
  await page.getByLabel('Open files').setInputFiles(dataPath('li-lim', `${name}.txt`));
  await page.getByRole('button', { name: `Instance: ${name}` }).waitFor();
  await press(page, 'Skip to end');
  console.log(`${name}: the run takes ${await timed(() => page.getByText('Finished', { exact: true }).waitFor())}`);
  for (const [stretch, steps] of CASES) {
    await press(page, 'Export');
    const replay = await timed(async () => {
      await press(page, /^Animation/);
      await page.getByLabel('Stretch', { exact: true }).selectOption(stretch);
      const last = Number(await page.getByLabel('To step').inputValue());
      if (steps) await page.getByLabel('From step').fill(String(last - steps));
      await page.getByLabel('Length', { exact: true }).selectOption('10');
      await page.getByRole('img', { name: 'Preview of the animation' }).waitFor();
    });
    const gif = await save(page, `${name} ${stretch}`);
    await page.getByLabel('Format').selectOption({ index: 1 });
    await page.getByLabel('Size').selectOption('960');
    console.log(
      `  ${steps ? `${steps} steps` : stretch}: preview ${replay}; ${gif}; ${await save(page, `${name} ${stretch}`)}`,
    );
    await press(page, 'Close');
  }
}

const server = await serveBuild();
const browser = await chromium.launch(launchOptions());
try {
  for (const name of ['lr104', 'lr1_10_1']) {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(server.url);
    await measure(page, name);
    await page.close();
  }
} finally {
  await browser.close();
  server.stop();
}
