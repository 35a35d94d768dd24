import type { Instance } from '../../model/instance';
import { hasFixedMatrices } from '../../model/travel';
import { plain } from '../../model/wording';

/** What a map must own up to where its lines are not the costs. */
export function costNote(instance: Instance): string | null {
  const { coordinates, speed = 1 } = instance;
  if (coordinates === 'layout') return 'No coordinates: this layout is derived from the matrix.';
  if (hasFixedMatrices(instance)) return 'Legs are drawn straight; costs come from the matrix.';
  return coordinates === 'geographic' ? `Great-circle kilometres at ${plain(speed)} km/h, not roads.` : null;
}
