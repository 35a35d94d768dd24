import { parseDraft, parseSoundInstance, parseWork, type SavedDraft, type SavedWork } from '../../documents/saved-work';
import { BOUNDS_VERSION } from '../../documents/stored-bounds';
import { VERSIONED_BY_INSTANCE } from '../../formats/common/versions';
import type { Instance } from '../../model/instance';
import { listRecords } from './list-records';
import { newId, type RecordSpec } from './records';

export const hashOf = (id: string) => id.split('~')[0];

export const instanceRecord = (id: string): RecordSpec<Instance> => ({
  key: `instance/${hashOf(id)}`,
  ...VERSIONED_BY_INSTANCE,
  label: 'A saved instance',
  parse: parseSoundInstance,
  onConflict: 'replace',
});

/** `parse` is the reader's to give, as it needs the instance. A proof can be made again, so it is a cache. */
export const boundsRecord = (id: string): RecordSpec<unknown> => ({
  key: `bounds/${hashOf(id)}`,
  version: BOUNDS_VERSION,
  label: 'A proof',
  parse: (data) => data,
  onConflict: 'replace',
  isCache: true,
});

export const workRecord = (id: string): RecordSpec<SavedWork> => ({
  key: `work/${id}`,
  ...VERSIONED_BY_INSTANCE,
  label: 'Your saved work',
  parse: parseWork,
  onConflict: 'refuse',
});

export const draftRecord = (id: string): RecordSpec<SavedDraft> => ({
  key: `draft/${id}`,
  ...VERSIONED_BY_INSTANCE,
  label: 'A draft',
  parse: parseDraft,
  onConflict: 'refuse',
});

/** The id of the work that was last on screen in any tab. */
export const lastRecord: RecordSpec<string> = {
  key: 'last',
  version: 1,
  label: 'The last instance',
  isCache: true,
  parse: String,
};

/** Newest first. */
export const listWork = () => listRecords(workRecord);
export const listDrafts = () => listRecords(draftRecord);

export const secondVersionOf = (id: string): string => `${hashOf(id)}~${newId()}`;
