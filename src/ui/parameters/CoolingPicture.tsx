import { useCallback } from 'react';
import { typicalWorseMove } from '../../features/experiment/typical-move';
import { counted, plain, rough } from '../../model/wording';
import { usePlayer } from '../../session/watch';
import { ruleOf } from '../../solver/li-lim/acceptance-rules';
import { cooled } from '../../solver/li-lim/cooling';
import type { LiLimSettings } from '../../solver/li-lim/settings';
import type { Settings } from '../../solver/parameters';
import { useAnswer } from '../common/use-answer';
import { roundUp } from '../drawing/ticks';

const [WIDTH, HEIGHT] = [200, 50];
const PLOT = { left: 35, right: WIDTH - 1, top: 5, bottom: HEIGHT - 13 };
const SAMPLES = 100;
const RARE = 0.01;

/** The moves after which a chance that is still not rare is given up on. */
const FURTHEST = 20_000;

/** The chance of a move that is worse by `delta`, after 0, 1, 2… accepted moves. */
function chancesOf(delta: number, settings: Settings, reach: number): number[] {
  const { t0, delta: ratio, cooling } = settings as LiLimSettings;
  const { chance } = ruleOf(settings);
  const chances = [chance(delta, t0)];
  for (
    let heat = t0;
    chances.length <= reach || (chances.length <= FURTHEST && chances[chances.length - 1] >= RARE);
  ) {
    heat = cooled(cooling, heat, t0, ratio);
    chances.push(chance(delta, heat));
  }
  return chances;
}

function describeOdds(move: number, chances: readonly number[], settings: Settings): string {
  const opening = `A typical worse move (+${rough(move)}${Number(settings.phi) > 0 ? ', with waiting' : ''}) is`;
  const { draws } = ruleOf(settings);
  const moves = chances.findIndex((chance) => chance < RARE);
  if (moves === 0) return `${opening} ${settings.t0 === 0 || !draws ? 'never' : 'hardly ever'} taken.`;
  const start = `${opening} ${draws ? `taken ${Math.round(100 * chances[0])}% of the time` : 'always taken'}`;
  if (settings.delta === 1) return `${start}, all along.`;
  if (moves < 0) return `${start} at T₀, and still can be after ${counted(FURTHEST, 'move')}.`;
  return `${start} at T₀, and ${draws ? '1%' : 'never'} after ${counted(moves, 'move')}.`;
}

/** What T₀ and δ mean on this instance: the chance of a typical worse move, as accepted moves cool the search. */
export function CoolingPicture({ settings }: { readonly settings: Settings }) {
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
  const reach = roundUp(Math.max(100, 1.5 * Number(settings.walk) * Number(settings.msni)));
  const chances = move ? chancesOf(move, settings, reach) : [];
  const points = Array.from({ length: SAMPLES + 1 }, (_, index) => {
    const chance = chances[Math.round((reach * index) / SAMPLES)] ?? 0;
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
      <figcaption>{move ? describeOdds(move, chances, settings) : 'Trying moves on this instance…'}</figcaption>
    </figure>
  );
}
