import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Cells } from '../../formats/text/table-text';

function textOf(cell: Element): string {
  const copy = cell.cloneNode(true) as Element;
  for (const aside of copy.querySelectorAll('.visually-hidden, .menu, sup')) aside.remove();
  for (const line of copy.querySelectorAll('div, small')) line.before(' ');
  return copy.textContent.replace(/\s+/g, ' ').trim();
}

/** A table as it stands on the page. Several rows of headings become one: "Ours NV". */
export function cellsOfTable(table: HTMLTableElement | null): Cells {
  const grid: string[][] = [...(table?.rows ?? [])].map(() => []);
  for (const [index, row] of [...(table?.rows ?? [])].entries()) {
    for (const cell of row.cells) {
      grid[index].push(...Array(cell.colSpan).fill(textOf(cell)));
      // Only a first column spans rows.
      for (let below = 1; below < cell.rowSpan; below++) grid[index + below].push('');
    }
  }
  const headings = grid.splice(0, table?.tHead?.rows.length ?? 1);
  const header = (headings[0] ?? []).map((_, column) =>
    headings
      .map((row) => row[column])
      .join(' ')
      .trim(),
  );
  return [header, ...grid];
}

/** The text of cells that need not be on the page, as those of a table that draws only the rows in view. */
export function cellsOfNodes(rows: readonly (readonly ReactNode[])[]): Cells {
  const host = document.createElement('div');
  const root = createRoot(host);
  const cell = ([column, node]: [number, ReactNode]) => <span key={column}>{node}</span>;
  flushSync(() =>
    root.render([...rows.entries()].map(([index, row]) => <div key={index}>{[...row.entries()].map(cell)}</div>)),
  );
  const cells = [...host.children].map((row) => [...row.children].map(textOf));
  root.unmount();
  return cells;
}
