import { decodeHead, decodeText, parseJson } from '../../formats/decode';
import { LESSON_FORMAT } from '../../run/lessons/lesson';
import { RUN_FORMAT } from './shared-run';

/** Opens a shared run or a lesson. False, with nothing done, for any other file. */
export async function openDocument(bytes: Uint8Array): Promise<boolean> {
  const head = decodeHead(bytes);
  const is = (format: string) => new RegExp(`"format"\\s*:\\s*"${format}"`).test(head);
  if (is(RUN_FORMAT)) await (await import('./open-share')).openRunJson(parseJson(decodeText(bytes)));
  else if (is(LESSON_FORMAT))
    await (await import('../lessons/open-lesson')).openLessonJson(parseJson(decodeText(bytes)));
  else return false;
  return true;
}
