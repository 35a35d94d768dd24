// Reads whatever a class has sent. A file that fails gets its cause, and spoils nothing else.

import { HAND_IN_FORMAT, type HandIn, handInFromJson, modelQuizOf, type Quiz } from '../documents/hand-in';
import { contentOfHandout } from '../documents/handout';
import { lessonFromJson } from '../documents/lesson-file';
import type { StoredHandIns } from '../documents/stored-hand-ins';
import { type NamedFile, unpack } from '../formats/archive/unpack';
import { decodeHead, decodeText } from '../formats/text/decode';
import { InputError, messageOf } from '../model/input-error';
import { typedTextIn } from './course-systems';
import { groupBy } from './group-by';

export type Submission = StoredHandIns['submissions'][number];

export const NOTHING_TYPED = 'The text that was handed in is empty.';

/** What Windows leaves in a folder. */
const SYSTEM_FILE = /(^|\/)(desktop\.ini|thumbs\.db|~\$[^/]*)$/i;

function jsonIn(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    // The place of the fault would be no help to a teacher.
    throw new InputError('The JSON is damaged or cut off. Ask for the file again.');
  }
}

function keyIn(text: string | null): Quiz | undefined {
  try {
    return text ? modelQuizOf(lessonFromJson(JSON.parse(text))) : undefined;
  } catch {
    // It is then no more than a file that is not a hand-in.
    return undefined;
  }
}

function readContent({ path, bytes }: NamedFile): Submission {
  const head = decodeHead(bytes);
  if (/^\s*<(!doctype html|html)/i.test(head)) {
    const fault = 'This is a web page. The file to send is the one that Hand in saves.';
    return { path, fault, key: keyIn(contentOfHandout(decodeText(bytes))) };
  }
  if (head.includes(HAND_IN_FORMAT)) return { path, handIn: handInFromJson(jsonIn(bytes)) };
  const format = /"format"\s*:\s*"pdptw-lab-([\w-]+)"/.exec(head)?.[1];
  if (!format) return { path, bytes };
  return { path, fault: `This is a ${format} file, not a hand-in.`, key: keyIn(decodeText(bytes)) };
}

function readFile({ path, bytes }: NamedFile): Submission {
  try {
    const typed = typedTextIn(path, bytes);
    if (!typed) return readContent({ path, bytes });
    const { text, sender } = typed;
    const read = text ? readContent({ path, bytes: new TextEncoder().encode(text) }) : { path, fault: NOTHING_TYPED };
    return { ...read, sender };
  } catch (error) {
    return { path, fault: messageOf(error) };
  }
}

/** A zip gives one for each of its files. */
export function submissionsIn(file: NamedFile): Submission[] {
  if (SYSTEM_FILE.test(file.path)) return [];
  try {
    // One student's damaged zip or workbook must not take the class's zip with it.
    const files = unpack(file, { isShallow: true });
    return files.flatMap((each) => (each.bytes === file.bytes ? readFile(each) : submissionsInside(each)));
  } catch (error) {
    return [{ path: file.path, fault: messageOf(error) }];
  }
}

function submissionsInside(file: NamedFile): Submission[] {
  try {
    return SYSTEM_FILE.test(file.path) ? [] : unpack(file).map(readFile);
  } catch (error) {
    return [{ path: file.path, fault: messageOf(error) }];
  }
}

export const handInsOf = (submissions: readonly Submission[]): HandIn[] =>
  submissions.flatMap((each) => ('handIn' in each ? [each.handIn] : []));

/** The first of those whose key is the most frequent. */
export function commonest<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item | undefined {
  return [...groupBy(items, keyOf).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
