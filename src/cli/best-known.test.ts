import { expect, test } from 'vitest';
import { runInProcess } from '../testing/command';
import { dataPath, describeWithData } from '../testing/public-data';

const files = (name) => [dataPath('road', `${name}.txt`), dataPath('road-solutions', `${name}.sol`)];

describeWithData('a record in the command line', () => {
  test('routes that were the record once are behind it, and it is dated by its table', async () => {
    const { stdout } = await runInProcess(['check', ...files('poa-n1000-1')]);
    expect(stdout).toMatch(/Best known: .* gap: \+.*\n {2}Recorded by Sartori & Buriol, as of 2026-10-09\./);
    const { bestKnown } = JSON.parse((await runInProcess(['check', ...files('poa-n1000-1'), '--json'])).stdout);
    expect(bestKnown).toMatchObject({ foundBy: null, date: null, asOf: '2026-10-09' });
  });

  test('grades name the date of the record that their gaps are to', async () => {
    const { stdout } = await runInProcess(['grade', ...files('bar-n100-1')]);
    expect(stdout).toContain('That is the record found 2023-04-06.');
  });
});
