import { Download, Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { counted, fixed } from '../../model/wording';
import { deleteDraft, openDraft } from '../../state/editor/drafts';
import { closeDialog } from '../../state/library/store';
import { openSaved } from '../../state/storage/autosave';
import { type Inventory, rescueAside, takeInventory } from '../../state/storage/inventory';
import { exportProject } from '../../state/storage/project';
import { deleteRecords } from '../../state/storage/records';
import { deleteWork } from '../../state/storage/work-records';
import { IconButton } from '../common/IconButton';
import { Choice } from './Choice';
import { Outcome } from './Outcome';
import { useAction } from './use-action';

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function SavedTab() {
  const [inventory, setInventory] = useState<Inventory | null>(null);
  const { failure, run } = useAction();
  useEffect(() => {
    takeInventory().then(setInventory);
  }, []);
  if (!inventory) return <p className="placeholder">Loading…</p>;

  const { works, drafts, aside, openId } = inventory;
  const deleting = (name: string, remove: () => Promise<void>) => (
    <Delete name={name} onDelete={() => run(() => remove().then(takeInventory).then(setInventory))} />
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
              label={name}
              hint={`Draft · ${counted(instance.stops.length - 1, 'task')} · ${when.format(savedAt)}`}
              onChoose={() => run(() => openDraft(id))}
            >
              {deleting(`the draft ${name}`, () => deleteDraft(id))}
            </Choice>
          ))}
          {works.map(({ id, name, tasks, record, savedAt }) => (
            <Choice
              key={id}
              label={name}
              isCurrent={id === openId}
              hint={[
                counted(tasks, 'task'),
                record ? `best ${counted(record.vehicles, 'vehicle')}, ${fixed(record.distance)}` : 'not solved yet',
                when.format(savedAt),
              ].join(' · ')}
              onChoose={() => run(() => (id === openId ? closeDialog() : openSaved(id).then(closeDialog)))}
            >
              {id === openId ? <span className="small muted">On screen</span> : deleting(name, () => deleteWork(id))}
            </Choice>
          ))}
          {aside.map((key) => (
            <li key={key}>
              <p className="muted">A record that was set aside: {key.split('/')[1]}</p>
              <IconButton label="Download it" Icon={Download} onClick={() => run(() => rescueAside(key))} />
              {deleting('the record', () => deleteRecords(key))}
            </li>
          ))}
        </ul>
      </div>
      <div className="library-bar">
        <p className="small muted">Saved in this browser only. A project file takes all of it to another.</p>
        <button type="button" className="button" onClick={() => run(exportProject)}>
          <Download />
          Save a project file
        </button>
      </div>
    </>
  );
}

/** Deleting cannot be undone, so it takes a second click. */
function Delete({ name, onDelete }: { readonly name: string; readonly onDelete: () => void }) {
  const [isArmed, setArmed] = useState(false);
  return (
    <button
      type="button"
      className={`button ${isArmed ? 'bad' : 'quiet'}`}
      aria-label={isArmed ? undefined : `Delete ${name}`}
      onClick={isArmed ? onDelete : () => setArmed(true)}
      onBlur={() => setArmed(false)}
    >
      {isArmed ? 'Delete for good' : <Trash2 />}
    </button>
  );
}
