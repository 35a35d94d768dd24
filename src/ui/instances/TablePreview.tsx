import { X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { isSameCell, withCorrection, withLeftOut, withPutBack } from '../../features/library/table-edits';
import { type CellAddress, nameOfColumn, type Order } from '../../formats/table/cell-fault';
import { FIELD_LABELS, type Field } from '../../formats/table/columns';
import type { TableEdits } from '../../formats/table/options';
import type { Table } from '../../formats/table/parse';
import type { TableSurvey } from '../../formats/table/survey';
import type { Row } from '../../formats/text/rows';

const ROWS_SHOWN = 6;
const FEWEST_FIRST_ROWS = 2;
const MOST_MENDED_ROWS = 50;
const MOST_COLUMNS = 200;

const FIELDS = Object.keys(FIELD_LABELS) as Field[];
const GROUPS = [
  { label: 'Any table', fields: FIELDS.filter((field) => !field.includes('.')) },
  { label: 'A row per request', fields: FIELDS.filter((field) => field.includes('.')) },
];

const idOf = ({ line, column }: CellAddress) => `cell-${line}-${column}`;

export function goToCell(cell: CellAddress): void {
  const input = document.getElementById(idOf(cell)) as HTMLInputElement | null;
  input?.focus();
  input?.select();
}

interface Props {
  readonly table: Table;
  readonly survey: TableSurvey;
  readonly orderOn: (line: number) => Order | undefined;
  readonly edits: TableEdits;
  readonly onChoose: (column: number, field: Field | null) => void;
  readonly onEdit: (edits: TableEdits) => void;
}

/** The first rows and those with a bad cell, under a choice of meaning for each column. */
export function TablePreview({ table, survey, orderOn, edits, onChoose, onEdit }: Props) {
  const { columns, suspects, faults } = survey;
  const { names, rows } = table;
  const { corrections = [], leftOut = [] } = edits;
  const badCells = faults.slice(0, MOST_MENDED_ROWS).flatMap(({ cells }) => cells);
  const goneLines = new Set(leftOut.flatMap(({ lines }) => lines));
  const mended = new Set([
    ...[...faults.slice(0, MOST_MENDED_ROWS), ...badCells, ...corrections].flatMap(({ line }) => line ?? []),
    ...[...goneLines].slice(0, MOST_MENDED_ROWS),
  ]);
  const isMending = mended.size > 0;
  const [first] = useState(badCells[0]);
  useEffect(() => {
    // The dialog takes the focus as it opens, which is after this.
    const timer = setTimeout(() => first && goToCell(first));
    return () => clearTimeout(timer);
  }, [first]);
  const body = useRef<HTMLTableSectionElement>(null);
  const goneCount = useRef(leftOut.length);
  useEffect(() => {
    if (goneCount.current === leftOut.length) return;
    goneCount.current = leftOut.length;
    // The button that left an order out, or put it back, may have gone with the focus.
    if (document.activeElement !== document.body) return;
    const buttonIn = (row: string) => body.current?.querySelector<HTMLElement>(`${row} button`);
    if (badCells[0]) goToCell(badCells[0]);
    else (buttonIn(`[data-line="${leftOut.at(-1)?.lines[0]}"]`) ?? buttonIn('tr'))?.focus();
  });
  const mendedBelow = rows.slice(ROWS_SHOWN).filter(({ line }) => mended.has(line)).length;
  const firstRows = Math.max(FEWEST_FIRST_ROWS, ROWS_SHOWN - mendedBelow);
  const shown = [...names.keys()].slice(0, MOST_COLUMNS);
  const classOf = (column: number) => (suspects.includes(column) ? 'suspect' : columns[column] ? undefined : 'muted');
  const cellOf = ({ line, cells }: Row, column: number) => {
    const cell = { line, column };
    const correction = corrections.find((other) => isSameCell(other, cell));
    const isBad = badCells.some((other) => isSameCell(other, cell));
    if (goneLines.has(line) || (!isBad && !correction)) return correction?.text ?? cells[column];
    return (
      <input
        type="text"
        aria-label={`${nameOfColumn(table, column)} on line ${line}`}
        id={idOf(cell)}
        aria-invalid={isBad}
        onFocus={({ target }) => target.scrollIntoView({ block: 'nearest', inline: 'nearest' })}
        onKeyDown={({ key }) => key === 'Enter' && !isBad && badCells[0] && goToCell(badCells[0])}
        value={correction?.text ?? cells[column] ?? ''}
        onChange={({ target }) => onEdit(withCorrection(edits, cell, target.value))}
      />
    );
  };
  const actionOn = (line: number) => {
    const isGone = goneLines.has(line);
    const order = orderOn(line);
    const isNeeded = isGone || faults.some((fault) => fault.order?.lines.includes(line));
    if (!isGone && !order) return null;
    const label = isGone ? 'Put back' : 'Leave out';
    const toggle = () => onEdit(isGone || !order ? withPutBack(edits, line) : withLeftOut(edits, [order]));
    return (
      <button
        type="button"
        className={isNeeded ? 'button' : 'button on-demand'}
        title={isMending ? undefined : 'Leave this order out'}
        aria-label={`${label} line ${line}`}
        onClick={toggle}
      >
        {isMending ? label : <X />}
      </button>
    );
  };
  return (
    <div className={isMending ? 'table-preview mending' : 'table-preview'}>
      <table className="table grid-table" aria-label="Preview">
        <thead>
          <tr>
            <th className="line">Line</th>
            {shown.map((column) => (
              <th key={column} className={classOf(column)}>
                <span>{names[column] || `Column ${column + 1}`}</span>
                <select
                  aria-label={`Meaning of ${names[column] || `column ${column + 1}`}`}
                  className={columns[column] ? undefined : 'muted'}
                  value={columns[column] ?? ''}
                  onChange={({ target }) => onChoose(column, (target.value as Field) || null)}
                >
                  <option value="">ignored</option>
                  {GROUPS.map(({ label, fields }) => (
                    <optgroup key={label} label={label}>
                      {fields.map((field) => (
                        <option key={field} value={field}>
                          {FIELD_LABELS[field]}
                        </option>
                      ))}
                    </optgroup>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {rows
            .filter(({ line }, at) => mended.has(line) || at < firstRows)
            .map((row) => (
              <tr key={row.line} data-line={row.line} className={goneLines.has(row.line) ? 'left-out' : undefined}>
                <th scope="row" className="line">
                  <span>{row.line}</span>
                  {actionOn(row.line)}
                </th>
                {shown.map((column) => (
                  <td key={column} className={classOf(column)}>
                    {cellOf(row, column)}
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}
