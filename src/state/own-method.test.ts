import { expect, test, vi } from 'vitest';
import { defaultExample } from '../instances/examples';
import { scriptWith } from '../testing/events';
import { noteLessonLeft, ownMethod, setMethodAside } from './own-method';
import { chooseAlgorithm, player } from './watch';
import { fromExample, openInstance } from './workspace';

vi.mock('../worker/solver', () => ({ startSolver: () => ({ close() {} }) }));

const own = scriptWith({ t0: 7 });
const open = (script) => openInstance(fromExample(defaultExample), script);

function readAndLeaveLesson() {
  open(own);
  const method = ownMethod();
  open(scriptWith({ k: 1 }));
  setMethodAside(method);
  noteLessonLeft();
}

test('after a lesson, an instance opens with the parameters from before it and those chosen since', () => {
  readAndLeaveLesson();
  player.setSettings({ ...player.state.settings, seed: 9 });
  open();
  expect(player.state.script.settings).toEqual({ ...own.settings, seed: 9 });
});

test('an algorithm chosen after a lesson stays, and so do the parameters of a run opened after it', () => {
  readAndLeaveLesson();
  chooseAlgorithm('lns');
  open();
  expect(player.state.script.algorithm).toBe('lns');
  readAndLeaveLesson();
  open(scriptWith({ k: 3 }));
  open();
  expect(player.state.settings.k).toBe(3);
});
