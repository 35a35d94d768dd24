import { ChevronLeft } from 'lucide-react';
import type { SourceId } from '../../documents/solutions-json';
import { useGrading } from '../../features/grading/store';
import { canUndo, redo, undo } from '../../features/inspect/editing';
import { useScreen } from '../../features/inspect/screen';
import { chooseSources } from '../../features/inspect/sources';
import { changeSolutions, useSolutions } from '../../session/solutions';
import { useSession } from '../../session/store';
import { HistoryButtons } from '../common/HistoryButtons';
import { Segmented } from '../common/Segmented';

const COMPARING = [
  { value: 'overlaid', label: 'Overlaid' },
  { value: 'side-by-side', label: 'Side by side' },
] as const;

/** Which solutions are on screen, and the edits' history. */
export function SourceBar() {
  const { choices, shownId, comparedId } = useScreen();
  const { edits, undone } = useSolutions();
  const comparing = useSolutions((state) => state.comparing);
  const lastEdit = shownId === 'edited' ? edits.at(-1)?.label : undefined;
  const optionsBut = (left?: SourceId) =>
    choices
      .filter(({ id }) => id !== left)
      .map(({ id, label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ));
  const instance = useSession(({ open }) => open.instance);
  const isGrading = useGrading(({ grading }) => grading?.open?.instance === instance);
  // Choosing the compared solution swaps the two.
  const show = (id: SourceId) => chooseSources(id, id === comparedId ? shownId : comparedId);
  return (
    <div className="inspect-bar">
      {isGrading && (
        <button type="button" className="button" onClick={() => useGrading.setState({ isShown: true })}>
          <ChevronLeft />
          Hand-ins
        </button>
      )}
      <select aria-label="Solution" value={shownId} onChange={({ target }) => show(target.value as SourceId)}>
        {optionsBut()}
      </select>
      {comparedId && <span className="muted">against</span>}
      <select
        aria-label="Compare with"
        value={comparedId ?? ''}
        disabled={choices.length < 2}
        onChange={({ target }) => chooseSources(shownId, (target.value as SourceId) || null)}
      >
        <option value="">{comparedId ? 'Nothing' : 'Compare with…'}</option>
        {optionsBut(shownId)}
      </select>
      {comparedId && (
        <Segmented
          label="Comparison"
          options={COMPARING}
          value={comparing}
          onChange={(next) => changeSolutions({ comparing: next })}
        />
      )}
      <output className="last-edit" aria-label="Last edit" title={lastEdit}>
        {lastEdit}
      </output>
      <span className="inspect-bar-end">
        <HistoryButtons undo={canUndo(edits) ? undo : undefined} redo={undone.length > 0 ? redo : undefined} />
      </span>
    </div>
  );
}
