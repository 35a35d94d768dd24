import { type ComponentProps, type KeyboardEvent, memo, type ReactNode, useMemo, useRef, useState } from 'react';
import { useScreen } from '../../features/inspect/screen';
import { solutionNotes } from '../../features/inspect/solution-words';
import { hover, select, type Target, useFocus } from '../../session/focus';
import { useSession } from '../../session/store';
import { CopyTable } from '../copy-table/CopyTable';
import { cellsOfNodes } from '../copy-table/read-cells';
import { useRowWindow } from './use-row-window';

export interface Column<Row> {
  readonly label: string;
  readonly help?: string;
  cell(row: Row): ReactNode;
  /** Makes the column sortable. */
  readonly value?: (row: Row) => number;
}

/** Memoise it: a row is drawn again only when it, or this, changes. */
export interface TableModel<Row> {
  /** The first names the row, and selects it. */
  readonly columns: readonly Column<Row>[];
  keyOf(row: Row): string | number;
  targetOf(row: Row): Target;
  readonly attributesOf?: (row: Row) => ComponentProps<'tr'> & Record<`data-${string}`, unknown>;
  /** Buttons after the last column. Only the current row's are in the tab order. */
  readonly actionsOf?: (row: Row, tabIndex: number) => ReactNode;
}

interface Props<Row> {
  readonly label: string;
  readonly model: TableModel<Row>;
  readonly rows: readonly Row[];
  /** Whether a row stands for what is hovered or selected. */
  matches(row: Row, target: Target): boolean;
}

/** A scrolling table tied to the shared hover and selection. It is one tab stop, and the arrow keys walk its rows. */
export function DataTable<Row>({ label, model, rows, matches }: Props<Row>) {
  const { hovered, selected } = useFocus();
  const open = useSession((state) => state.open);
  const [order, setOrder] = useState({ column: 0, sign: 1 });
  const value = model.columns[order.column].value;
  const sorted = useMemo(
    () => (value ? rows.toSorted((a, b) => order.sign * (value(a) - value(b)) || 0) : rows),
    [rows, value, order],
  );
  const current = selected ? sorted.findIndex((row) => matches(row, selected)) : -1;
  const scroller = useRef<HTMLDivElement>(null);
  const { first, last, onScroll } = useRowWindow(scroller, sorted.length, current);
  const tabStop = current >= first && current < last ? current : first;

  const walk = (event: KeyboardEvent<HTMLElement>) => {
    const row = (event.target as HTMLElement).closest('tr');
    const next = { ArrowUp: row?.previousElementSibling, ArrowDown: row?.nextElementSibling }[event.key];
    const button = next?.querySelector('button');
    if (!button) return;
    event.preventDefault();
    button.focus();
    button.click();
  };
  const sortBy = (column: number) =>
    setOrder({ column, sign: column === order.column ? -order.sign : column === 0 ? 1 : -1 });
  const table = () => {
    const { shown } = useScreen.getState();
    const cells = cellsOfNodes([
      model.columns.map((column) => column.label),
      ...sorted.map((row) => model.columns.map(({ cell }) => cell(row))),
    ]);
    return { cells, notes: shown ? solutionNotes(label, shown) : [] };
  };
  const gap = (count: number) => count > 0 && <tr style={{ height: `calc(${count} * var(--row))` }} />;
  return (
    <div ref={scroller} className="data-table" onScroll={onScroll}>
      <table className="table" aria-label={label} aria-rowcount={rows.length + 1}>
        <thead>
          <tr>
            {model.columns.map((column, index) => (
              <th
                key={column.label}
                scope="col"
                title={column.help}
                aria-sort={value && index === order.column ? (order.sign > 0 ? 'ascending' : 'descending') : undefined}
              >
                {column.value ? (
                  <button type="button" data-repeats onClick={() => sortBy(index)}>
                    {column.label}
                  </button>
                ) : (
                  column.label
                )}
              </th>
            ))}
            <td>
              <CopyTable name={label} table={table} subjects={[open]} />
            </td>
          </tr>
        </thead>
        <tbody onKeyDown={walk} onPointerLeave={() => hover(null)}>
          {gap(first)}
          {sorted.slice(first, last).map((row, offset) => (
            <MemoisedRow
              key={model.keyOf(row)}
              model={model}
              row={row}
              index={first + offset}
              isLit={hovered !== null && matches(row, hovered)}
              isSelected={first + offset === current}
              tabIndex={first + offset === tabStop ? 0 : -1}
            />
          ))}
          {gap(sorted.length - last)}
        </tbody>
      </table>
    </div>
  );
}

interface RowProps<Row> {
  readonly model: TableModel<Row>;
  readonly row: Row;
  readonly index: number;
  readonly isLit: boolean;
  readonly isSelected: boolean;
  readonly tabIndex: number;
}

function TableRow<Row>({ model, row, index, isLit, isSelected, tabIndex }: RowProps<Row>) {
  const [head, ...rest] = model.columns;
  const choose = () => {
    hover(null);
    select(model.targetOf(row));
  };
  return (
    <tr
      {...model.attributesOf?.(row)}
      aria-rowindex={index + 2}
      data-lit={isLit || undefined}
      aria-current={isSelected || undefined}
      onClick={({ target }) => (target as HTMLElement).closest('.row-actions') || choose()}
      onPointerMove={({ pointerType, currentTarget }) =>
        pointerType !== 'touch' && hover(model.targetOf(row), currentTarget)
      }
    >
      <th scope="row">
        <button type="button" tabIndex={tabIndex}>
          {head.cell(row)}
        </button>
      </th>
      {rest.map(({ label, cell }) => (
        <td key={label}>{cell(row)}</td>
      ))}
      {model.actionsOf && <td className="row-actions">{model.actionsOf(row, tabIndex)}</td>}
    </tr>
  );
}

const MemoisedRow = memo(TableRow) as typeof TableRow;
