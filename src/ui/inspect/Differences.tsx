import { useRef } from 'react';
import type { Inspected } from '../../features/inspect/screen';
import { solutionNotes } from '../../features/inspect/solution-words';
import type { Score } from '../../model/objective';
import { fixed, plain, signed } from '../../model/wording';
import { useSession } from '../../session/store';
import { CopyTable } from '../copy-table/CopyTable';
import { cellsOfTable } from '../copy-table/read-cells';
import { unitNote } from './cells';
import { useUnits } from './use-units';

const FIGURES = [
  { key: 'vehicles', label: 'Vehicles', symbol: 'NV' },
  { key: 'distance', label: 'Distance', symbol: 'TC' },
  { key: 'duration', label: 'Duration', symbol: 'SD' },
  { key: 'waiting', label: 'Waiting', symbol: 'WT' },
] as const;

/** Two solutions' figures, and how the one shown differs. */
export function Differences({ shown, other }: { readonly shown: Inspected; readonly other: Inspected }) {
  const table = useRef<HTMLTableElement>(null);
  const open = useSession((state) => state.open);
  const units = useUnits();
  const changeIn = (key: keyof Score) => signed(shown.verdict[key] - other.verdict[key]);
  // The figures rank solutions in this order, so only the first that differs is good or bad.
  const deciding = FIGURES.find(({ key }) => changeIn(key) !== '0.00');
  return (
    <table ref={table} className="table differences" aria-label="Differences">
      <thead>
        <tr>
          <td>
            <CopyTable
              name="Differences"
              table={() => ({ cells: cellsOfTable(table.current), notes: solutionNotes('Differences', shown, other) })}
              subjects={[open]}
            />
          </td>
          <th title={shown.label}>{shown.label}</th>
          <th title={other.label}>
            {other.label}
            {!other.verdict.feasible && <div className="bad">infeasible</div>}
          </th>
          <th>Difference</th>
        </tr>
      </thead>
      <tbody>
        {FIGURES.map(({ key, label, symbol }) => {
          const format = key === 'vehicles' ? plain : fixed;
          const change = changeIn(key);
          return (
            <tr key={key}>
              <th scope="row">
                {label}
                {key !== 'vehicles' && unitNote(units[key === 'distance' ? key : 'time'])}{' '}
                <span className="muted">{symbol}</span>
              </th>
              <td>{format(shown.verdict[key])}</td>
              <td>{format(other.verdict[key])}</td>
              <td className={key === deciding?.key ? { '+': 'bad', '−': 'good' }[change[0]] : undefined}>
                {key === 'vehicles' ? change.replace('.00', '') : change}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
