import { GraduationCap, Pencil, Play } from 'lucide-react';
import { counted } from '../../model/wording';
import { player, usePlayer } from '../../session/watch';
import { StopGlyph } from '../common/StopGlyph';

const goTo = (address: string) => () => location.assign(address);

/** What a visitor reads before anything has run. */
export function Welcome() {
  const requests = usePlayer(({ instance }) => (instance.stops.length - 1) / 2);
  const aim = usePlayer(({ instance: { objective, vehicleCost } }) => {
    if (!objective) return 'with as few vehicles and as little driving';
    return vehicleCost ? 'at as low a cost in vehicles and driving' : 'with as little driving';
  });
  return (
    <section className="welcome" aria-label="Start here">
      <h2>
        Carry {counted(requests, 'load')}, each from its pickup to its delivery and on time, {aim} as you can.
      </h2>
      <p className="muted">
        Vehicles start and end at the <StopGlyph kind="depot" /> depot. Each arc leads from a{' '}
        <StopGlyph kind="pickup" /> pickup to its <StopGlyph kind="delivery" /> delivery. Point at a stop to see when it
        is open.
      </p>
      <div className="welcome-actions">
        <button type="button" className="button primary" onClick={() => player.play()}>
          <Play />
          Let the search solve it
        </button>
        <button type="button" className="button" onClick={goTo('#/watch?lesson=constraints')}>
          <GraduationCap />
          Take the first lesson
        </button>
        <button type="button" className="button" onClick={goTo('#/by-hand?challenge')}>
          <Pencil />
          Try it by hand
        </button>
      </div>
    </section>
  );
}
