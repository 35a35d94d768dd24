// The library as a user gets it: packed, and unpacked into another project.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { commandJson, examplePath, expect, test } from './lab';

const town = examplePath('market-town');
const PROGRAM = `
import * as lab from 'pdptw-lab';
const instance = lab.readInstance(${JSON.stringify(readFileSync(town, 'utf8'))});
const { routes } = await lab.solve(instance, { algorithm: 'lns', settings: { iterations: 300 }, seed: 2 });
// This proof needs HiGHS.
const { optimal } = await lab.bound(instance, { timeLimit: 60 });
export const report = [Object.keys(lab).sort(), routes, lab.check(instance, routes).feasible, optimal];
`;
const MISUSE = `
// @ts-expect-error
lab.solve(instance, { seed: 'two' });
`;

test('the packed library runs in Node, has types that stand alone, and is bundled for a browser', async ({ page }) => {
  const root = mkdtempSync(join(tmpdir(), 'pdptw-user-'));
  const run = (command) => execSync(command, { cwd: root, encoding: 'utf8' });
  const files = {
    'package.json': '{ "type": "module" }',
    'main.js': `${PROGRAM}console.log(JSON.stringify(report));`,
    'typed.ts': PROGRAM + MISUSE,
    'index.html': '<script type="module" src="main.js"></script>',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022'], types: [], noEmit: true },
    }),
  };
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
    // Some versions of npm run `prepare` whatever they are told, so a copy without scripts is packed.
    const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
    cpSync('dist/cli', join(root, 'source/dist/cli'), { recursive: true });
    writeFileSync(join(root, 'source/package.json'), JSON.stringify(manifest));
    const tarball = run('npm pack ./source --silent --offline').trim();
    mkdirSync(join(root, 'node_modules/pdptw-lab'), { recursive: true });
    run(`tar -xzf ${tarball} --strip-components=1 -C node_modules/pdptw-lab`);
    // Without React, which the library must not need.
    for (const name of Object.keys(manifest.dependencies).filter((each) => !each.includes('react'))) {
      mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
      symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction');
    }

    const { routes } = commandJson('solve', town, '--algorithm', 'lns', '--set', 'iterations=300', '--seed', '2');
    const expected = [['bound', 'check', 'readInstance', 'solve'], routes, true, true];
    expect(JSON.parse(run('node main.js'))).toEqual(expected);
    expect(run(`"${resolve('node_modules/.bin/tsc')}"`)).toBe('');

    const config = { root, configFile: false, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } };
    await build(config);
    const server = await preview(config);
    const printed = page.waitForEvent('console', { predicate: (message) => message.type() === 'log', timeout: 70_000 });
    await page.goto(server.resolvedUrls.local[0]);
    expect(JSON.parse((await printed.finally(() => server.close())).text())).toEqual(expected);
  } finally {
    rmSync(root, { recursive: true });
  }
});
