import { plain } from '../../model/wording';
import type { Odds } from '../../solver/events';
import { ruleOf } from '../../solver/li-lim/acceptance-rules';
import { curveDeltas } from '../drawing/acceptance-curve';

const [WIDTH, HEIGHT] = [300, 76];
const PLOT = { left: 14, right: WIDTH - 6, top: 7, bottom: HEIGHT - 17 };
const SAMPLES = 60;

interface Props {
  readonly odds: Odds;
  /** The end of the Δ axis. It does not follow T, so that heat and cold look different. */
  readonly reach: number;
}

/** The chance of each Δ, with this test as a dot: a move is accepted when the dot lies under the curve. */
export default function AcceptanceCurve({ odds, reach: high }: Props) {
  const { delta, temperature, probability } = odds;
  const rule = ruleOf(odds);
  // Without a random number, only the dot's side of the edge matters.
  const draw = rule.draws ? odds.draw : 0.5;
  const [formula, exponent] = rule.formula.split('^');
  const low = -high / 8;
  const x = (value: number) =>
    PLOT.left + ((Math.min(high, Math.max(low, value)) - low) / (high - low)) * (PLOT.right - PLOT.left);
  const y = (share: number) => PLOT.bottom - share * (PLOT.bottom - PLOT.top);
  const curve = curveDeltas(rule, temperature, low, high, SAMPLES)
    .map((value) => `${x(value).toFixed(1)},${y(rule.chance(value, temperature)).toFixed(1)}`)
    .join(' ');
  const accepted = draw < probability;
  const onRight = x(delta) > WIDTH * 0.7;
  return (
    <svg
      className="acceptance"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Acceptance curve: the ${rule.draws ? 'draw' : 'move'} lies ${accepted ? 'under' : 'above'} it`}
    >
      <polygon className="area" points={`${x(low)},${y(0)} ${curve} ${x(high)},${y(0)}`} />
      <polyline className="curve" points={curve} />
      <path className="axis" d={`M${PLOT.left} ${y(1)}V${y(0)}H${PLOT.right}M${x(0)} ${y(0)}v3`} />
      <path className="axis" strokeDasharray="2 2" d={`M${x(delta)} ${y(0)}V${y(Math.max(draw, probability))}`} />
      <text x={0} y={y(1) + 4}>
        1
      </text>
      <text x={0} y={y(0) + 3}>
        0
      </text>
      <text x={x(0)} y={HEIGHT - 3} textAnchor="middle">
        0
      </text>
      <text x={PLOT.right} y={HEIGHT - 3} textAnchor="end">
        Δ {delta > high ? '>' : '='} {plain(high)}
      </text>
      {!(onRight && draw > 0.6) && (
        <text className="formula" x={PLOT.right} y={y(1) + 8} textAnchor="end">
          {formula}
          <tspan dy={-4} fontSize="0.8em">
            {exponent}
          </tspan>
        </text>
      )}
      <g className={accepted ? 'good' : 'bad'}>
        <circle cx={x(delta)} cy={y(draw)} r={4} />
        <text
          x={x(delta) + (onRight ? -8 : 8)}
          y={Math.min(y(draw) + 4, y(0) - 3)}
          textAnchor={onRight ? 'end' : 'start'}
        >
          {accepted ? 'accepted' : 'rejected'}
        </text>
      </g>
    </svg>
  );
}
