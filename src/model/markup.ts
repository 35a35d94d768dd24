/** Keeps text as text in HTML and SVG, between tags or in a quoted attribute. */
export const escapeMarkup = (text: string): string => text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
