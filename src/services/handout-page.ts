// The app as one HTML file: where its template comes from, and what this page holds if it is one.

import { CONTENT_ID, HANDOUT_TEMPLATE, writeHandout } from '../documents/handout';
import { InputError } from '../model/input-error';
import { download } from './download';

/** The loader of a handout leaves the page's own source here, before the app changes the page. */
const ownSource = () => (globalThis as { handoutSource?: string }).handoutSource;

async function fetchTemplate(): Promise<string> {
  const response = await fetch(`./${HANDOUT_TEMPLATE}`).catch(() => null);
  if (response?.ok) return response.text();
  throw new InputError(`${HANDOUT_TEMPLATE} could not be fetched from beside the app. Check the connection.`);
}

/** Gives the file's size in bytes. */
export async function saveHandout(title: string, content: object): Promise<number> {
  const file = new Blob([writeHandout(ownSource() ?? (await fetchTemplate()), title, content)]);
  download(`${title.slice(0, 80)}.html`, file, 'text/html');
  return file.size;
}

export const handoutContent = (): string | null => document.getElementById(CONTENT_ID)?.textContent || null;
