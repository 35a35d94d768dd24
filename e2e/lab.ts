import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import axe from 'axe-core';
import { COMMAND, serveBuild } from '../scripts/serve-build';

export { expect };

/** The page, by the names that its users and their screen readers know. */
export class Lab {
  constructor(page) {
    this.page = page;
    this.status = page.getByRole('status', { name: 'Run status' });
    this.best = page.getByRole('region', { name: 'Best solution' });
    // Without the proof, whose words depend on the time that it has had.
    this.figures = this.best.locator('> p');
    this.narration = page.getByRole('region', { name: 'What happened' });
    // Without the acceptance curve, which loads on first use and repeats the sentence's figures.
    this.told = this.narration.locator('p, [aria-label="Routes before and after"]');
    this.timeline = page.getByRole('slider', { name: 'Timeline' });
    this.map = page.getByRole('region', { name: 'Map', exact: true });
    this.alert = page.getByRole('alert');
  }

  async visit(address = '') {
    await this.page.goto(`./${address}`);
    await expect(this.page.getByRole('heading', { name: 'PDPTW Lab' })).toBeVisible();
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  press(name) {
    return this.button(name).click();
  }

  /** Takes paths, or `{ name, text }` for a file made on the spot. */
  open(...files) {
    const inputs = files.map((file) =>
      file.name ? { name: file.name, mimeType: 'text/plain', buffer: Buffer.from(file.text) } : file,
    );
    return this.page.getByLabel('Open files').setInputFiles(inputs);
  }

  async set(label, value) {
    const field = this.page.getByRole('textbox', { name: label });
    await field.fill(String(value));
    await field.press('Enter');
  }

  async step() {
    return Number(await this.timeline.inputValue());
  }

  async finish() {
    await this.press('Skip to end');
    await expect(this.status).toHaveText('Finished', { timeout: 60_000 });
  }

  /** What axe finds on the page as it is now, of any severity. */
  async axeFindings() {
    if (await this.page.evaluate(() => !globalThis.axe)) await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }

  /** The map's pixels. */
  picture() {
    return this.map.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  }
}

/** Every test fails on an uncaught error, and on a request to another host that it has not intercepted. */
async function withGuardedLab(page, use) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.context().route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => {
      faults.push(`request to ${route.request().url()}`);
      return route.abort();
    },
  );
  // A city asks for its street map, and must do without.
  await page.context().route('https://tile.openstreetmap.org/**', (route) => route.abort());
  await use(new Lab(page));
  expect(faults).toEqual([]);
}

export const test = base.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await serveBuild();
      await use(server);
      server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server.url),
  lab: ({ page }, use) => withGuardedLab(page, use),
  // Another browser, to open links in: the sender's own shows its saved work first, which can pass for the link.
  recipient: async ({ browser }, use) => {
    const page = await browser.newPage();
    await withGuardedLab(page, use);
    await page.close();
  },
});

/** A path in the public data. Skips the test, visibly, when PDPTW_DATA is not set. */
export function dataPath(...parts) {
  test.skip(!process.env.PDPTW_DATA, 'PDPTW_DATA is not set');
  return join(process.env.PDPTW_DATA, ...parts);
}

export const examplePath = (id) => join('src', 'instances', 'examples', `${id}.txt`);

export const commandJson = (...args) =>
  JSON.parse(execFileSync(process.execPath, [COMMAND, ...args, '--json'], { encoding: 'utf8' }));

export const twoDecimals = (value) =>
  value.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
