import { counted } from '../../model/wording';
import { awaitsReplay } from '../../run/frame';
import { FASTEST_ANIMATED, type PlayerState } from '../../session/player/player-state';
import { usePlayer } from '../../session/watch';
import { AcceptanceCurve } from './AcceptanceCurve';
import { MoveStrip } from './MoveStrip';

/** The text would only flicker. */
const isBlur = ({ status, pace }: PlayerState) => status === 'Running' && pace > FASTEST_ANIMATED;

/** What has just happened, and why. */
export function Narration() {
  const instance = usePlayer((state) => state.instance);
  const blur = usePlayer(isBlur);
  const running = usePlayer((state) => state.status === 'Running');
  const frame = usePlayer((state) => (isBlur(state) ? null : state.frame));
  const event = frame?.event;
  const text = () => {
    if (blur) return 'Running too fast to narrate. Pause or slow down to read each step.';
    if (!frame?.tick) return null;
    if (frame.ending)
      return `${frame.ending} The run took ${counted(frame.step, 'step')} and ${frame.seconds.toFixed(2)} s of computing.`;
    if (awaitsReplay(frame))
      return 'Your run is back as you left it. Going on first repeats it up to here, which brings back its curves.';
    return event?.text ?? 'Scanning the neighbourhood for the next move.';
  };
  return (
    <section className="narration" aria-label="What happened">
      <p aria-live={running ? 'off' : 'polite'}>{text() ?? <Welcome requests={(instance.stops.length - 1) / 2} />}</p>
      {event?.change && <MoveStrip instance={instance} change={event.change} requests={event.requests ?? []} />}
      {event?.odds && <AcceptanceCurve odds={event.odds} />}
    </section>
  );
}

function Welcome({ requests }: { readonly requests: number }) {
  return (
    <>
      Vehicles leave the depot to carry {counted(requests, 'load')}, each from a pickup to its delivery, as the arrows
      show. They must keep to time windows and to their capacity. Point at a stop to see its window.
      <br />
      <br />
      Press <strong>Play</strong> to watch the search for the fewest vehicles and the shortest routes, or{' '}
      <strong>Step</strong> to go move by move.
    </>
  );
}
