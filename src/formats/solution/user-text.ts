// Users' text inside a file of routes, where it must never pass for a route.

/** The colon of “Route 9 :”, which a script may look for anywhere in a line. */
const ROUTE_COLON = /(?<=route\W{0,9}\d{1,15}\s?):/gi;

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** To be read by people. */
export const asProse = (text: string): string => oneLine(text).replace(ROUTE_COLON, ',');

/** A cell of CSV keeps its line breaks, unless one would begin a route's line. */
export const asCell = (text?: string): string | undefined =>
  text?.replace(/[\r\n\v\f\x85\u2028\u2029]+(?=\W{0,20}route)/gi, ' ');

/** To be read back exactly, as a string of JSON. */
export const asLiteral = (text: string): string => JSON.stringify(text).replace(ROUTE_COLON, '\\u003a');

/** Matches what `asLiteral` writes. */
export const LITERAL = String.raw`"(?:[^"\\\p{Cc}]|\\["\\]|\\u[\da-fA-F]{4})*"`;
