import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { expect, Lab, test } from './lab';
import { tour } from './tour';

const SUB_PATH = '/course/2026/pdptw/';
const [appPolicy, handoutPolicy] = readFileSync('docs/hosting.md', 'utf8').match(/^default-src .*$/gm);
const TILES = 'https://tile.openstreetmap.org/**';

/** A course page: plain files under a sub-path, with the policy that the manual gives. */
async function courseSite(folder = 'dist/app', policy = appPolicy) {
  const files = sirv(folder, { dev: true });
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

function policyViolations(page) {
  const violations = [];
  page.on('console', (message) => /Content Security Policy/i.test(message.text()) && violations.push(message.text()));
  return violations;
}

async function expectLicences(lab) {
  await lab.press('Help');
  await lab.press('Licences');
  const list = lab.page.getByRole('dialog', { name: 'Licences' });
  await list.getByText('@fontsource-variable/inter').click();
  await expect(list.getByText('SIL OPEN FONT LICENSE')).toBeVisible();
  for (const _ of ['Licences', 'Help']) await lab.page.keyboard.press('Escape');
}

/** Only HiGHS can raise the bound this far, so its WebAssembly has loaded. */
async function expectProof(page, address) {
  await page.goto(`${address}#/watch?lesson=how-do-we-know&page=3`);
  await expect(page.getByRole('region', { name: 'Proof' })).toContainText(/more than \d\.\d% shorter/);
}

/** Of a run on an instance that has a street map. */
async function saveHandout(lab) {
  const stops = ['depot,,52.1,5.1,0', 'pickup,A,52.2,5.2,1', 'delivery,A,52.3,5.1,-1'];
  await lab.visit();
  await lab.open({ name: 'town.csv', text: ['type,request,latitude,longitude,demand', ...stops].join('\n') });
  await lab.page.getByLabel('Speed (km/h)').fill('20');
  await lab.set('Vehicle capacity', 10);
  await expect(lab.button('Instance: town')).toBeVisible();
  await lab.press('Share');
  const [download] = await Promise.all([lab.page.waitForEvent('download'), lab.press('Save as a web page')]);
  const path = test.info().outputPath('town.html');
  await download.saveAs(path);
  return path;
}

/** The Referer of each request to OpenStreetMap, none of which leaves the browser. */
async function tileRequests(page) {
  const referers = [];
  await page.route(TILES, (route) => {
    referers.push(route.request().headers().referer);
    return route.abort();
  });
  return referers;
}

test('a handout on disk asks OpenStreetMap for nothing, says why, and shows its licences', async ({ lab, browser }) => {
  const path = await saveHandout(lab);
  const page = await (await browser.newContext({ offline: true })).newPage();
  const [reader, referers] = [new Lab(page), await tileRequests(page)];
  await page.goto(pathToFileURL(path).href);
  await reader.press('Tiles…');
  await reader.press('Use OpenStreetMap');
  await expect(reader.alert).toContainText('a page opened from disk');
  await reader.press('Close');
  await expectLicences(reader);
  expect(referers).toEqual([]);
  await page.context().close();
});

test('a hosted handout works under the manual’s policy, and shares its address without the token', async ({
  lab,
  recipient,
}) => {
  test.slow();
  const site = await courseSite(dirname(await saveHandout(lab)), handoutPolicy);
  const { page } = recipient;
  const [violations, referers] = [policyViolations(page), await tileRequests(page)];
  const address = `${site.url}town.html?file=/12/lab.html`;
  try {
    await page.goto(`${address}&token=s3cr3t`);
    await recipient.finish();
    await expect.poll(() => referers[0]).toBe(new URL('/', site.url).href);
    expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toContain('loaded');
    await recipient.press('Share');
    await expect(page.getByRole('dialog')).toContainText('Left out of the link: “token”.');
    expect(await page.getByLabel('Link to this moment').inputValue()).toContain(`${address}#/watch?run=`);
    await expectProof(page, address);
    await page.goto(`${address}&embed`);
    await expect(page.getByRole('link', { name: 'Open the full app' })).toHaveAttribute('href', /lab\.html(#|$)/);
  } finally {
    site.stop();
  }
  expect(violations).toEqual([]);
});

test('the licences cover the service worker, and lie beside the command too', () => {
  const list = readFileSync('dist/app/licences.md', 'utf8');
  const parts = [...readFileSync('dist/app/sw.js', 'utf8').matchAll(/workbox:([a-z-]+):\d/g)];
  expect(parts).not.toEqual([]);
  for (const [, part] of parts) expect(list).toContain(`## workbox-${part} `);
  expect(readFileSync('dist/cli/licences.md', 'utf8')).toBe(list);
});

test.describe('on a course page', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit everything works with no network, under a sub-path and a strict policy', async ({
    lab,
    page,
  }) => {
    const site = await courseSite();
    const violations = policyViolations(page);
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
    await expectProof(page, site.url);
    await expectLicences(lab);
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
