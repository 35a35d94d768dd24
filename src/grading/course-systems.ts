// What the downloads of Moodle, Canvas and Blackboard say about who sent a file, and the text typed into their forms.

import type { Sender } from '../documents/stored-hand-ins';
import { decodeText } from '../formats/text/decode';

/** It is a folder's name or, in the flat layout, the start of a file's. */
const MOODLE = /^(.+)_(\d+)_assignsubmission_[a-z]+(_|$)/;
const CANVAS = /^([\p{Ll}\p{Lo}][\p{Ll}\p{Lo}'-]*)_(?:(?:LATE|late)_)?(\d{2,})_(\d{3,}_.|text\.html$|link\.html$)/u;
const BLACKBOARD = /^(.+_([^_]+))_attempt_(\d{4})-(\d\d)-(\d\d)-(\d\d)-(\d\d)-(\d\d)(_.|\.txt$)/;

const TYPED_PAGE = /(^|[/_])onlinetext\.html?$|_\d+_text\.html$/;
const RECEIPT = /_attempt_[\d-]{19}\.txt$/;

function senderOfPart(part: string): Sender | undefined {
  const moodle = MOODLE.exec(part);
  if (moodle) return { name: moodle[1].replaceAll('_', ' '), account: `moodle ${moodle[2]}`, isFullName: true };
  const blackboard = BLACKBOARD.exec(part);
  if (blackboard) {
    const [year, month, day, hour, minute, second] = blackboard.slice(3, 9).map(Number);
    const sentAt = Date.UTC(year, month - 1, day, hour, minute, second);
    return { name: blackboard[2], account: `blackboard ${blackboard[1]}`, sentAt };
  }
  const canvas = CANVAS.exec(part);
  return canvas ? { name: canvas[1], account: `canvas ${canvas[2]}` } : undefined;
}

/** The outermost counts, as a student names the files inside. */
export const senderInCourse = (path: string): Sender | undefined => path.split('/').map(senderOfPart).find(Boolean);

const ENTITIES = new Map(Object.entries({ nbsp: ' ', amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

function signOf(entity: string, name: string): string {
  const code = name.startsWith('#') ? Number(name.replace('#', '0')) : Number.NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
}

const textOfHtml = (html: string) =>
  html
    .replace(/^.*<\/head>/is, '')
    .replace(/<h1>[^<]*<\/h1>/i, '')
    .replace(/<(br|\/p|\/div|\/li|\/tr|\/pre)\b[^<>]*>/gi, '\n')
    .replace(/<\/t[dh]>/gi, ' ')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(#?\w+);/g, signOf)
    .replaceAll('\u00a0', ' ')
    .trim();

/** What a student typed or pasted in place of a file. Blackboard keeps that in a receipt, with the student's full name. */
export function typedTextIn(path: string, bytes: Uint8Array): { text: string; sender?: Sender } | undefined {
  if (TYPED_PAGE.test(path)) return { text: textOfHtml(decodeText(bytes)) };
  const sender = RECEIPT.test(path) && senderInCourse(path);
  if (!sender) return undefined;
  const receipt = decodeText(bytes);
  const name = /^[^:\n]*: *(.+) \([^()\n]+\)\s*$/.exec(receipt.split('\n', 1)[0])?.[1];
  const [field = ''] = receipt.split(/^Submission Field:/m)[1]?.split(/^Comments:/m) ?? [];
  return {
    text: field.includes('There is no student submission text') ? '' : textOfHtml(field),
    sender: name ? { ...sender, name, isFullName: true } : sender,
  };
}
