import {
  type Progress,
  parseProgress,
  parseStoredLesson,
  STORED_LESSONS_VERSION,
  type StoredLesson,
} from '../../documents/stored-lessons';
import { listRecords } from './list-records';
import type { RecordSpec } from './records';

export const lessonRecord = (id: string): RecordSpec<StoredLesson> => ({
  key: `lesson/${id}`,
  version: STORED_LESSONS_VERSION,
  label: 'The saved lesson',
  parse: parseStoredLesson,
  onConflict: 'refuse',
});

export const progressRecord = (id: string): RecordSpec<Progress> => ({
  key: `lesson-progress/${id}`,
  version: STORED_LESSONS_VERSION,
  label: 'The progress in a lesson',
  parse: parseProgress,
  onConflict: 'refuse',
});

export const listLessons = () => listRecords(lessonRecord);
export const listProgress = () => listRecords(progressRecord);
