import { useMemo } from 'react';
import { type Coverage, warningsOf } from '../../experiments/coverage';
import {
  classRows,
  GAPS,
  instanceRows,
  PAPER_FIGURES,
  PAPER_KEY,
  type PaperRow,
  paperTable,
  totalRow,
} from '../../experiments/paper-tables';
import type { SolvedRun } from '../../experiments/results';
import { termsFor } from '../../experiments/terms';
import { footnotesOf } from '../../formats/text/table';
import { benchmarks, recogniseBenchmark } from '../../instances/catalogue';
import { CopyTable } from '../copy-table/CopyTable';
import { openSolved } from './run-words';
import './paper-tables.css';

export function PaperTables({
  coverage,
  solved,
}: {
  readonly coverage: Coverage;
  readonly solved: readonly SolvedRun[];
}) {
  const { definition } = coverage;
  const subjects = useMemo(
    () => definition.instances.map(({ name, instance }) => ({ name, known: recogniseBenchmark(instance) })),
    [definition],
  );
  const hasOtherOrder = termsFor(definition.instances).kind !== 'vehicles';
  const rows = instanceRows(subjects, solved);
  const total = totalRow(rows);
  return (
    <>
      {total?.ours && total.paper && total.best && (
        <p className="conclusion">
          On {rows.every(({ ours }) => ours) ? 'these instances' : 'the instances so far'}, we need{' '}
          {total.ours.vehicles} vehicles, the paper {total.paper.vehicles} and the best known {total.best.vehicles}.
        </p>
      )}
      {hasOtherOrder && (
        <p className="conclusion">
          The published figures put vehicles first, so instances with another objective are not held against them.
        </p>
      )}
      <PaperTable coverage={coverage} rows={classRows(rows, benchmarks)} areMeans />
      <PaperTable coverage={coverage} rows={total ? [...rows, total] : rows} />
      <p className="small muted">
        {PAPER_KEY} <span className="warnings">{warningsOf(coverage).join(' ')}</span>
      </p>
    </>
  );
}

interface TableProps {
  readonly coverage: Coverage;
  readonly rows: readonly PaperRow[];
  readonly areMeans?: boolean;
}

function PaperTable({ coverage, rows, areMeans = false }: TableProps) {
  if (rows.length === 0) return null;
  const { definition } = coverage;
  const table = paperTable(coverage, rows, areMeans);
  const { title } = table;
  const [[corner, ...headings], ...cells] = table.cells;
  const groups = table.groups.slice(1);
  const { footnotes, marks } = footnotesOf(table);
  const edgeAt = (column: number) => (groups[column] === groups[column - 1] ? '' : 'first');
  const toneOf = (gap: string) => ({ '+': 'bad', '−': 'good' })[gap[0]] ?? 'muted';
  return (
    <div className="overflow">
      <table className="table ruled paper" aria-label={title}>
        <caption>
          {title} <CopyTable name={title} table={() => table} subjects={definition.instances} />
        </caption>
        <thead>
          <tr>
            <th rowSpan={2} scope="col">
              {corner}
            </th>
            {[...new Set(groups)].map((group) => (
              <th
                key={group}
                colSpan={groups.filter((each) => each === group).length}
                scope="colgroup"
                className="group"
              >
                {group}
              </th>
            ))}
          </tr>
          <tr>
            {headings.map((heading, column) => (
              <th
                key={groups[column] + heading}
                scope="col"
                title={PAPER_FIGURES.find(([, symbol]) => symbol === heading)?.[2]}
                className={edgeAt(column)}
              >
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, run }, row) => (
            <tr key={name}>
              <th scope="row">
                {run ? (
                  <button type="button" className="run-link" onClick={() => openSolved(definition, 'Ours', run)}>
                    {name}
                  </button>
                ) : (
                  name
                )}
                {marks[row] > 0 && <sup> {marks[row]}</sup>}
              </th>
              {cells[row].slice(1).map((cell, column) => (
                <td
                  key={groups[column] + headings[column]}
                  className={`${edgeAt(column)} ${groups[column] === GAPS ? toneOf(cell) : ''}`}
                >
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {footnotes.map((text, index) => (
        <p key={text} className="small muted">
          <sup>{index + 1}</sup> {text}
        </p>
      ))}
    </div>
  );
}
