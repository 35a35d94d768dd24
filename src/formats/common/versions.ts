// An instance's rules decide the version of whatever holds it. An older build then refuses what it would solve under
// the wrong rules, and still opens all the rest.

export const LATEST_VERSION = 2;

function holdsObjective(value: unknown): boolean {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return false;
  if (Array.isArray(value)) return typeof value[0] === 'object' && value.some(holdsObjective);
  return ('objective' in value && value.objective === 'distance') || Object.values(value).some(holdsObjective);
}

/** The earliest version that can hold an instance, or a document with instances anywhere in it. */
export const versionFor = (document: unknown): 1 | 2 => (holdsObjective(document) ? 2 : 1);

/** For the browser's records. */
export const VERSIONED_BY_INSTANCE = { version: LATEST_VERSION, versionFor } as const;
