import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import released from '../documents/fixtures/released/class.json';
import { runInProcess } from '../testing/command';

const LESSON = 'src/documents/fixtures/lesson-v1-ids.json';

test.each([
  ['first', [LESSON]],
  ['among the hand-ins', ['src/instances/challenges/share-the-ride.txt', LESSON]],
])('a lesson that is given %s is the key for a Moodle zip and a late file', async (_, task) => {
  const folder = mkdtempSync(join(tmpdir(), 'grade-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [zip, late] = [join(folder, 'moodle.zip'), join(folder, 'late.json')];
  const files = {
    'Student 2_101_assignsubmission_file/a.json': strToU8(JSON.stringify({ ...released.handIn, name: 'Student 2' })),
    'Bo Ek_102_assignsubmission_file/routes.txt': strToU8('Route 1 : 2 5 3 1 6 4'),
  };
  writeFileSync(zip, zipSync(files));
  writeFileSync(late, readFileSync('src/documents/fixtures/hand-in-v1-ids.json'));
  const { stdout } = await runInProcess(['grade', ...task, zip, late, '--json', '--time-limit', '0.01']);
  expect(JSON.parse(stdout)).toMatchObject({
    key: `The key is from ${LESSON}.`,
    handIns: [
      { name: 'Bo Ek', rank: 1 },
      { name: 'Student 2', selfReportedRight: 2, counts: true },
      { name: 'Student 2', selfReportedRight: 1, counts: false },
    ],
  });
});
