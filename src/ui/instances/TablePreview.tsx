import { type Columns, FIELD_LABELS, type Field } from '../../formats/table/columns';
import type { Table } from '../../formats/table/parse';

const ROWS_SHOWN = 6;
const MOST_COLUMNS = 200;

const FIELDS = Object.keys(FIELD_LABELS) as Field[];
const GROUPS = [
  { label: 'Any table', fields: FIELDS.filter((field) => !field.includes('.')) },
  { label: 'A row per request', fields: FIELDS.filter((field) => field.includes('.')) },
];

interface Props {
  readonly table: Table;
  readonly columns: Columns;
  /** Unused columns that look like a time or a load. */
  readonly suspects: readonly number[];
  readonly onChoose: (column: number, field: Field | null) => void;
}

/** The first rows, under a choice of meaning for each column. */
export function TablePreview({ table: { names, rows }, columns, suspects, onChoose }: Props) {
  const shown = [...names.keys()].slice(0, MOST_COLUMNS);
  const classOf = (column: number) => (suspects.includes(column) ? 'suspect' : columns[column] ? undefined : 'muted');
  return (
    <div className="table-preview">
      <table className="table" aria-label="Preview">
        <thead>
          <tr>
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
        <tbody>
          {rows.slice(0, ROWS_SHOWN).map(({ line, cells }) => (
            <tr key={line}>
              {shown.map((column) => (
                <td key={column} className={classOf(column)}>
                  {cells[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
