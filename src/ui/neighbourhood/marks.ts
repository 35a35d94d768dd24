import type { Neighbours } from '../../features/pictures/neighbourhood';
import { moveOf } from '../../features/pictures/neighbourhood';
import { momentShown } from '../../session/moment-shown';
import { usePictures } from '../../session/pictures';
import { player } from '../../session/watch';
import { ruleOf } from '../../solver/li-lim/acceptance-rules';
import type { NeighbourhoodView } from './paint-neighbourhood';

/** What the picture points out among the moves: the draw just refused, and the move that the search takes next. */
export function marksAmong(
  { frame, solution, next, drawn }: Neighbours,
  event = frame === player.state.frame ? momentShown().event : null,
): Pick<NeighbourhoodView, 'marked' | 'odds' | 'rule' | 'temperature' | 'drawn' | 'countsWaiting'> {
  const { staging } = usePictures.getState();
  const isRefused = event?.type === 'rejected' || event?.type === 'tabu';
  const refused = isRefused ? moveOf(event, solution, frame) : undefined;
  // In a lesson, what comes next is the next page's to tell, unless it is a step of a plain descent.
  const showsNext = next && (!staging || (!staging.isAsking && next.isBetter && !(frame.temperature > 0)));
  const rule = ruleOf(frame.settings);
  // After a change of rule, the last test does not belong on the new curve.
  const odds = event?.odds && ruleOf(event.odds) === rule ? event.odds : undefined;
  return {
    rule,
    // An edge moves after a test, and might then lie on the wrong side of it.
    temperature: odds && !rule.draws ? odds.temperature : frame.temperature,
    drawn,
    countsWaiting: Number(frame.settings.phi) > 0,
    odds,
    marked: [
      ...(refused ? [{ move: refused, label: refused.isTabu ? 'drawn, but tabu' : 'drawn', isRefused }] : []),
      ...(showsNext ? [{ move: next, label: 'taken next' }] : []),
    ],
  };
}
