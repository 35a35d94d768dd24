import { counted, fixed, rough } from '../../model/wording';
import { player } from '../../session/watch';
import type { RestartNode } from '../../solver/memory';

/** In rem. */
const LEVEL_HEIGHT = { small: 2, large: 4.4 };
/** In percent of the width. */
const WIDEST_GAP = { small: 7, large: 22 };
/** So few nodes have room to be large, and to carry their figures. */
const MOST_IN_LARGE_LEVEL = 4;
const MOST_CHILDREN = 30;

interface Placed {
  readonly node: RestartNode;
  readonly number: number;
  readonly x: number;
  readonly level: number;
  readonly parentX: number;
}

/** Each level holds the restarts from one best solution. The one that improved it is the next level's parent. */
function place(restarts: readonly RestartNode[], widestGap: number): Placed[] {
  const levels: number[][] = [[]];
  for (const [number, node] of restarts.entries()) {
    levels[levels.length - 1].push(number);
    if (node.improved) levels.push([]);
  }
  const margin = widestGap > WIDEST_GAP.small ? widestGap / 2 : 2;
  let parentX = 50;
  return levels.flatMap((all, index) => {
    const numbers = all.slice(-MOST_CHILDREN);
    const gap = Math.min(widestGap, 96 / numbers.length);
    const width = gap * (numbers.length - 1);
    const left = Math.min(100 - margin - width, Math.max(margin, parentX - width / 2));
    const placed = numbers.map((number, rank) => ({
      node: restarts[number],
      number,
      x: left + rank * gap,
      level: index + 1,
      parentX,
    }));
    parentX = left + width;
    return placed;
  });
}

function describe({ node: { result, improved }, number }: Placed): string {
  const name = number === 0 ? 'First annealing' : `Restart ${number}`;
  if (!result) return `${name}: running`;
  return `${name}: ${counted(result.vehicles, 'vehicle')}, ${fixed(result.distance)}${improved ? ', a new best' : ''}`;
}

/** The rightist K-ary tree of §3.2. A click goes to the moment at which a restart began. */
export function RestartTree({
  restarts,
  hasRoom,
}: {
  readonly restarts: readonly RestartNode[];
  readonly hasRoom: boolean;
}) {
  const spread = place(restarts, WIDEST_GAP.large);
  const isFew = spread.every(({ level }, index) => spread[index + MOST_IN_LARGE_LEVEL]?.level !== level);
  const size = hasRoom && isFew ? 'large' : 'small';
  const nodes = size === 'large' ? spread : place(restarts, WIDEST_GAP.small);
  const y = (level: number) => `${level * LEVEL_HEIGHT[size] + 0.7}rem`;
  return (
    <section aria-label="Tree of restarts">
      <h3 className="caption">Tree of restarts: filled ones found a new best</h3>
      <div
        className={`restart-tree ${size}`}
        style={{ height: y((nodes.at(-1)?.level ?? 0) + (size === 'large' ? 0.6 : 0.3)) }}
      >
        <svg aria-hidden="true">
          {nodes.map(({ number, x, level, parentX }) => (
            <line key={number} x1={`${parentX}%`} y1={y(level - 1)} x2={`${x}%`} y2={y(level)} />
          ))}
        </svg>
        <button
          type="button"
          className="root"
          style={{ left: '50%', top: y(0) }}
          title="Construction"
          onClick={() => player.seekStep(1)}
        />
        {nodes.map((placed) => (
          <button
            key={placed.number}
            type="button"
            className={placed.node.improved ? 'improved' : placed.node.result ? '' : 'running'}
            style={{ left: `${placed.x}%`, top: y(placed.level) }}
            title={describe(placed)}
            onClick={() => player.seekStep(placed.node.step)}
          />
        ))}
        {size === 'large' &&
          nodes.map(({ number, node, x, level }) => (
            <small key={number} style={{ left: `${x}%`, top: y(level) }}>
              {number === 0 ? 'first try' : `restart ${number}`}
              <br />
              {node.result ? rough(node.result.distance) : '…'}
            </small>
          ))}
      </div>
    </section>
  );
}
