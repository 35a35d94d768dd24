import * as v from 'valibot';
import { type Lesson, lessonFields } from './lesson';

const files = import.meta.glob('./data/*.json', { eager: true, import: 'default' });

/** In the order of their file names. Links name a lesson by its file, less the leading number. */
export const bundledLessons: ReadonlyMap<string, Lesson> = new Map(
  Object.keys(files)
    .sort()
    .map((path) => [path.replace(/^.*\/(\d+-)?|\.json$/g, ''), v.parse(v.object(lessonFields), files[path])]),
);
