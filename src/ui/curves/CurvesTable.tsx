import { useState } from 'react';
import { fixed, plain } from '../../model/wording';
import type { SeriesName } from '../../run/trace';
import { player } from '../../session/watch';
import { Mark } from '../../solver/events';
import { Dialog } from '../common/Dialog';

const EVEN_ROWS = 40;

const COLUMNS: readonly [SeriesName, string, (value: number) => string][] = [
  ['distance', 'current distance', fixed],
  ['bestDistance', 'best distance', fixed],
  ['bestVehicles', 'best vehicles', plain],
  ['temperature', 'T', plain],
  ['acceptance', 'uphill taken', (share) => `${Math.round(100 * share)}%`],
];

const COSTS: typeof COLUMNS = [
  ['cost', 'current cost', fixed],
  ['bestCost', 'best cost', fixed],
];

const EVENTS = [
  [Mark.restart, 'restart'],
  [Mark.newBest, 'new best'],
  [Mark.vehicleSaved, 'vehicle saved'],
] as const;

/** What the curves show, as it stood when the table was opened. */
export default function CurvesTable({ onClose }: { readonly onClose: () => void }) {
  const [curves] = useState(player.state.frame?.curves);
  if (!curves?.steps) {
    return (
      <Dialog title="The curves as a table" onClose={onClose}>
        <p>There are no curves yet. Press Play to start the search.</p>
      </Dialog>
    );
  }
  const columns = player.state.instance.vehicleCost ? [...COSTS, ...COLUMNS.slice(1)] : COLUMNS;
  const eventsIn = (bucket: number) => EVENTS.flatMap(([mark, name]) => (curves.marks[bucket] & mark ? [name] : []));
  const stride = Math.ceil(curves.marks.length / EVEN_ROWS);
  const buckets = [...curves.marks.keys()].filter((bucket) => bucket % stride === 0 || eventsIn(bucket).length > 0);
  return (
    <Dialog title="The curves as a table" width={48} onClose={onClose}>
      <p className="small muted">
        Evenly spaced steps, and all that are marked.
        {curves.width > 1 &&
          ` A row stands for the ${plain(curves.width)} steps up to its own, and gives their later extreme.`}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the dialog scrolls, and the keyboard must reach it */}
      <table className="table" tabIndex={0}>
        <thead>
          <tr>
            <th>step</th>
            {columns.map(([series, label]) => (
              <th key={series}>{label}</th>
            ))}
            <th>event</th>
          </tr>
        </thead>
        <tbody>
          {buckets.map((bucket) => (
            <tr key={bucket}>
              <th scope="row">{plain(Math.min(curves.steps, (bucket + 1) * curves.width))}</th>
              {columns.map(([series, , format]) => {
                const value = curves.series[series][2 * bucket + 1];
                return <td key={series}>{Number.isNaN(value) ? '–' : format(value)}</td>;
              })}
              <td>{eventsIn(bucket).join(', ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
