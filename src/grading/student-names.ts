// Who sent each file, as far as its path tells.

import type { Sender } from '../documents/stored-hand-ins';
import { senderInCourse } from './course-systems';
import { groupBy } from './group-by';
import type { Submission } from './submissions';

const WORDS_FOR_WORK =
  /^(my|best|final|new|late|routes?|solutions?|sol|plans?|answers?|results?|output|hand|in|handin|submissions?|homework|hw|assignment|attempt|v|report|notes|readme|onlinetext)$/;

/** So that one name typed on two keyboards is seen to be the same. */
export const tidy = (name: string): string =>
  name
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

/** Without what a second download adds. */
export const plainName = (name: string): string =>
  tidy(name)
    .replace(/ ?\(\d+\)$/, '')
    .toLowerCase();

/** Such as "routes" or "my_solution_v2", which name nobody. */
export const namesWork = (name: string): boolean =>
  name
    .toLowerCase()
    .match(/\p{L}+/gu)
    ?.every((word) => WORDS_FOR_WORK.test(word)) ?? false;

const above = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const stemOf = (path: string) => path.replace(/.*\//, '').replace(/(?<=.)\.\w{1,5}$/, '');
const folderName = (path: string) => path.replace(/.*\/|\.zip$/gi, '');
const foldersOf = (path: string): string[] => (above(path) ? [above(path), ...foldersOf(above(path))] : []);

/** More files than this that name someone, and a folder is a group's. */
const MOST_NAMES_OF_ONE = 3;

/** A file is called after its student's folder where students have one each, and else after itself. */
function sendersAmong(files: readonly Submission[]): Sender[] {
  const namesakes = groupBy(files, ({ path }) => stemOf(path));
  const isPersonal = (stem: string) =>
    !namesWork(stem) && new Set(namesakes.get(stem)?.map(({ path }) => above(path))).size === 1;
  const placed = files.flatMap((file) => foldersOf(file.path).map((folder) => ({ folder, file })));
  const folders = new Map(
    [...groupBy(placed, ({ folder }) => folder)].map(([folder, held]) => {
      const typed = new Set(held.flatMap(({ file }) => ('handIn' in file ? plainName(file.handIn.name) : [])));
      const stems = [...new Set(held.flatMap(({ file }) => ('bytes' in file ? stemOf(file.path) : [])))];
      const mayBeOwn = typed.size < 2 && stems.filter((stem) => !namesWork(stem)).length <= MOST_NAMES_OF_ONE;
      return [folder, { mayBeOwn, looksOwn: mayBeOwn && stems.filter(isPersonal).length < 2, files: held.length }];
    }),
  );
  // Paths from a command line may start anywhere, and their first folders are then not side by side.
  const children = groupBy(folders, ([folder]) => (/^(\/[^/]*|\.+|\w:)$/.test(folder) ? null : above(folder)));
  children.delete(null);
  const isDivided = (folder: string) =>
    (children.get(folder) ?? []).filter(([child]) => !namesWork(folderName(child))).length > 1;
  const students = [...children.values()].flatMap((siblings) => {
    const ofOne = siblings.filter(([folder, { looksOwn }]) => looksOwn && !isDivided(folder));
    const isByStudent = siblings.length > 1 && 2 * ofOne.length > siblings.length;
    return siblings.filter(([, { mayBeOwn }]) => isByStudent && mayBeOwn);
  });
  const own = new Set(students.map(([folder]) => folder));
  return files.map(({ path }) => {
    const named = foldersOf(path).filter((folder) => !namesWork(folderName(folder)));
    const folder = named.find((each) => own.has(each));
    if (folder) return { name: folderName(folder), account: `folder ${plainName(folderName(folder))}` };
    const isAlone = !isPersonal(stemOf(path)) && folders.get(named[0])?.files === 1;
    return { name: isAlone ? folderName(named[0]) : stemOf(path) };
  });
}

/** Names the files that came together. Those that have a sender keep it. */
export function withSenders(files: readonly Submission[]): Submission[] {
  const senders = new Map(files.map((file) => [file, file.sender ?? senderInCourse(file.path)]));
  const name = (group: readonly Submission[], found = sendersAmong(group)) => {
    for (const [at, file] of group.entries()) senders.set(file, found[at]);
  };
  const unnamed = () => files.filter((file) => !senders.get(file));
  // A class's zip is named by itself, so that a second download of it gets the same names.
  for (const [zip, group] of groupBy(unnamed(), ({ path }) => /^.*?\.zip\//i.exec(path)?.[0])) {
    const found = sendersAmong(group);
    const people = found.filter(({ name }, at) => !namesWork(name) && !('fault' in group[at]));
    if (zip && new Set(people.map(({ name }) => name)).size > 1) name(group, found);
  }
  name(unnamed());
  const inFull = new Map(
    [...senders.values()].flatMap((each) => (each?.isFullName ? [[each.account, each.name]] : [])),
  );
  return files.map((file) => {
    const sender = senders.get(file) as Sender;
    const name = inFull.get(sender.account);
    return file.sender ? file : { ...file, sender: name ? { ...sender, name, isFullName: true } : sender };
  });
}
