import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import released from '../documents/fixtures/released/class.json';
import { identityOf, writeHandIn } from '../documents/hand-in';
import { instanceToJson } from '../formats/instance/json';
import { withObjective } from '../model/objective';
import { runInProcess } from '../testing/command';
import { instanceOf } from '../testing/instances';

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

test.each([
  [[], 'vehicles', ['One', 64, 0], ['Two', 44, null]],
  [['--objective', 'distance'], 'distance', ['Two', 44, 0], ['One', 64, 45.45]],
  [['--vehicle-cost', '50'], 'distance', ['One', 114, 0], ['Two', 144, 26.32]],
])('with %j, routes that were planned for any objective rank by the teacher’s', async (flags, objective, ...rows) => {
  const folder = mkdtempSync(join(tmpdir(), 'grade-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // The windows make a single vehicle cross the depot twice more.
  const east = [
    { x: 10, y: 0, late: 10 },
    { x: 11, y: 0, early: 60 },
  ];
  const west = [
    { x: -10, y: 0, late: 30 },
    { x: -11, y: 0, late: 40 },
  ];
  const instance = instanceOf([east, west], { depot: { x: 0, y: 0 } });
  const handIn = (name, planned, routes) =>
    writeHandIn({ name, instance: { name: 'Task', ...identityOf(planned) }, routes });
  writeFileSync(join(folder, 'task.json'), JSON.stringify(instanceToJson(instance, 'Task')));
  writeFileSync(join(folder, 'a.json'), handIn('One', instance, [[1, 3, 4, 2]]));
  writeFileSync(
    join(folder, 'b.json'),
    handIn('Two', withObjective(instance, 'distance', 3), [
      [1, 2],
      [3, 4],
    ]),
  );
  const json = JSON.parse(
    (await runInProcess(['grade', join(folder, 'task.json'), folder, '--json', ...flags])).stdout,
  );
  expect(json).toMatchObject({ objective, gapTo: { kind: 'optimum', cost: rows[0][1] } });
  expect(json.handIns.map(({ name, cost, gapPercent }) => [name, cost, gapPercent])).toEqual(rows);
});
