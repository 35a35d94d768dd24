import { useEffect, useRef, useState } from 'react';
import { type Standing, worksAsTeam } from '../../experiments/best-of-seeds';
import { adoptLeader, runOnAllCores } from '../../features/experiment/all-cores';
import { resultText } from '../../model/objective-wording';
import { counted } from '../../model/wording';
import { player, usePlayer } from '../../session/watch';
import { coreCount } from '../../worker/pool';
import { Dialog } from '../common/Dialog';
import '../experiment/experiment.css';

/** The runs last as long as it is mounted. Closing it leaves the run in Watch as it was. */
export default function AllCoresDialog({ onClose }: { readonly onClose: () => void }) {
  const [{ leader, ended }, setStanding] = useState<Pick<Standing, 'leader' | 'ended'>>({ leader: null, ended: 0 });
  const isTeam = usePlayer(({ script, settings }) => worksAsTeam({ algorithm: script.algorithm, settings }));
  const stopEarly = useRef(() => {});
  useEffect(() => {
    const stop = new AbortController();
    let closed = false;
    stopEarly.current = () => stop.abort();
    runOnAllCores(stop.signal, setStanding).then((standing) => {
      if (closed) return;
      adoptLeader(standing);
      onClose();
    });
    return () => {
      closed = true;
      stop.abort();
    };
  }, [onClose]);
  const timeUsed = leader?.frame.settings.timeLimit ? leader.frame.seconds / leader.frame.settings.timeLimit : 0;
  return (
    <Dialog title="Use all cores" width={30} onClose={onClose}>
      <p className="muted">
        The same settings run on {counted(coreCount(), 'seed')} at once, and the best run is kept.
        {isTeam && ' They work as a team: each takes in the better routes of the one that leads.'}
      </p>
      <progress className="meter" aria-label="Progress" value={Math.max(ended / coreCount(), timeUsed)} />
      <p>
        {ended} of {coreCount()} done.{' '}
        {leader &&
          `Seed ${leader.frame.settings.seed} leads after ${leader.frame.seconds.toFixed(0)} s: ${resultText(player.state.instance, leader.verdict)}.`}
      </p>
      <div className="all-cores-actions">
        <button type="button" className="button" disabled={!leader} onClick={() => stopEarly.current()}>
          Stop and keep the best
        </button>
        <button type="button" className="button quiet" onClick={onClose}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}
