import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { readSolution } from '../formats';
import { checkSolution } from '../model/checker';
import { addConvert } from './convert';
import { loadInstance, loadInstances } from './files';
import { addGenerate } from './generate';

let folder = '';
const at = (file) => join(folder, file);
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'pdptw-'));
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => rmSync(folder, { recursive: true }));

function run(...words) {
  const program = new Command().exitOverride();
  for (const add of [addConvert, addGenerate]) add(program);
  program.parse(words, { from: 'user' });
}

it('generate writes an instance and its proof, which a folder or a zip then holds', () => {
  run('generate', '--class', 'lrc2', '--size', '20', '--out', at('a.txt'));
  const instance = loadInstance(at('a.txt'));
  expect(checkSolution(instance, readSolution(readFileSync(at('a.sol')), instance).solution).feasible).toBe(true);
  writeFileSync(at('b.zip'), zipSync({ 'b.txt': readFileSync(at('a.txt')) }));
  expect(loadInstances(folder).map((loaded) => loaded.instance)).toEqual([instance, instance]);
  expect(() => loadInstance(folder)).toThrow(/holds 2 instances/);
});

it('convert asks for what a table lacks, and refuses to lose data or to overwrite its input', () => {
  writeFileSync(at('a.csv'), 'from lat,from lon,to lat,to lon\n52.1,5.1,52.2,5.2\n');
  const flags = ['--capacity', '5', '--depot', '52,5,08:00,17:00', '--speed', '30'];
  expect(() => run('convert', at('a.csv'))).toThrow(/Add --capacity and --depot and --speed/);
  expect(() => run('convert', at('a.csv'), at('a.txt'), ...flags)).toThrow(/would lose the speed, latitude/);
  expect(existsSync(at('a.txt'))).toBe(false);
  expect(() => run('convert', at('a.csv'), at('a.csv'), ...flags)).toThrow(/would be overwritten/);
  run('convert', at('a.csv'), '--out', at('a.json'), ...flags);
  expect(loadInstance(at('a.json')).stops[0]).toMatchObject({ x: 5, y: 52, early: 480, late: 1020 });
});
