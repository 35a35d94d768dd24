import { useRef } from 'react';
import type { Inspected } from '../../features/inspect/screen';
import { solutionNotes } from '../../features/inspect/solution-words';
import { costOf, excessVehicles, objectiveOf, type Score } from '../../model/objective';
import { fixed, plain, signed } from '../../model/wording';
import { useSession } from '../../session/store';
import { CopyTable } from '../copy-table/CopyTable';
import { cellsOfTable } from '../copy-table/read-cells';
import { unitNote } from './cells';
import { useUnits } from './use-units';

const FIGURES = [
  { key: 'vehicles', label: 'Vehicles', symbol: 'NV' },
  { key: 'distance', label: 'Distance', symbol: 'TC' },
  { key: 'cost', label: 'Cost', symbol: '' },
  { key: 'duration', label: 'Duration', symbol: 'SD' },
  { key: 'waiting', label: 'Waiting', symbol: 'WT' },
] as const;

/** Two solutions' figures, and how the one shown differs. */
export function Differences({ shown, other }: { readonly shown: Inspected; readonly other: Inspected }) {
  const table = useRef<HTMLTableElement>(null);
  const open = useSession((state) => state.open);
  const units = useUnits();
  const objective = objectiveOf(shown.instance);
  const [own, others] = [shown, other].map(({ verdict }) => ({ ...verdict, cost: costOf(objective, verdict) }));
  const changeIn = (key: keyof Score | 'cost') => signed(own[key] - others[key]);
  const figures = FIGURES.filter(({ key }) => key !== 'cost' || objective.vehicleCost > 0);
  const doesNotRank = {
    vehicles: excessVehicles(objective, own.vehicles) === excessVehicles(objective, others.vehicles),
    distance: objective.vehicleCost > 0,
  } as Record<string, boolean>;
  // The figures rank solutions in this order, so only the first that differs is good or bad.
  const deciding = figures.find(({ key }) => !doesNotRank[key] && changeIn(key) !== '0.00');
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
        {figures.map(({ key, label, symbol }) => {
          const format = key === 'vehicles' ? plain : fixed;
          const change = changeIn(key);
          return (
            <tr key={key}>
              <th scope="row">
                {label}
                {key !== 'vehicles' && key !== 'cost' && unitNote(units[key === 'distance' ? key : 'time'])}{' '}
                <span className="muted">{symbol}</span>
              </th>
              <td>{format(own[key])}</td>
              <td>{format(others[key])}</td>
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
