import { useMemo } from 'react';
import { applyDraft } from '../../app/apply-draft';
import { redo, undo } from '../../features/editor/drafts';
import { type Faults, faultsOf } from '../../features/editor/faults';
import { type Draft, leaveEditor, useEditor } from '../../features/editor/store';
import { requestLabel } from '../../model/instance';
import { counted } from '../../model/wording';
import { select } from '../../session/focus';
import { CaveatNote } from '../caveats/CaveatNote';
import { HistoryButtons } from '../common/HistoryButtons';
import { useHistoryKeys } from '../common/use-history-keys';
import { Outcome } from '../instances/Outcome';
import { useAction } from '../instances/use-action';
import { EditorMap } from './EditorMap';
import { FleetFields } from './FleetFields';
import { StopsEditor } from './StopsEditor';
import '../common/forms.css';
import './editor.css';

export default function EditorView() {
  const draft = useEditor((state) => state.draft);
  const origin = useEditor((state) => state.origin);
  // One history serves the map and the table, so a field's own undo gives way to it.
  useHistoryKeys(undo, redo);
  return draft && origin && <Editor draft={draft} origin={origin} />;
}

function Editor({ draft, origin }: { readonly draft: Draft; readonly origin: Draft }) {
  const { instance } = draft;
  const { id, past, future } = useEditor();
  const faults = useMemo(() => faultsOf(instance), [instance]);
  const { failure, run } = useAction();
  const isSolvable = instance.stops.length > 1 && !faults.general && faults.requests.size === 0;
  return (
    <section className="editor" aria-label="Editor">
      <EditorMap instance={instance} origin={origin.instance} faults={faults} />
      <div className="editor-panel">
        <div className="library-bar">
          <h2>Editor</h2>
          <HistoryButtons undo={past.length > 0 ? undo : undefined} redo={future.length > 0 ? redo : undefined} />
          <button type="button" className="button" onClick={leaveEditor}>
            {id ? 'Keep as a draft' : 'Close'}
          </button>
          <button type="button" className="button primary" disabled={!isSolvable} onClick={() => run(applyDraft)}>
            Use this instance
          </button>
        </div>
        <FleetFields draft={draft} />
        <Standing draft={draft} faults={faults} />
        <CaveatNote subjects={[draft]} />
        <Outcome failure={failure} />
        <StopsEditor instance={instance} faults={faults} />
      </div>
    </section>
  );
}

function Standing({ draft: { instance }, faults }: { readonly draft: Draft; readonly faults: Faults }) {
  const requests = (instance.stops.length - 1) / 2;
  const [first] = faults.requests.keys();
  const isFaulty = faults.general !== null || first !== undefined;
  const text = () => {
    if (faults.general) return faults.general;
    if (isFaulty)
      return `${counted(faults.requests.size, 'request')} cannot be served. Until that is mended, this stays a draft.`;
    return requests === 0
      ? 'No requests yet. Click the map to add one.'
      : `${counted(requests, 'request')}, and each can be served.`;
  };
  return (
    <div className={`editor-standing ${isFaulty ? 'faulty' : ''}`}>
      <output aria-label="Draft check">{text()}</output>
      {first !== undefined && (
        <button type="button" className="button quiet" onClick={() => select({ stop: first })}>
          Show {requestLabel(instance, first)}
        </button>
      )}
    </div>
  );
}
