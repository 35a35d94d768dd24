import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { expect, test } from './lab';
import { tour } from './tour';

const SUB_PATH = '/course/2026/pdptw/';
const policy = /^default-src .*$/m.exec(readFileSync('docs/hosting.md', 'utf8'))[0];

/** A course page: plain files under a sub-path, with the policy that the manual gives. */
async function courseSite() {
  const files = sirv('dist/app', { dev: true });
  const server = createServer((request, response) => {
    response.setHeader('content-security-policy', policy);
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, stop };
}

test.describe('on a course page', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit everything works with no network, under a sub-path and a strict policy', async ({
    lab,
    page,
  }) => {
    const site = await courseSite();
    const violations = [];
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && violations.push(message.text()));
    try {
      await page.goto(site.url);
      await lab.press('Step');
      await expect(lab.status).toHaveText('Paused');
      await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    } finally {
      site.stop();
    }
    await page.reload();
    await tour(lab, () => {});
    // Only HiGHS can raise the bound this far, so its WebAssembly has loaded.
    await page.goto(`${site.url}#/watch?lesson=how-do-we-know&page=3`);
    await expect(page.getByRole('region', { name: 'Proof' })).toContainText(/more than \d\.\d% shorter/);
    expect(violations).toEqual([]);
  });
});

test('the first picture takes at most 250 kB of gzipped JavaScript, the worker included', async ({
  lab,
  page,
  context,
}) => {
  const scripts = new Set();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname));
  await lab.visit();
  await expect(lab.map.locator('canvas')).toBeVisible();
  await lab.press('Step');
  await expect(lab.status).toHaveText('Paused');
  for (const worker of page.workers()) scripts.add(new URL(worker.url()).pathname);
  const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
  console.log(`JavaScript up to the first step: ${(bytes / 1000).toFixed(0)} kB gzipped`);
  expect(bytes).toBeLessThanOrEqual(250_000);
});
