import { useMemo, useState } from 'react';
import { openAnswered } from '../../app/files/open-candidate';
import type { TableChoices } from '../../documents/table-choices';
import { type Candidate, closeDialog } from '../../features/library/store';
import {
  type Answers,
  answerLabels,
  answerOptions,
  choiceOptions,
  withMeaning,
} from '../../features/library/table-answers';
import { NO_CHOICES, recallChoices, rememberChoices } from '../../features/library/table-memory';
import type { DroppedFile } from '../../formats/dropped-files';
import { DATE_ORDERS } from '../../formats/table/moments';
import type { Table } from '../../formats/table/parse';
import { nameOfColumn, surveyTable, type TableSurvey, unusedColumnsText } from '../../formats/table/survey';
import { TABLE_TEMPLATES } from '../../formats/table/templates';
import { DATE_ORDER_LABELS } from '../../formats/table/times';
import { TIME_UNITS } from '../../formats/text/units';
import { counted } from '../../model/wording';
import { download } from '../../services/download';
import { fileNameOf } from '../../services/file-reports';
import { Dialog } from '../common/Dialog';
import { Entry, SelectEntry } from '../common/Entry';
import { Outcome } from './Outcome';
import { TablePreview } from './TablePreview';
import { useAction } from './use-action';
import './library.css';

export default function TableDialog({ candidate, table }: { readonly candidate: Candidate; readonly table: Table }) {
  const [recalled] = useState(() => recallChoices(table));
  const [choices, setChoices] = useState(recalled ?? NO_CHOICES);
  const [matrices, setMatrices] = useState(candidate.matrices ?? []);
  const { busy, failure, run } = useAction();
  const { columns, timeUnit, dateOrder, answers } = choices;
  const hasMatrix = matrices.length > 0;
  const survey = useMemo(
    () => surveyTable(table, { ...choiceOptions({ columns, timeUnit, dateOrder }), hasMatrix }),
    [table, columns, timeUnit, dateOrder, hasMatrix],
  );
  const { perRequest, geographic, clock, missing, missingColumns, suspects } = survey;
  const doubts = [
    ...(suspects.length > 0 ? [unusedColumnsText(suspects.map((column) => nameOfColumn(table, column)))] : []),
    ...survey.doubts,
  ];
  const isRecalled = choices === recalled;
  const template = TABLE_TEMPLATES[perRequest ? 0 : 1];
  const change = (changes: Partial<TableChoices>) => setChoices({ ...choices, ...changes });
  const entry = (key: keyof Answers, required: boolean, fallback = 'As in the table') => (
    <Entry
      label={answerLabels(geographic)[key]}
      required={required}
      placeholder={required ? 'Needed' : fallback}
      value={answers[key] ?? ''}
      onChange={({ target }) => change({ answers: { ...answers, [key]: target.value } })}
    />
  );
  const open = () => {
    const options = { ...choiceOptions(choices), ...answerOptions(answers, survey) };
    rememberChoices(table, choices);
    return openAnswered({ ...candidate, matrices }, table, options, [...doubts, ...survey.assumptions]);
  };
  return (
    <Dialog title={`Check the table: ${fileNameOf(candidate.file.path)}`} width={72} onClose={closeDialog}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          run(open);
        }}
      >
        <p>
          <strong aria-live="polite">{survey.summary ?? `${counted(table.rows.length, 'row')}.`}</strong>
          <br />
          Read as a row per {perRequest ? 'request' : 'stop'}.{' '}
          {isRecalled
            ? 'Your last choices for these headings are filled in.'
            : 'Each column’s meaning is a guess: correct any that is wrong.'}
        </p>
        <TablePreview
          table={table}
          columns={survey.columns}
          suspects={survey.suspects}
          onChoose={(column, field) => change({ columns: withMeaning(columns, column, field) })}
        />
        <Remarks survey={survey} doubts={doubts} />
        <div className="entries narrow">
          {entry('capacity', missing.includes('capacity'))}
          {entry(
            'speed',
            missing.includes('speed'),
            hasMatrix ? 'From the matrix' : geographic ? undefined : 'The table’s, or 1',
          )}
          {missing.includes('depot') && (
            <>
              {entry('first', true)}
              {entry('second', true)}
              {entry('early', false, clock ? '00:00' : 'Optional')}
              {entry('late', false, clock ? '24:00' : 'Optional')}
            </>
          )}
          {(survey.hasPlainTimes || hasMatrix || timeUnit) && (
            <SelectEntry
              label="Unit of times"
              value={timeUnit ?? ''}
              onChange={({ target }) => change({ timeUnit: (target.value as typeof timeUnit) || undefined })}
            >
              <option value="">as headed</option>
              {Object.keys(TIME_UNITS).map((unit) => (
                <option key={unit}>{unit}</option>
              ))}
            </SelectEntry>
          )}
          {(survey.hasAmbiguousDates || dateOrder) && (
            <SelectEntry
              label="Order of dates"
              value={dateOrder ?? ''}
              onChange={({ target }) => change({ dateOrder: (target.value as typeof dateOrder) || undefined })}
            >
              <option value="">guessed</option>
              {DATE_ORDERS.map((order) => (
                <option key={order} value={order}>
                  {DATE_ORDER_LABELS[order]}
                </option>
              ))}
            </SelectEntry>
          )}
        </div>
        <Outcome failure={failure} />
        <div className="library-bar">
          <button type="submit" className="button primary" disabled={busy || missingColumns.length > 0}>
            Open the table
          </button>
          <MatrixChoice matrices={matrices} onChange={setMatrices} />
          {isRecalled && (
            <button type="button" className="button quiet" onClick={() => setChoices(NO_CHOICES)}>
              Start afresh
            </button>
          )}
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

function Remarks({ survey, doubts }: { readonly survey: TableSurvey; readonly doubts: readonly string[] }) {
  const { missingColumns, missing, assumptions, fault } = survey;
  return (
    <div aria-live="polite" className="table-remarks">
      {missingColumns.length > 0 && <p className="bad">Choose a column for: {missingColumns.join(', ')}.</p>}
      {fault && <p className="bad">{fault}</p>}
      {doubts.map((doubt) => (
        <p key={doubt} className="doubt">
          {doubt}
        </p>
      ))}
      {assumptions.length > 0 && <p className="muted">{assumptions.join(' ')}</p>}
      {missingColumns.length === 0 && missing.length > 0 && (
        <p>The table does not give the {missing.join(' or the ')}. Fill in what is needed.</p>
      )}
    </div>
  );
}

interface MatrixChoiceProps {
  readonly matrices: readonly DroppedFile[];
  readonly onChange: (matrices: readonly DroppedFile[]) => void;
}

function MatrixChoice({ matrices, onChange }: MatrixChoiceProps) {
  if (matrices.length > 0)
    return (
      <>
        <span>Road times from {matrices.map(({ path }) => fileNameOf(path)).join(' and ')}</span>
        <button type="button" className="button" onClick={() => onChange([])}>
          Do without
        </button>
      </>
    );
  return (
    <label className="button" title="A matrix of travel times: CSV, a workbook, or an OSRM table response">
      Add road times…
      <input
        type="file"
        multiple
        className="visually-hidden"
        onChange={({ target }) => onChange([...(target.files ?? [])].map((blob) => ({ path: blob.name, blob })))}
      />
    </label>
  );
}
