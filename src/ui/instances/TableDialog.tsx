import { useMemo, useState } from 'react';
import { openAnswered } from '../../app/files/open-candidate';
import { type Candidate, closeDialog } from '../../features/library/store';
import { type Answers, answerLabels, optionsFrom } from '../../features/library/table-answers';
import { guessColumns } from '../../formats/table/columns';
import type { Table } from '../../formats/table/parse';
import { surveyTable } from '../../formats/table/read-table';
import { TABLE_TEMPLATES } from '../../formats/table/templates';
import { counted } from '../../model/wording';
import { download } from '../../services/download';
import { fileNameOf } from '../../services/file-reports';
import { Dialog } from '../common/Dialog';
import { Entry } from '../common/Entry';
import { Outcome } from './Outcome';
import { TablePreview } from './TablePreview';
import { useAction } from './use-action';
import './library.css';

export default function TableDialog({ candidate, table }: { readonly candidate: Candidate; readonly table: Table }) {
  const [columns, setColumns] = useState(() => guessColumns(table.names));
  const [answers, setAnswers] = useState<Answers>({});
  const { busy, failure, run } = useAction();
  const survey = useMemo(() => surveyTable(table, columns), [table, columns]);
  const { perRequest, geographic, clock, missing, missingColumns } = survey;
  const template = TABLE_TEMPLATES[perRequest ? 0 : 1];
  const entry = (key: keyof Answers, required: boolean, fallback = 'As in the table') => (
    <Entry
      label={answerLabels(geographic)[key]}
      required={required}
      placeholder={required ? 'Needed' : fallback}
      value={answers[key] ?? ''}
      onChange={({ target }) => setAnswers({ ...answers, [key]: target.value })}
    />
  );
  return (
    <Dialog title={`Check the table: ${fileNameOf(candidate.file.path)}`} width={72} onClose={closeDialog}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          run(() => openAnswered(candidate, optionsFrom(answers, survey)));
        }}
      >
        <p>
          {counted(table.rows.length, 'row')}, read as a row per {perRequest ? 'request' : 'stop'} with{' '}
          {geographic ? 'latitude and longitude' : 'x and y'}
          {clock && ' and clock times'}. Each column’s meaning is a guess: correct any that is wrong.
        </p>
        <TablePreview table={table} columns={columns} onChange={setColumns} />
        <p aria-live="polite" className={missingColumns.length > 0 ? 'bad' : undefined}>
          {missingColumns.length > 0
            ? `Choose a column for: ${missingColumns.join(', ')}.`
            : missing.length > 0 && `The table does not give the ${missing.join(' or the ')}. Fill in what is needed.`}
        </p>
        <div className="entries narrow">
          {entry('capacity', missing.includes('capacity'))}
          {entry('speed', missing.includes('speed'), geographic ? undefined : 'The table’s, or 1')}
          {missing.includes('depot') && (
            <>
              {entry('first', true)}
              {entry('second', true)}
              {entry('early', false, clock ? 'Optional: 08:00' : 'Optional')}
              {entry('late', false, clock ? 'Optional: 17:00' : 'Optional')}
            </>
          )}
        </div>
        <Outcome failure={failure} />
        <div className="library-bar">
          <button type="submit" className="button primary" disabled={busy || missingColumns.length > 0}>
            Open the table
          </button>
          <button
            type="button"
            className="button quiet"
            onClick={() => download(template.fileName, template.text, 'text/csv')}
          >
            Download a template
          </button>
        </div>
      </form>
    </Dialog>
  );
}
