import { Download, Trash2 } from 'lucide-react';
import { openSaved } from '../../app/saving/autosave';
import { deleteWork, downloadQuarantined, takeInventory } from '../../app/saving/inventory';
import { exportProject } from '../../app/saving/project-file';
import { deleteDraft, openDraft } from '../../features/editor/drafts';
import { closeDialog } from '../../features/library/store';
import type { ObjectiveChoice } from '../../model/instance';
import { objectivePhrase } from '../../model/objective-wording';
import { counted, fixed } from '../../model/wording';
import { deleteWithUndo } from '../../services/storage/deletion';
import { leaveLesson } from '../../session/work';
import { IconButton } from '../common/IconButton';
import { useStored } from '../common/use-stored';
import { Choice } from './Choice';
import { Outcome } from './Outcome';
import { useAction } from './use-action';

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** Work on one instance under two objectives has one name. */
const titleOf = (name: string, choice: ObjectiveChoice) =>
  choice.objective ? `${name}, for ${objectivePhrase(choice)}` : name;

export function SavedTab() {
  const inventory = useStored(takeInventory);
  const { failure, run } = useAction();
  if (!inventory) return <p className="placeholder">Loading…</p>;

  const { works, drafts, quarantined, ownId, isPersistent } = inventory;
  const showOwn = () => {
    leaveLesson();
    closeDialog();
  };
  const deleting = (name: string, remove: () => Promise<void>) => (
    <IconButton label={`Delete ${name}`} Icon={Trash2} onClick={() => run(remove)} />
  );
  return (
    <>
      <Outcome failure={failure} />
      <div className="library-scroll">
        {works.length + drafts.length === 0 && (
          <p className="placeholder">
            Nothing is saved in this browser. Whatever you open, run or edit is kept here, unless its storage is
            blocked.
          </p>
        )}
        <ul className="choices" aria-label="Saved work">
          {drafts.map(({ id, name, savedAt, instance }) => (
            <Choice
              key={id}
              label={titleOf(name, instance)}
              hint={`Draft · ${counted(instance.stops.length - 1, 'task')} · ${when.format(savedAt)}`}
              onChoose={() => run(() => openDraft(id))}
            >
              {deleting(`the draft ${name}`, () => deleteDraft(id, name))}
            </Choice>
          ))}
          {works.map(({ id, name, tasks, record, savedAt, isUnsaved, ...choice }) => (
            <Choice
              key={id}
              label={titleOf(name, choice)}
              isCurrent={id === ownId}
              hint={[
                counted(tasks, 'task'),
                record ? `best ${counted(record.vehicles, 'vehicle')}, ${fixed(record.distance)}` : 'not solved yet',
                isUnsaved ? 'not saved: lost when this tab closes' : when.format(savedAt),
              ].join(' · ')}
              onChoose={() => run(() => (id === ownId ? showOwn() : openSaved(id).then(closeDialog)))}
            >
              {id === ownId ? (
                <span className="small muted">On screen</span>
              ) : (
                deleting(titleOf(name, choice), () => deleteWork(id, titleOf(name, choice)))
              )}
            </Choice>
          ))}
          {quarantined.map((key) => (
            <li key={key}>
              <p className="muted">A record that was set aside: {key.split('/')[1]}</p>
              <IconButton label="Download it" Icon={Download} onClick={() => run(() => downloadQuarantined(key))} />
              {deleting('the record', () => deleteWithUndo('The record', [key]))}
            </li>
          ))}
        </ul>
      </div>
      <div className="library-bar">
        {isPersistent ? (
          <p className="small muted">Saved in this browser only. A project file takes all of it to another.</p>
        ) : (
          <p className="small">
            <strong>This browser has not promised to keep your work.</strong> It may clear it to make room, and Safari
            does so after seven days without a visit. A project file keeps all of it.
          </p>
        )}
        <button type="button" className="button" onClick={() => run(exportProject)}>
          <Download />
          Save a project file
        </button>
      </div>
    </>
  );
}
