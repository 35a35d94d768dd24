// Renews docs/screenshot.png from the current build.
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium';
import { serveBuild } from './serve-build';

const server = await serveBuild();
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5 });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await page.goto(server.url);
  for (const goal of ['Next restart', 'Next restart', 'Next uphill move accepted']) {
    await press('Run until');
    await press(goal);
    await page.getByRole('status', { name: 'Run status' }).getByText('Paused').waitFor();
  }
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: 'docs/screenshot.png' });
} finally {
  await browser.close();
  server.stop();
}
