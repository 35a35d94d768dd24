// The fixtures were made by the release at 78a173a, but thaws.json by 4f734e6, regions.json by a939dfb, teamwork.json by
// 5f3774e and lateness.json by 9599c06. They never change: a failure here breaks users' stored runs.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { plannedRuns } from '../experiments/definition';
import { resultRows } from '../experiments/results';
import { instanceFromJson } from '../formats/instance/json';
import { examples } from '../instances/examples';
import { rehearse } from '../lessons/rehearsal';
import { goalOf } from '../run/moment';
import { Run } from '../run/run';
import { scriptFromJson } from '../run/script-json';
import { solve } from '../run/solve';
import { algorithms } from '../solver/algorithms';
import { randomInstance } from '../testing/instances';
import { definitionFromJson } from './experiment-file';
import defaults from './fixtures/released/defaults.json';
import experiments from './fixtures/released/experiments.json';
import lateness from './fixtures/released/lateness.json';
import lessons from './fixtures/released/lessons.json';
import links from './fixtures/released/links.json';
import regions from './fixtures/released/regions.json';
import teamwork from './fixtures/released/teamwork.json';
import thaws from './fixtures/released/thaws.json';
import { lessonFromJson } from './lesson-file';
import { decodeRun } from './link-code';
import { unpackInstance } from './packed-instance';
import { readProject } from './project-file';
import { runOf } from './saved-work';
import { solutionFingerprint } from './shared-run';

const instanceOf = (reference) =>
  examples.find(({ id }) => id === reference)?.build() ?? instanceFromJson(reference).instance;

function replay(instance, script, moment) {
  const run = new Run(instance, script);
  run.advance(goalOf(moment));
  return run.frame();
}

describe('what the first release stored replays to the same routes', () => {
  test.each(links)('a link: $what', ({ code }) => {
    const shared = decodeRun(code);
    const instance = instanceOf(shared.instance);
    const frame = replay(instance, scriptFromJson(shared.script, instance), shared);
    expect([frame.step, solutionFingerprint(frame)]).toEqual([shared.step, shared.fingerprint]);
  });

  test('a project with runs of both algorithms', () => {
    const { instances } = readProject(readFileSync(new URL('./fixtures/released/project.json', import.meta.url)));
    expect(instances.map(({ work }) => work.script.algorithm)).toEqual(['li-lim', 'lns', 'lns']);
    for (const { instance: packed, work } of instances) {
      const instance = unpackInstance(packed);
      const { tick, ending, current, best } = work.moment;
      const frame = replay(instance, runOf(work, instance).script, { tick, ended: Boolean(ending) });
      expect(frame).toMatchObject({ current, best });
    }
  });

  test.each(lessons)('the lesson $id, as a file', ({ lesson, fingerprints }) => {
    const instance = instanceOf(lesson.instance);
    const pages = rehearse(lessonFromJson(lesson), instance);
    expect(pages.map(({ end }) => solutionFingerprint(replay(instance, end.script, end)))).toEqual(fingerprints);
  });

  test.each(experiments)('an experiment with $definition.algorithm', ({ definition, fingerprints }) => {
    const read = definitionFromJson(definition);
    const frames = plannedRuns(read).map(({ script }) => solve(read.instances[0].instance, script).frame);
    expect(frames.map((frame) => `${frame.step} ${solutionFingerprint(frame)}`)).toEqual(fingerprints);
  });
});

test.each([...thaws, ...regions, ...teamwork, ...lateness])(
  'a run of a later release replays: $what',
  ({ instance: recipe, script, step, fingerprint }) => {
    const instance = randomInstance(recipe);
    const { frame } = solve(instance, scriptFromJson(script, instance));
    expect([frame.step, solutionFingerprint(frame)]).toEqual([step, fingerprint]);
  },
);

test.each(algorithms)('a stored run of $id that names no parameter gets those of the first release', ({ id }) => {
  expect(scriptFromJson({ algorithm: id, settings: {} }, instanceOf('first-steps')).settings).toMatchObject(
    defaults[id],
  );
});

test.each([
  [
    'li-lim',
    'instance,seed,feasible,vehicles,distance,duration,waiting,steps,seconds,algorithm,t0,delta,k,msni,walk,reheat,phi,draws,scatter,shift,exchange,rearrange,reduce,rebuild,tabu,spare,keepPartial,randomRebuild,timeLimit,variant,error',
  ],
  [
    'lns',
    'instance,seed,feasible,vehicles,distance,duration,waiting,steps,seconds,algorithm,iterations,ruin,startHeat,endHeat,fleetShare,stringLength,blink,annealing,patience,eject,fleetHeat,timeLimit,variant,error',
  ],
])('the CSV of %s begins with the columns of the first release', (algorithm, columns) => {
  const definition = definitionFromJson(experiments.find((one) => one.definition.algorithm === algorithm).definition);
  const [row] = resultRows(definition, plannedRuns(definition), [{ error: 'failed' }]);
  expect(Object.keys(row).join().slice(0, columns.length)).toBe(columns);
});
