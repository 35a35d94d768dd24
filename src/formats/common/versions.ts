// An instance's rules and a run's choices decide the version of whatever holds them. An older build then refuses what it
// would solve in another way, and still opens all the rest.

export const LATEST_VERSION = 2;

/** The parameters that came with version 2. They are stored only where they are used. */
const CHOICES = ['cooling', 'acceptance', 'listLength'];

function needsVersion2(value: unknown): boolean {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return false;
  if (Array.isArray(value)) return typeof value[0] === 'object' && value.some(needsVersion2);
  // As a setting, or as an axis of a sweep.
  if (CHOICES.some((key) => key in value || ('key' in value && value.key === key))) return true;
  return ('objective' in value && value.objective === 'distance') || Object.values(value).some(needsVersion2);
}

/** The earliest version that can hold an instance, or a document with instances and runs anywhere in it. */
export const versionFor = (document: unknown): 1 | 2 => (needsVersion2(document) ? 2 : 1);

/** For the browser's records. */
export const VERSIONED_BY_INSTANCE = { version: LATEST_VERSION, versionFor } as const;
