import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test.skipIf(process.platform === 'win32')('the manual’s command publishes a site, and then updates it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pdptw-site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const [, commands] = /```sh\nnpm install.*\n([^`]+)```/.exec(readFileSync('docs/hosting.md', 'utf8'));
  const site = join(folder, 'site/course/pdptw');
  for (const release of ['1', '2', '3']) {
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
    for (const file of ['index.html', `assets/${release}.js`]) write(`dist/app/${file}`, release);
    execSync(commands.replaceAll('/your/site', 'site'), { cwd: folder });
    expect(readFileSync(join(site, 'index.html'), 'utf8')).toBe(release);
    if (release === '1') write('site/course/pdptw/data/lc101.txt', 'the teacher’s');
  }
  expect(readdirSync(site, { recursive: true }).sort().join(' ')).toBe(
    'assets assets/1.js assets/2.js assets/3.js data data/lc101.txt index.html',
  );
});
