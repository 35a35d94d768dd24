import type { Instance } from './instance';

/** Each is written to follow a figure, with a space before it. It is empty where the unit is not known. */
export interface Units {
  readonly distance: string;
  readonly time: string;
}

/** A matrix from a file does not say what its distances are, unless they are its times. The cities' are minutes. */
export function unitsOf({
  instance,
  bestKnown,
  knownAs,
}: {
  readonly instance: Instance;
  readonly bestKnown?: unknown;
  readonly knownAs?: string;
}): Units {
  const { clock, coordinates, speed, matrices } = instance;
  const isOnGlobe = coordinates === 'geographic';
  const time = clock || (isOnGlobe && (speed || bestKnown || knownAs)) ? ' min' : '';
  if (speed) return { distance: isOnGlobe ? ' km' : '', time };
  return { distance: matrices && matrices.distance === matrices.time ? time : '', time };
}
