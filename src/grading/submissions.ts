// Reads whatever a class has sent. A file that fails gets its cause, and spoils nothing else.

import { HAND_IN_FORMAT, type HandIn, handInFromJson } from '../documents/hand-in';
import type { StoredHandIns } from '../documents/stored-hand-ins';
import { type NamedFile, unpack } from '../formats/archive/unpack';
import { decodeHead, decodeText } from '../formats/text/decode';
import { InputError, messageOf } from '../model/input-error';

export type Submission = StoredHandIns['submissions'][number];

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

function readFile({ path, bytes }: NamedFile): Submission {
  try {
    const head = decodeHead(bytes);
    if (/^\s*<(!doctype html|html)/i.test(head))
      throw new InputError('This is a web page. The file to send is the one that Hand in saves.');
    const format = /"format"\s*:\s*"pdptw-lab-([\w-]+)"/.exec(head)?.[1];
    if (format && !head.includes(HAND_IN_FORMAT)) throw new InputError(`This is a ${format} file, not a hand-in.`);
    return head.includes(HAND_IN_FORMAT) ? { path, handIn: handInFromJson(jsonIn(bytes)) } : { path, bytes };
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
  const counts = new Map<string, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return items.find((item) => counts.get(keyOf(item)) === most);
}

/** Whether most hand-ins of both batches answer the same questions and solve the same instance. */
export function areForOneTask(...batches: readonly (readonly Submission[])[]): boolean {
  const taskOf = ({ lesson, instance }: HandIn) => `${lesson?.key} ${instance?.fingerprint}`;
  const tasks = batches.map((batch) => commonest(handInsOf(batch).map(taskOf), (task) => task));
  return tasks.every((task) => task !== undefined && task === tasks[0]);
}

/** A file that comes again takes its own place. Another student's file of the same name does not. */
export function withLater(earlier: readonly Submission[], later: readonly Submission[]): Submission[] {
  const keyOf = (each: Submission) => JSON.stringify([each.path, 'handIn' in each && each.handIn.name]);
  const keys = new Set(later.map(keyOf));
  return [...earlier.filter((each) => !keys.has(keyOf(each))), ...later];
}
