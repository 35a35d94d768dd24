import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { writeResults, writeText } from './output-files';

vi.mock('node:fs', { spy: true });
const real = await vi.importActual('node:fs');

let folder = '';
const at = (name) => join(folder, name);
const read = (name) => fs.readFileSync(at(name), 'utf8');
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'pdptw-output-'));
  vi.stubEnv('TMPDIR', folder);
  fs.writeFileSync(at('plan'), 'yesterday');
});
afterEach(() => {
  vi.unstubAllEnvs();
  fs.rmSync(folder, { recursive: true });
});

function fillDiskDuringNextWrite() {
  fs.writeFileSync.mockImplementationOnce((file, text) => {
    real.writeFileSync(file, text.slice(0, 3));
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  });
}

it.each([false, true])('a write that fails leaves the earlier file whole; with a second name: %s', (isLinked) => {
  if (isLinked) fs.linkSync(at('plan'), at('twin'));
  const before = fs.readdirSync(folder);
  fillDiskDuringNextWrite();
  expect(() => writeText(at('plan'), 'today')).toThrow(/plan: The disk is full/);
  expect([read('plan'), fs.readdirSync(folder)]).toEqual(['yesterday', before]);
});

it('keeps permissions, and writes through links of either kind', () => {
  fs.chmodSync(at('plan'), 0o660);
  for (const target of ['plan', 'new']) {
    fs.symlinkSync(target, at(`to-${target}`));
    writeText(at(`to-${target}`), 'today');
    expect([read(target), fs.readlinkSync(at(`to-${target}`))]).toEqual(['today', target]);
  }
  expect(fs.statSync(at('plan')).mode & 0o777).toBe(0o660);
  fs.linkSync(at('plan'), at('twin'));
  writeText(at('twin'), 'now');
  expect(read('plan')).toBe('now');
});

it('saves a result elsewhere if it must, and still writes the next', () => {
  fillDiskDuringNextWrite();
  expect(() => writeResults([at('plan'), () => 'routes'], [at('day'), () => 'times'])).toThrow(
    /The disk is full. The result is in .*-plan instead/,
  );
  expect(fs.readdirSync(folder).sort().map(read)).toEqual(['times', 'routes', 'yesterday']);
});
