import { useCallback } from 'react';
import { typicalWorseMove } from '../../features/experiment/typical-move';
import { counted, plain, rough } from '../../model/wording';
import { usePlayer } from '../../session/watch';
import { acceptanceProbability } from '../../solver/acceptance';
import type { Settings } from '../../solver/parameters';
import { useAnswer } from '../common/use-answer';
import { roundUp } from '../drawing/ticks';

const [WIDTH, HEIGHT] = [200, 50];
const PLOT = { left: 35, right: WIDTH - 1, top: 5, bottom: HEIGHT - 13 };
const SAMPLES = 50;
const RARE = 0.01;

function describeOdds(move: number, t0: number, cooling: number, countsWaiting: boolean): string {
  const chance = acceptanceProbability(move, t0);
  const opening = `A typical worse move (+${rough(move)}${countsWaiting ? ', with waiting' : ''}) is`;
  if (chance < RARE) return `${opening} ${t0 === 0 ? 'never' : 'hardly ever'} taken.`;
  const start = `${opening} taken ${Math.round(100 * chance)}% of the time`;
  if (cooling === 1) return `${start}, all along.`;
  const moves = Math.ceil(Math.log(move / -Math.log(RARE) / t0) / Math.log(cooling));
  return `${start} at T₀, and 1% after ${counted(moves, 'move')}.`;
}

/** What T₀ and δ mean on this instance: the chance of a typical worse move, as accepted moves cool the search. */
export function CoolingPicture({ settings }: { readonly settings: Settings }) {
  const [t0, cooling, walk, patience] = ['t0', 'delta', 'walk', 'msni'].map((key) => Number(settings[key]));
  const { phi, shift, exchange, scatter } = settings;
  const instance = usePlayer((state) => state.instance);
  const { answer: move, failure } = useAnswer(
    useCallback(
      () => typicalWorseMove(instance, { phi, shift, exchange, scatter }),
      [instance, phi, shift, exchange, scatter],
    ),
  );
  if (move === null || failure) return null;
  // The axis does not follow T₀ or δ, so that a change in them moves the curve.
  const reach = roundUp(Math.max(100, 1.5 * walk * patience));
  const points = Array.from({ length: SAMPLES + 1 }, (_, index) => {
    const chance = move ? acceptanceProbability(move, t0 * cooling ** ((reach * index) / SAMPLES)) : 0;
    return `${PLOT.left + ((PLOT.right - PLOT.left) * index) / SAMPLES},${PLOT.bottom - chance * (PLOT.bottom - PLOT.top)}`;
  }).join(' ');
  return (
    <figure className="cooling" aria-label="Chance of a worse move">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        <path d={`M${PLOT.left} ${PLOT.top}H${PLOT.right}M${PLOT.left} ${PLOT.bottom}H${PLOT.right}`} />
        <polygon points={`${PLOT.left},${PLOT.bottom} ${points} ${PLOT.right},${PLOT.bottom}`} />
        <polyline points={points} />
        <text x={PLOT.left - 3} y={PLOT.top + 4}>
          100%
        </text>
        <text x={PLOT.left - 3} y={PLOT.bottom + 3}>
          0
        </text>
        <text x={PLOT.right} y={HEIGHT - 2}>
          {plain(reach)} accepted moves
        </text>
      </svg>
      <figcaption>
        {move ? describeOdds(move, t0, cooling, Number(phi) > 0) : 'Trying moves on this instance…'}
      </figcaption>
    </figure>
  );
}
