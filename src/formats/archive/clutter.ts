/** Folders, hidden files and what macOS adds to a zip. */
export const isClutter = (path: string): boolean => /(^|\/)(\.[^./]|__MACOSX\/)|\/$/.test(path);
