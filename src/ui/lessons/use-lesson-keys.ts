import { type Keys, useKeys } from '../common/use-keys';

const paging = () => import('../../features/lessons/paging');

const KEYS: Keys = {
  PageDown: async () => (await paging()).goForward(),
  PageUp: async () => (await paging()).goBack(),
};
const NO_KEYS: Keys = {};

/** In a lesson a clicker turns the pages, while the arrow keys still step. Call it after the view's own keys. */
export const useLessonKeys = (inLesson: boolean): void => useKeys(inLesson ? KEYS : NO_KEYS);
