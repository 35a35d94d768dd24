// Times the grading of 300 hand-ins in a zip, on the command line and in the page.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { launchOptions } from '../chromium';
import { dataPath } from '../public-data';
import { COMMAND, serveBuild } from '../serve-build';

const CLASS_SIZE = 300;

const handIn = JSON.parse(readFileSync('src/documents/fixtures/hand-in-v1.json', 'utf8'));
const solutionOf = (name: string) => readFileSync(dataPath('li-lim-solutions', `${name}.sol`), 'utf8');
const CASES = [
  {
    label: 'hand-ins of a challenge',
    instance: 'src/instances/challenges/share-the-ride.txt',
    fileOf: (name: string) => JSON.stringify({ ...handIn, name }),
  },
  ...['lr104', 'lr1_10_1'].map((name) => ({
    label: `solution files of ${name}`,
    instance: dataPath('li-lim', `${name}.txt`),
    fileOf: () => solutionOf(name),
  })),
];

async function seconds(work: () => unknown): Promise<string> {
  const began = performance.now();
  await work();
  return ((performance.now() - began) / 1000).toFixed(1);
}

const folder = mkdtempSync(join(tmpdir(), 'grading-'));
const server = await serveBuild();
const browser = await chromium.launch(launchOptions());
for (const { label, instance, fileOf } of CASES) {
  const zip = join(folder, 'class.zip');
  const names = Array.from({ length: CLASS_SIZE }, (_, index) => `Student ${index + 1}`);
  writeFileSync(zip, zipSync(Object.fromEntries(names.map((name) => [`${name}.txt`, strToU8(fileOf(name))]))));
  const command = await seconds(() => execFileSync(process.execPath, [COMMAND, 'grade', instance, zip]));
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.goto(server.url);
  await page.getByLabel('Open files').setInputFiles(instance);
  await page.getByRole('button', { name: /^Instance: (?!Market)/ }).waitFor();
  const inPage = await seconds(async () => {
    await page.getByLabel('Open files').setInputFiles(zip);
    await page.getByText(new RegExp(`${CLASS_SIZE} have valid routes. The (proved optimum|best known)`)).waitFor();
  });
  console.log(`${CLASS_SIZE} ${label}: ${command} s on the command line, ${inPage} s in the page`);
  await page.close();
}
await browser.close();
server.stop();
rmSync(folder, { recursive: true });
