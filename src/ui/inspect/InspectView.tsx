import { useDrag } from '../../features/inspect/drag';
import { useScreen } from '../../features/inspect/screen';
import { startInspecting } from '../../features/inspect/start';
import { player, usePlayer } from '../../session/watch';
import { Boundary } from '../common/Boundary';
import { useStarted } from '../common/use-started';
import { SchedulePanel } from '../schedule/SchedulePanel';
import { Detail } from './Detail';
import { DragLabel } from './DragLabel';
import { InspectMaps } from './InspectMaps';
import { Lists } from './Lists';
import { SourceBar } from './SourceBar';
import { useInspectKeys } from './use-inspect-keys';
import { VerdictPanel } from './VerdictPanel';
import './inspect.css';
import './panels.css';
import './data-table.css';

export default function InspectView() {
  return useStarted(startInspecting) && <Inspector />;
}

function Inspector() {
  const shown = useScreen((state) => state.shown);
  const dragging = useDrag((state) => state.drag !== null);
  useInspectKeys();
  return (
    <div className="inspect" data-dragging={dragging || undefined}>
      <div className="inspect-map">
        <SourceBar />
        <Boundary name="The map">
          <InspectMaps />
        </Boundary>
      </div>
      <div className="inspect-side">
        <Boundary name="The figures">
          {shown ? (
            <>
              <VerdictPanel shown={shown} />
              <Lists shown={shown} />
              <Detail shown={shown} />
            </>
          ) : (
            <NoSolution />
          )}
        </Boundary>
      </div>
      <div className="inspect-bottom">
        <Boundary name="The schedule">{shown && <SchedulePanel shown={shown} />}</Boundary>
      </div>
      <DragLabel />
    </div>
  );
}

function NoSolution() {
  const shownId = useScreen((state) => state.shownId);
  const running = usePlayer((state) => state.status === 'Running');
  if (shownId !== 'best' || running) {
    const doing = shownId === 'best-known' ? 'Fetching the published routes…' : 'Building the first solution…';
    return <output className="placeholder">{doing}</output>;
  }
  return (
    <div className="placeholder">
      <h2>No solution yet</h2>
      <p>Run the search, or open another solver’s solution file, alone or together with its instance.</p>
      <button type="button" className="button primary" onClick={() => player.runTo({ to: 'end' })}>
        Run the search
      </button>
    </div>
  );
}
