// Times the opening of large files in the page. Usage: tsx scripts/bench/files.ts (memory is read on Linux only)
import {
  appendFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { type Browser, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../chromium';
import { serveBuild } from '../serve-build';

/** Time for the instance to be saved, which is part of its cost in memory. */
const SETTLE_MS = 4000;

/** In Sartori & Buriol's layout, with two-digit minutes. */
function writeCity(path: string, tasks: number): string {
  const half = tasks / 2;
  const nodes = Array.from({ length: tasks + 1 }, (_, id) => {
    const place = `${41.3 + ((id * 37) % 1009) / 5000} ${2.1 + ((id * 91) % 997) / 5000}`;
    if (id === 0) return `0 ${place} 0 0 480 0 0 0`;
    return id <= half ? `${id} ${place} 5 0 400 5 0 ${id + half}` : `${id} ${place} -5 0 400 5 ${id - half} 0`;
  });
  writeFileSync(
    path,
    `NAME: city\nSIZE: ${tasks + 1}\nROUTE-TIME: 480\nCAPACITY: 100\nNODES\n${nodes.join('\n')}\nEDGES\n`,
  );
  for (const from of nodes.keys())
    appendFileSync(path, `${nodes.map((_, to) => (to === from ? 0 : 10 + ((from * 7 + to * 13) % 50))).join(' ')}\n`);
  appendFileSync(path, 'EOF\n');
  return path;
}

/** The most that a page's process, with its workers, has held. */
async function peakMegabytes(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type, id }) => type === 'renderer' && existsSync(`/proc/${id}/status`))
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024);
  return Math.max(0, ...peaks);
}

/** From the choice of the file to the frame that shows the instance or the refusal. */
function watchOpening(page: Page): Promise<number> {
  return page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        const name = () => document.querySelector('.instance-picker')?.textContent;
        const before = name();
        const follow = (start: number) =>
          name() !== before || document.querySelector('[role="alert"]')
            ? resolve(performance.now() - start)
            : requestAnimationFrame(() => follow(start));
        addEventListener('change', () => follow(performance.now()), { capture: true });
      }),
  );
}

async function measure(url: string, path: string): Promise<void> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.route('https://**', (route) => route.abort());
    // tsx wraps named functions in this helper, also those that run in the page.
    await page.addInitScript('globalThis.__name = (f) => f');
    await page.goto(url);
    await page.waitForTimeout(1000);
    const [elapsed] = await Promise.all([watchOpening(page), page.getByLabel('Open files').setInputFiles(path)]);
    await page.waitForTimeout(SETTLE_MS);
    const [refusal = 'opened'] = await page.getByRole('alert').locator('p').allTextContents();
    const size = (statSync(path).size / 2 ** 20).toFixed(1);
    const peak = (await peakMegabytes(browser)).toFixed(0);
    console.log(`${basename(path)}, ${size} MB: ${(elapsed / 1000).toFixed(2)} s, peak ${peak} MB: ${refusal}`);
  } finally {
    await browser.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'pdptw-files-'));
const server = await serveBuild();
try {
  const tooLarge = writeCity(join(folder, 'too-large.txt'), 2);
  truncateSync(tooLarge, 201 * 2 ** 20);
  const paths = [
    ...(process.env.PDPTW_DATA ? [join(process.env.PDPTW_DATA, 'road', 'poa-n1000-1.txt')] : []),
    writeCity(join(folder, 'city-5000.txt'), 5000),
    writeCity(join(folder, 'city-6002.txt'), 6002),
    tooLarge,
  ];
  for (const path of paths) await measure(server.url, path);
} finally {
  server.stop();
  rmSync(folder, { recursive: true });
}
