/** Lower case, without accents or punctuation, so that “Café no. 1” and “cafe_no_1” are the same label. */
export const plainLabel = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/^(\d+)\.0+$/, '$1')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** The words of a heading or a key: “pickupLat2” gives pickup, lat and 2. */
export function wordsOfHeading(heading: string): string[] {
  const spaced = heading
    .slice(0, 120)
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .replace(/(\p{L})(\d)|(\d)(\p{L})/gu, '$1$3 $2$4');
  return plainLabel(spaced)
    .replace(/\b(pick|drop) (up|off)\b/g, '$1$2')
    .split(' ')
    .filter(Boolean);
}

/** On one line, though a cell may have several. */
export const quoted = (text: string): string =>
  `“${(text.length > 60 ? `${text.slice(0, 59)}…` : text).replace(/\s*\n\s*/g, ' ')}”`;

export type End = 'pickup' | 'delivery';

const ACTIONS: Record<End, string> = {
  pickup:
    'pick ?up|picks? up|pick|pu|p|collect|collection|load|loading|origin|source|sender|abholung|recogida|coleta|collecte|ramassage|enlevement|chargement|beladung|ritiro|ophalen',
  delivery:
    'delivery|delivers?|del|drops? ?off|drop|do|d|unload|unloading|destination|dest|recipient|receiver|lieferung|zustellung|entrega|livraison|dechargement|entladung|consegna|afleveren',
};
const ACTION = new RegExp(`^(?:(${ACTIONS.pickup})|${ACTIONS.delivery})(?: ?(?:shipment|point|stop|node|task))?$`);
const ANY_ACTION = `${ACTIONS.pickup}|${ACTIONS.delivery}`;
const ACTION_FIRST = new RegExp(`^(${ANY_ACTION})(?: |(?=\\d))(.+)$`);
const ACTION_LAST = new RegExp(`^(.+?)(?: |(?<=\\d))(${ANY_ACTION})$`);

/** The end that a word such as “Pick-up”, “dropoff” or “D” stands for. */
export function endNamed(text: string): End | undefined {
  const match = ACTION.exec(plainLabel(text));
  return match ? (match[1] ? 'pickup' : 'delivery') : undefined;
}

/** Parts a label such as “pickup_7”, “D7”, “7+” or “A dropoff” into its end and the rest. */
export function splitEnd(text: string): { end: End; rest: string } | undefined {
  const [, before, signed, after] = /^([+-]?)(\w+)([+-]?)$/.exec(text) ?? [];
  if (!before !== !after) return { end: before + after === '+' ? 'pickup' : 'delivery', rest: plainLabel(signed) };
  const label = plainLabel(text);
  const [first, last] = [ACTION_FIRST.exec(label), ACTION_LAST.exec(label)];
  // In “D pickup” the request is called D.
  if (last && (!first || last[2].length > first[1].length)) return { end: endNamed(last[2]) as End, rest: last[1] };
  return first ? { end: endNamed(first[1]) as End, rest: first[2] } : undefined;
}

export const isDepotWord = (text: string): boolean =>
  /^((start|end|main|central) ?)?(depot|deposito|warehouse|hub|base|garage)( ?(start|end|return|\d))?$/.test(
    plainLabel(text),
  );
