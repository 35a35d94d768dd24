// What `grade` grades against: an instance, or a lesson or a challenge as it was handed out.

import { statSync } from 'node:fs';
import { withChosenObjective } from '../api/reading';
import { modelQuizOf } from '../documents/hand-in';
import { contentOfHandout } from '../documents/handout';
import { type InstanceReference, idAndObjective } from '../documents/instance-reference';
import { LESSON_FORMAT, lessonFromJson } from '../documents/lesson-file';
import { RUN_FORMAT, readRunFile } from '../documents/shared-run';
import { nameOfFile } from '../formats';
import { instanceFromJson } from '../formats/instance/json';
import { decodeHead, decodeText, parseJson } from '../formats/text/decode';
import type { Assignment } from '../grading/grade';
import { bundledById } from '../instances/bundled';
import { type BestKnown, recognise } from '../instances/catalogue';
import { InputError } from '../model/input-error';
import { withObjective } from '../model/objective';
import { aboutFile } from './file-errors';
import { loadReading, readBytes } from './files';
import type { TableFlags } from './table-options';

export interface LoadedAssignment extends Assignment {
  readonly bestKnown?: BestKnown;
}

function resolve(reference: InstanceReference): LoadedAssignment {
  const named = idAndObjective(reference);
  if (!named) {
    const { instance, name } = instanceFromJson(reference);
    return { instance, name, bestKnown: recognise({ instance })?.best };
  }
  const { of, objective = 'vehicles', vehicleCost } = named;
  if (of.startsWith('catalogue:'))
    throw new InputError(`It names the benchmark ${of.split(':')[1]}. Give that instance's file in its place.`);
  const { build, label } = bundledById(of);
  return { instance: withObjective(build(), objective, vehicleCost), name: label };
}

/** Null for an instance. */
function readHandedOut(path: string): LoadedAssignment | null {
  const bytes = readBytes(path);
  const head = decodeHead(bytes);
  const isPage = /^\s*<!doctype html/i.test(head);
  if (!isPage && !head.includes(`"${LESSON_FORMAT}"`) && !head.includes(`"${RUN_FORMAT}"`)) return null;
  const text = isPage ? contentOfHandout(decodeText(bytes)) : decodeText(bytes);
  if (!text) throw new InputError('This web page is no handout of PDPTW Lab.');
  const json = parseJson(text) as { format?: unknown } | null;
  if (json?.format === RUN_FORMAT) return resolve(readRunFile(json).run.instance);
  const lesson = lessonFromJson(json);
  const challenge = lesson.pages.find((page) => page.challenge);
  return {
    ...(challenge ? resolve(challenge.instance ?? lesson.instance) : { instance: null }),
    key: { quiz: modelQuizOf(lesson), source: path },
  };
}

export function loadAssignment(path: string, flags: TableFlags): LoadedAssignment {
  const handedOut = aboutFile(path, () => statSync(path).isFile() && readHandedOut(path));
  if (handedOut) {
    const instance = handedOut.instance && withChosenObjective(handedOut.instance, flags);
    return { ...handedOut, instance, bestKnown: instance?.objective ? undefined : handedOut.bestKnown };
  }
  const reading = loadReading(path, flags);
  const known = recognise(reading);
  const name = known?.name ?? reading.name ?? nameOfFile(path);
  return { instance: reading.instance, name, bestKnown: known?.best };
}
