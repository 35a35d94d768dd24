import type { Neighbours } from '../../features/pictures/neighbourhood';
import { moveOf } from '../../features/pictures/neighbourhood';
import { momentShown } from '../../session/moment-shown';
import { usePictures } from '../../session/pictures';
import { player } from '../../session/watch';
import type { NeighbourhoodView } from './paint-neighbourhood';

/** What the picture points out among the moves: the draw just refused, and the move that the search takes next. */
export function marksAmong(
  { frame, solution, next, drawn }: Neighbours,
  event = frame === player.state.frame ? momentShown().event : null,
): Pick<NeighbourhoodView, 'marked' | 'odds' | 'temperature' | 'drawn' | 'countsWaiting'> {
  const { staging } = usePictures.getState();
  const isRefused = event?.type === 'rejected' || event?.type === 'tabu';
  const refused = isRefused ? moveOf(event, solution, frame) : undefined;
  // In a lesson, what comes next is the next page's to tell, unless it is a step of a plain descent.
  const showsNext = next && (!staging || (!staging.isAsking && next.isBetter && !(frame.temperature > 0)));
  return {
    temperature: frame.temperature,
    drawn,
    countsWaiting: Number(frame.settings.phi) > 0,
    odds: event?.odds,
    marked: [
      ...(refused ? [{ move: refused, label: refused.isTabu ? 'drawn, but tabu' : 'drawn', isRefused }] : []),
      ...(showsNext ? [{ move: next, label: 'taken next' }] : []),
    ],
  };
}
