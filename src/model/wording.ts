const twoDecimals = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const threeDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const upToTwoDecimals = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });

/** "1,013.39": distances and durations as results are quoted. */
export const fixed = (value: number): string => twoDecimals.format(value);

/** "230", "12.5" or "0.000412": no trailing zeros, and a small amount never shows as 0. */
export const plain = (value: number): string => (Math.abs(value) < 1 ? threeDigits : upToTwoDecimals).format(value);

/** "+14.20" or "−3.05". */
export function signed(value: number): string {
  const size = fixed(Math.abs(value));
  if (size === '0.00') return size;
  return `${value < 0 ? '−' : '+'}${size}`;
}

export const counted = (count: number, noun: string): string => `${plain(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Joins the first few items and counts the rest, so that a message stays readable. */
export function firstFew(items: readonly string[], most: number, separator: string): string {
  const rest = items.slice(most);
  // One short item takes no more room than counting it would.
  if (rest.length < 2 && rest.join().length <= 20) return items.join(separator);
  const shown = items.slice(0, most).join(separator) + separator;
  const count = `${plain(rest.length)} more`;
  return shown.endsWith('. ') ? `${shown}And ${count}${separator === ' ' ? '.' : ''}` : `${shown}and ${count}`;
}

/** "1,013", "18.3" or "0.42": as much of a figure as a picture needs. */
export const rough = (value: number): string =>
  (Math.abs(value) < 100 ? threeDigits.format(value) : plain(Math.round(value))).replace('-', '−');
