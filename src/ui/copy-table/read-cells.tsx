import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Cells } from '../../formats/text/table';

function textOf(cell: Element): string {
  const copy = cell.cloneNode(true) as Element;
  for (const aside of copy.querySelectorAll('.visually-hidden, .menu')) aside.remove();
  for (const line of copy.querySelectorAll('div, small')) line.before(' ');
  return copy.textContent.replace(/\s+/g, ' ').trim();
}

/** A table as it stands on the page. */
export const cellsOfTable = (table: HTMLTableElement | null): Cells =>
  [...(table?.rows ?? [])].map((row) => [...row.cells].map(textOf));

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
