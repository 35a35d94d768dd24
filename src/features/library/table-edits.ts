// What the user does in a table's preview about the cells that cannot be read and the orders that are not wanted.

import type { CellAddress, Order } from '../../formats/table/cell-fault';
import { type LayoutOptions, layoutOf } from '../../formats/table/layout';
import type { TableEdits } from '../../formats/table/options';
import { ordersOf } from '../../formats/table/pairs';
import type { Table } from '../../formats/table/parse';

/** Finds the order on a line. The depot's row has none, nor has any row while the stops are not paired. */
export function ordersIn(table: Table, options: LayoutOptions): (line: number) => Order | undefined {
  const { cells, rows, pairing } = layoutOf(table, options);
  return cells.perRequest || pairing ? ordersOf(cells, rows, pairing) : () => undefined;
}

export const isSameCell = (a: CellAddress, b: CellAddress): boolean => a.line === b.line && a.column === b.column;

export function withCorrection(edits: TableEdits, cell: CellAddress, text: string): TableEdits {
  const others = (edits.corrections ?? []).filter((other) => !isSameCell(other, cell));
  return { ...edits, corrections: [...others, { ...cell, text }] };
}

/** Both rows of an order may have a fault, and it goes once. */
export function withLeftOut(edits: TableEdits, orders: readonly Order[]): TableEdits {
  const leftOut = [...(edits.leftOut ?? [])];
  const gone = new Set(leftOut.flatMap(({ lines }) => lines));
  for (const order of orders) {
    if (order.lines.every((line) => gone.has(line))) continue;
    leftOut.push(order);
    for (const line of order.lines) gone.add(line);
  }
  return { ...edits, leftOut };
}

export const withPutBack = (edits: TableEdits, line: number): TableEdits => ({
  ...edits,
  leftOut: edits.leftOut?.filter(({ lines }) => !lines.includes(line)),
});
