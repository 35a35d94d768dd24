import { expect, it, vi } from 'vitest';
import { instanceOf } from '../../testing/instances';
import fixture from './fixtures/snapshot-v1.json';
import { restoreInspect, snapshotInspect } from './snapshot';

vi.mock('../navigation', () => ({}));
vi.mock('../workspace', () => ({
  useWorkspace: { subscribe: () => {}, getState: () => ({ open: { instance: instanceOf([[]]) } }) },
}));

it('opens a snapshot of version 1, and gives it back unchanged', () => {
  restoreInspect(fixture);
  expect(snapshotInspect()).toEqual(fixture);
});

it('refuses a snapshot with stops that the instance lacks, and keeps what it had', () => {
  restoreInspect(fixture);
  expect(() => restoreInspect({ ...fixture, edited: [{ vehicle: 0, stops: [3] }] })).toThrow('another instance');
  expect(snapshotInspect()).toEqual(fixture);
});

it('keeps the initial and the best-known solution on screen', () => {
  restoreInspect({ ...fixture, shown: 'initial', compared: 'best-known' });
  expect(snapshotInspect()).toMatchObject({ shown: 'initial', compared: 'best-known' });
});

it('refuses a vehicle number beyond 16 bits', () => {
  expect(() => restoreInspect({ ...fixture, edited: [{ vehicle: 65_536, stops: [1] }] })).toThrow('damaged');
});
