import { useMemo, useRef } from 'react';
import type { Definition } from '../../experiments/definition';
import { classRows, instanceRows, type PaperRow, totalRow } from '../../experiments/paper-tables';
import type { SolvedRun } from '../../experiments/results';
import { benchmarks, recogniseBenchmark } from '../../instances/catalogue';
import { describeGap } from '../../model/gap';
import type { Objective } from '../../model/objective';
import { fixed, plain } from '../../model/wording';
import { CopyTable } from '../copy-table/CopyTable';
import { cellsOfTable } from '../copy-table/read-cells';
import { openSolved } from './run-words';
import './paper-tables.css';

const FIGURES = [
  ['vehicles', 'NV', 'Vehicles'],
  ['distance', 'TC', 'Distance'],
  ['duration', 'SD', 'Schedule duration'],
  ['waiting', 'WT', 'Waiting'],
] as const;
const SOURCES = [
  ['ours', 'Ours', FIGURES],
  ['paper', 'The paper', FIGURES],
  ['best', 'Best known', FIGURES.slice(0, 2)],
] as const;

export function PaperTables({
  definition,
  solved,
}: {
  readonly definition: Definition;
  readonly solved: readonly SolvedRun[];
}) {
  const subjects = useMemo(
    () => definition.instances.map(({ name, instance }) => ({ name, known: recogniseBenchmark(instance) })),
    [definition],
  );
  const rows = instanceRows(subjects, solved);
  const total = totalRow(rows);
  const open = (run: SolvedRun) => openSolved(definition, 'Ours', run);
  return (
    <>
      {total?.ours && total.paper && total.best && (
        <p className="conclusion">
          On {solved.length < rows.length ? 'the instances so far' : 'these instances'}, we need {total.ours.vehicles}{' '}
          vehicles, the paper {total.paper.vehicles} and the best known {total.best.vehicles}.
        </p>
      )}
      <PaperTable
        title="Table 3: class means"
        rows={classRows(rows, benchmarks)}
        areMeans
        instances={definition.instances}
        open={open}
      />
      <PaperTable
        title={`Table 2: each instance${definition.seeds > 1 ? `, our best of ${definition.seeds} seeds` : ''}`}
        rows={total ? [...rows, total] : rows}
        instances={definition.instances}
        open={open}
      />
      <p className="small muted">
        NV vehicles, TC distance, SD schedule duration, WT waiting. Means and totals add distances across different
        fleets, as the paper's do, so read NV first. Best-known values are from SINTEF TOP.
      </p>
    </>
  );
}

interface TableProps {
  readonly title: string;
  readonly rows: readonly PaperRow[];
  readonly areMeans?: boolean;
  readonly instances: Definition['instances'];
  readonly open: (run: SolvedRun) => void;
}

function PaperTable({ title, rows, areMeans = false, instances, open }: TableProps) {
  const table = useRef<HTMLTableElement>(null);
  if (rows.length === 0) return null;
  const misprinted = rows.filter((row) => row.paper?.misprint);
  const figure = (of: Partial<Objective> | null | undefined, key: keyof Objective) => {
    const value = of?.[key];
    if (value === undefined) return '–';
    return key === 'vehicles' && !areMeans ? plain(value) : fixed(value);
  };
  return (
    <div className="overflow">
      <table ref={table} className="table ruled paper" aria-label={title}>
        <caption>
          {title} <CopyTable name={title} cells={() => cellsOfTable(table.current)} subjects={instances} />
        </caption>
        <thead>
          <tr>
            <th rowSpan={2} scope="col">
              {areMeans ? 'Class' : 'Instance'}
            </th>
            {SOURCES.map(([source, name, figures]) => (
              <th key={source} colSpan={figures.length} scope="colgroup" className="group">
                {name}
              </th>
            ))}
            <th colSpan={2} scope="colgroup" className="group">
              Ours against
            </th>
          </tr>
          <tr>
            {SOURCES.flatMap(([source, , figures]) =>
              figures.map(([key, symbol, meaning]) => (
                <th key={source + key} scope="col" title={meaning} className={key}>
                  {symbol}
                </th>
              )),
            )}
            <th scope="col" className="vehicles">
              paper
            </th>
            <th scope="col">best known</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.name}>
              <th scope="row">
                {row.run ? (
                  <button type="button" className="run-link" onClick={() => row.run && open(row.run)}>
                    {row.name}
                  </button>
                ) : (
                  row.name
                )}
                {row.paper?.misprint && <sup> {misprinted.indexOf(row) + 1}</sup>}
              </th>
              {SOURCES.flatMap(([source, , figures]) =>
                figures.map(([key]) => (
                  <td key={source + key} className={key}>
                    {figure(row[source], key)}
                  </td>
                )),
              )}
              <Gap ours={row.ours} other={row.paper} className="vehicles" />
              <Gap ours={row.ours} other={row.best} />
            </tr>
          ))}
        </tbody>
      </table>
      {misprinted.map(({ name, paper }, index) => (
        <p key={name} className="small muted">
          <sup>{index + 1}</sup> Misprint, {name}: {paper?.misprint}
        </p>
      ))}
    </div>
  );
}

function Gap({
  ours,
  other,
  className = '',
}: {
  readonly ours: PaperRow['ours'];
  readonly other: PaperRow['best'];
  readonly className?: string;
}) {
  // Printed means are rounded, so ours are too before their fleets are compared.
  const rounded = ({ vehicles, distance }: NonNullable<PaperRow['best']>) => ({
    vehicles: Number(vehicles.toFixed(2)),
    distance,
  });
  const gap = ours && other ? describeGap(rounded(ours), rounded(other)) : '';
  return <td className={`${className} ${{ '+': 'bad', '−': 'good' }[gap[0]] ?? 'muted'}`}>{gap}</td>;
}
