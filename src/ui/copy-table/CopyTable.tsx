import { Copy } from 'lucide-react';
import type { Table } from '../../formats/text/table';
import { TABLE_WRITERS } from '../../formats/text/table-text';
import { caveatLines } from '../../model/caveats';
import type { NamedInstance } from '../../model/instance';
import { download } from '../../services/download';
import { notify } from '../../services/notices';
import { Menu } from '../common/Menu';
import './copy-table.css';

type Format = keyof typeof TABLE_WRITERS;

const ENDINGS: Record<Format, string> = { CSV: 'csv', Markdown: 'md', LaTeX: 'tex' };

interface Props {
  readonly name: string;
  readonly table: () => Table;
  /** The instances whose results it holds. Their caveats are copied with it. */
  readonly subjects: readonly NamedInstance[];
}

async function copy({ name, table, subjects }: Props, format: Format): Promise<void> {
  const text = TABLE_WRITERS[format]({ ...table(), caveats: caveatLines(subjects) });
  try {
    await navigator.clipboard.writeText(text);
    notify({ tone: 'info', title: `Copied as ${format}`, detail: name });
  } catch {
    // A page served over plain HTTP has no clipboard.
    download(`${name}.${ENDINGS[format]}`, text);
    notify({ tone: 'info', title: 'Saved as a file', detail: 'The browser did not allow copying.' });
  }
}

/** A small button that copies a table. `table` is asked only on a click. */
export function CopyTable(props: Props) {
  const items = (Object.keys(ENDINGS) as Format[]).map((format) => ({
    label: `Copy as ${format}`,
    run: () => copy(props, format),
  }));
  return (
    <Menu className="button quiet copy-table" title="Copy this table" items={items}>
      <Copy />
      <span className="visually-hidden">Copy table: {props.name}</span>
    </Menu>
  );
}
