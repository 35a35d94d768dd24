import { type Progress, parseProgress, parseStoredLesson, type StoredLesson } from '../../documents/stored-lessons';
import { VERSIONED_BY_INSTANCE } from '../../formats/common/versions';
import { listRecords } from './list-records';
import type { RecordSpec } from './records';

export const lessonRecord = (id: string): RecordSpec<StoredLesson> => ({
  key: `lesson/${id}`,
  ...VERSIONED_BY_INSTANCE,
  label: 'The saved lesson',
  parse: parseStoredLesson,
  onConflict: 'refuse',
});

export const progressRecord = (id: string): RecordSpec<Progress> => ({
  key: `lesson-progress/${id}`,
  version: 1,
  label: 'The progress in a lesson',
  parse: parseProgress,
  onConflict: 'refuse',
});

export const listLessons = () => listRecords(lessonRecord);
export const listProgress = () => listRecords(progressRecord);
