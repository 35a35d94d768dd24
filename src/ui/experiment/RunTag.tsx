import { letterOf } from '../../experiments/run-snapshot';
import { routeColour } from '../common/palette';

/** A run's letter, after a stroke of its curve's colour. */
export function RunTag({ slot }: { readonly slot: number }) {
  return (
    <span className="run-tag">
      <i style={{ background: routeColour(slot) }} />
      {letterOf(slot)}
    </span>
  );
}
