import { brokenRules, describeRule } from '../../model/broken-rules';
import type { Instance } from '../../model/instance';
import { DEPOT } from '../../model/instance';
import { counted } from '../../model/wording';
import { awaitsReplay } from '../../run/frame';
import { FASTEST_ANIMATED, type PlayerState } from '../../session/player/player-state';
import { usePlayer } from '../../session/watch';
import type { SearchEvent } from '../../solver/events';
import { lazyOverlay } from '../common/lazy';
import { Unbroken } from '../common/Unbroken';
import { deltaReachOf } from '../drawing/delta-reach';
import { MoveStrip } from './MoveStrip';

const AcceptanceCurve = lazyOverlay(() => import('./AcceptanceCurve'));

/** The text would only flicker. */
const isBlur = ({ status, pace }: PlayerState) => status === 'Running' && pace > FASTEST_ANIMATED;

function nearestMiss(instance: Instance, { change }: SearchEvent): string {
  const rules = change && !change.made ? change.after.flatMap(({ stops }) => brokenRules(instance, stops)) : [];
  if (rules.length === 0) return '';
  const [first] = rules;
  const where = first.stop === DEPOT ? 'the depot' : `stop ${instance.stops[first.stop].id}`;
  const others = new Set(rules.map(({ stop }) => stop)).size - 1;
  const rest = others > 0 ? `, and fails at ${counted(others, 'more stop')}` : '';
  return ` The least harmful try is ${describeRule(first)} at ${where}${rest}.`;
}

/** What has just happened, and why. */
export function Narration() {
  const instance = usePlayer((state) => state.instance);
  const blur = usePlayer(isBlur);
  const running = usePlayer((state) => state.status === 'Running');
  const frame = usePlayer((state) => (isBlur(state) ? null : state.frame));
  const place = usePlayer((state) =>
    state.frame?.tick && !state.frame.ending ? state.frame.memory.place.join(' › ') : '',
  );
  const event = frame?.event;
  const text = () => {
    if (blur) return 'Running too fast to narrate. Pause or slow down to read each step.';
    if (!frame?.tick) return '';
    if (frame.ending)
      return `${frame.ending} The run took ${counted(frame.step, 'step')} and ${frame.seconds.toFixed(2)} s of computing.`;
    if (awaitsReplay(frame))
      return 'Your run is back as you left it. Going on first repeats it up to here, which brings back its curves.';
    return event ? event.text + nearestMiss(instance, event) : 'Scanning the neighbourhood for the next move.';
  };
  return (
    <section className="narration" aria-label="What happened">
      {place && <p className="caption">{place}</p>}
      <p aria-live={running ? 'off' : 'polite'}>
        <Unbroken text={text()} />
      </p>
      {event?.change && <MoveStrip instance={instance} change={event.change} requests={event.requests ?? []} />}
      {event?.odds && <AcceptanceCurve odds={event.odds} reach={deltaReachOf(instance)} />}
    </section>
  );
}
