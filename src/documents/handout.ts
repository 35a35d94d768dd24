// A handout is the whole app in one HTML file, with a lesson or a run inside as JSON.

import { InputError } from '../model/input-error.ts';
import { escapeMarkup } from '../model/markup.ts';

export const HANDOUT_TEMPLATE = 'handout-template.html';
export const CONTENT_ID = 'pdptw-lab-content';

const CONTENT = new RegExp(`(<script type="application/json" id="${CONTENT_ID}">)([^<]*)(</script>)`);

/** `template` may be another handout. Nothing in the title or the content can become markup. */
export function writeHandout(template: string, title: string, content: object): string {
  if (!CONTENT.test(template))
    throw new InputError(`This copy of the app has no ${HANDOUT_TEMPLATE}, which “npm run build” makes.`);
  const json = JSON.stringify(content).replaceAll('<', '\\u003c');
  const heading = escapeMarkup(title);
  return template
    .replace(CONTENT, (_, start, _old, end) => start + json + end)
    .replace(/<title>[^<]*<\/title>/, () => `<title>${heading}</title>`);
}

/** The JSON text inside a handout, or null for any other page. */
export const contentOfHandout = (html: string): string | null => CONTENT.exec(html)?.[2] || null;
