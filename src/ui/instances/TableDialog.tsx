import { useEffect, useMemo, useState } from 'react';
import { openAnswered, readPlaces } from '../../app/files/open-candidate';
import { choiceOptions, type TableChoices } from '../../documents/table-choices';
import { closeDialog, type PreviewedTable } from '../../features/library/store';
import {
  type Answers,
  answerLabels,
  answerOptions,
  questionsOf,
  withMeaning,
} from '../../features/library/table-answers';
import { ordersIn, withLeftOut } from '../../features/library/table-edits';
import { NO_CHOICES, recallChoices, rememberChoices } from '../../features/library/table-memory';
import { keepPreview, leavePreview, resumePreview } from '../../features/library/unfinished-preview';
import type { DroppedFile } from '../../formats/dropped-files';
import { DATE_ORDER_LABELS } from '../../formats/table/calendar';
import { nameOfOrder } from '../../formats/table/cell-fault';
import { UNPLACED } from '../../formats/table/layout';
import type { TableEdits } from '../../formats/table/options';
import { surveyTable, type TableSurvey } from '../../formats/table/survey';
import { TABLE_TEMPLATES } from '../../formats/table/templates';
import { DATE_ORDERS, TIME_READINGS } from '../../formats/table/written-times';
import { counted, firstFew } from '../../model/wording';
import { download } from '../../services/download';
import { fileNameOf } from '../../services/file-reports';
import { Dialog } from '../common/Dialog';
import { Entry, SelectEntry } from '../common/Entry';
import { FileButton } from '../common/FileButton';
import { Outcome } from './Outcome';
import { goToCell, TablePreview } from './TablePreview';
import { useAction } from './use-action';
import './library.css';
import './table-dialog.css';

const FAULTS_TOLD = 3;

export default function TableDialog({ previewed }: { readonly previewed: PreviewedTable }) {
  const { table } = previewed;
  const [recalled] = useState(() => recallChoices(table));
  const [resumed] = useState(() => resumePreview(previewed));
  const [choices, setChoices] = useState(resumed?.choices ?? recalled ?? NO_CHOICES);
  const [mended, setMended] = useState(resumed?.mended ?? previewed);
  const { busy, failure, run: runAction } = useAction();
  // A failure speaks of the answers that were tried, and of no others.
  const [tried, setTried] = useState({ choices, mended });
  const isAsTried = tried.choices === choices && tried.mended === mended;
  const run = (action: () => unknown) => {
    setTried({ choices, mended });
    return runAction(action);
  };
  const { columns, timeUnit, dateOrder, answers } = choices;
  const { candidate, places, edits } = mended;
  const { matrices = [] } = candidate;
  const hasMatrix = matrices.length > 0;
  const { survey, orderOn } = useMemo(() => {
    const options = { ...choiceOptions({ columns, timeUnit, dateOrder }), ...edits, places, hasMatrix };
    return { survey: surveyTable(table, options), orderOn: ordersIn(table, options) };
  }, [table, columns, timeUnit, dateOrder, edits, places, hasMatrix]);
  const { perRequest, geographic, clock, namesPlaces, missing, missingColumns, faults } = survey;
  const isRecalled = choices === recalled;
  const isResumed = choices === resumed?.choices;
  const isUntouched = mended === previewed && choices === (recalled ?? NO_CHOICES);
  useEffect(() => {
    if (!isUntouched) keepPreview({ mended, choices });
  }, [isUntouched, mended, choices]);
  const close = () => (isUntouched ? closeDialog() : leavePreview(mended));
  const template = TABLE_TEMPLATES[perRequest ? 0 : 1];
  const change = (changes: Partial<TableChoices>) => setChoices({ ...choices, ...changes });
  const edit = (edits: TableEdits) => setMended({ ...mended, edits });
  const setMatrices = (matrices: readonly DroppedFile[]) =>
    setMended({ ...mended, candidate: { ...candidate, matrices } });
  const setPlaces = async ([file]: readonly DroppedFile[]) => {
    const places = file && (await readPlaces(file));
    setMended((mended) => ({ ...mended, places, candidate: { ...mended.candidate, places: file } }));
  };
  const needsDepot = missing.includes('depot') && !namesPlaces;
  const isRequired = {
    capacity: missing.includes('capacity'),
    speed: missing.includes('speed'),
    first: needsDepot,
    second: needsDepot,
  };
  const hints: Required<Answers> = {
    capacity: 'As in the table',
    speed: hasMatrix ? 'From the matrix' : geographic ? 'As in the table' : 'The table’s, or 1',
    depot: missing.includes('depot') ? 'Its name' : 'If not “Depot”',
    first: 'If it has no name',
    second: 'If it has no name',
    early: clock ? 'As early as needed' : 'Optional',
    late: clock ? 'As late as needed' : 'Optional',
  };
  const entry = (key: keyof Answers, required = key in isRequired && isRequired[key as keyof typeof isRequired]) => (
    <Entry
      key={key}
      label={answerLabels(geographic)[key]}
      required={required}
      placeholder={required ? 'Needed' : hints[key]}
      value={answers[key] ?? ''}
      onChange={({ target }) => change({ answers: { ...answers, [key]: target.value } })}
    />
  );
  const open = () => {
    const options = { ...choiceOptions(choices), ...answerOptions(answers, survey) };
    rememberChoices(table, choices);
    return openAnswered(mended, options, [...survey.doubts, ...survey.assumptions]);
  };
  return (
    <Dialog title={`Check the table: ${fileNameOf(candidate.file.path)}`} width={72} onClose={close}>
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
          {isResumed
            ? 'It is as you left it.'
            : isRecalled
              ? 'Your last choices for these headings are filled in.'
              : 'Each column’s meaning is a guess: correct any that is wrong.'}
        </p>
        <TablePreview
          table={table}
          survey={survey}
          orderOn={orderOn}
          edits={edits ?? {}}
          onChoose={(column, field) => change({ columns: withMeaning(columns, column, field) })}
          onEdit={edit}
        />
        <Remarks survey={survey} edits={edits ?? {}} onEdit={edit} />
        <div className="entries narrow">
          {questionsOf(survey).map((key) => entry(key))}
          {(survey.hasPlainTimes || hasMatrix || timeUnit) && (
            <SelectEntry
              label="Unit of times"
              value={timeUnit ?? ''}
              onChange={({ target }) => change({ timeUnit: (target.value as typeof timeUnit) || undefined })}
            >
              <option value="">as headed</option>
              {TIME_READINGS.map((unit) => (
                <option key={unit} value={unit}>
                  {unit === 'clock' ? '8.30 is 08:30' : unit}
                </option>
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
        <Outcome failure={isAsTried ? failure : null} />
        <div className="library-bar">
          <button type="submit" className="button primary" disabled={busy || missingColumns.length + faults.length > 0}>
            Open the table
          </button>
          {(namesPlaces || places) && (
            <FileChoice
              what="Places"
              files={candidate.places ? [candidate.places] : []}
              onChange={(files) => run(() => setPlaces(files))}
            />
          )}
          <FileChoice what="Road times" files={matrices} onChange={setMatrices} />
          {(isRecalled || isResumed) && (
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

interface RemarksProps {
  readonly survey: TableSurvey;
  readonly edits: TableEdits;
  readonly onEdit: (edits: TableEdits) => void;
}

function Remarks({ survey, edits, onEdit }: RemarksProps) {
  const { missingColumns, lacksPlaces, missing, assumptions, doubts, faults } = survey;
  const { leftOut = [] } = edits;
  const withoutAll = withLeftOut(
    edits,
    faults.flatMap(({ order }) => order ?? []),
  );
  const spoiled = (withoutAll.leftOut?.length ?? 0) - leftOut.length;
  return (
    <div aria-live="polite" className="table-remarks">
      {missingColumns.length > 0 && (
        <p className="bad">
          {lacksPlaces ? `${UNPLACED} Add a table of places or road times below, or choose` : 'Choose'} a column for:{' '}
          {missingColumns.join(', ')}.
        </p>
      )}
      {faults.length > 0 && (
        <div className="failure">
          <ul>
            {faults.slice(0, FAULTS_TOLD).map(({ message, cells: [cell] }) => (
              <li key={message}>
                {message}{' '}
                {cell && (
                  <button type="button" className="go-to" onClick={() => goToCell(cell)}>
                    Correct it
                  </button>
                )}
              </li>
            ))}
            {faults.length > FAULTS_TOLD && <li>And {faults.length - FAULTS_TOLD} more.</li>}
          </ul>
          {spoiled > 0 && (
            <button type="button" className="button" onClick={() => onEdit(withoutAll)}>
              Leave {spoiled > 1 ? `these ${counted(spoiled, 'order')}` : 'this order'} out
            </button>
          )}
        </div>
      )}
      {leftOut.length > 0 && (
        <p className="doubt">Left out: {firstFew(leftOut.map(nameOfOrder), 8, ', ')}. Every result will say so.</p>
      )}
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

interface FileChoiceProps {
  readonly what: string;
  readonly files: readonly DroppedFile[];
  readonly onChange: (files: readonly DroppedFile[]) => void;
}

/** A file that goes with the table. */
function FileChoice({ what, files, onChange }: FileChoiceProps) {
  if (files.length === 0)
    return (
      <FileButton
        label={`Add ${what.toLowerCase()}…`}
        onPick={(picked) => onChange(picked.map((blob) => ({ path: blob.name, blob })))}
      />
    );
  return (
    <>
      <span>
        {what} from {files.map(({ path }) => fileNameOf(path)).join(' and ')}
      </span>
      <button type="button" className="button" onClick={() => onChange([])}>
        Do without {what.toLowerCase()}
      </button>
    </>
  );
}
