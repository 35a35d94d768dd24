// A shared run or a lesson as the text of a link: VERSION.DATA.CHECKSUM, where DATA is deflated JSON in base64url.

import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { assertKnownVersion } from '../formats/common/json-shape';
import { LATEST_VERSION, versionFor } from '../formats/common/versions';
import { InputError } from '../model/input-error';
import { checkedRun, digest, type SharedRun } from './shared-run';

/** Mail and chat programs cut longer links. */
const LONGEST_CODE = 8000;
const MOST_JSON_BYTES = 1_000_000;
/** Inflating this much gives at most about a megabyte. */
const CHUNK_BYTES = 1000;

const DAMAGED =
  'It is damaged: part of it is missing or was changed on the way. Copy the whole link, or ask for it again.';

export const encodeRun = (run: SharedRun): string | null => encodeJson(run);
export const decodeRun = (code: string): SharedRun => checkedRun(decodeJson(code));

/** Null when it is too large for a link. */
export function encodeJson(value: object): string | null {
  const json = strToU8(JSON.stringify(value));
  if (json.length > MOST_JSON_BYTES) return null;
  const base64 = btoa(strFromU8(deflateSync(json, { level: 9 }), true));
  const body = `${versionFor(value)}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  const code = `${body}.${digest(body)}`;
  return code.length <= LONGEST_CODE ? code : null;
}

/** Line breaks, and the punctuation that follows a link in a sentence, do no harm. */
export function decodeJson(text: string): unknown {
  const code = text.replace(/\s/g, '');
  assertKnownVersion({ version: Number(/^(\d{1,4})\./.exec(code)?.[1]) }, LATEST_VERSION, 'It');
  const [, body, data, checksum] = /^([1-9]\.([\w-]+))\.([0-9a-f]{8})/.exec(code) ?? [];
  if (!body || digest(body) !== checksum) throw new InputError(DAMAGED);
  try {
    return JSON.parse(inflate(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true)));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}

function inflate(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  let text = '';
  const stream = new Inflate((chunk, last) => {
    text += decoder.decode(chunk, { stream: !last });
    if (text.length > MOST_JSON_BYTES) throw new InputError('It holds more than a link may. Ask for it as a file.');
  });
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    stream.push(bytes.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= bytes.length);
  return text;
}
