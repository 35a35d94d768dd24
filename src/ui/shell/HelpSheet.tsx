import { useState } from 'react';
import { Dialog } from '../common/Dialog';
import { lazyOverlay } from '../common/lazy';
import { StopGlyph } from '../common/StopGlyph';
import '../common/forms.css';

const Licences = lazyOverlay(() => import('./Licences'));

const SHORTCUTS: readonly [keys: string[], action: string][] = [
  [['Space'], 'Play or pause'],
  [['→', 'Page Down'], 'Step'],
  [['←', 'Page Up'], 'Step back'],
  [['Home'], 'Go to the start'],
  [['End'], 'Skip to end'],
  [['R'], 'Reset'],
  [['+', '−'], 'Faster, slower'],
  [['G'], 'Change the step’s grain'],
  [['B'], 'Current or best solution'],
  [['M'], 'Method or memory'],
  [['P'], 'Next picture on the stage'],
  [['1', '2', '3'], 'Hide or show a panel'],
  [['/'], 'Inspect: find a stop'],
  [['[', ']'], 'Inspect: visit earlier, later'],
  [['Ctrl+Z', 'Ctrl+Y'], 'Inspect: undo, redo'],
  [['F'], 'Present'],
  [['T'], 'Light or dark'],
  [['?'], 'This sheet'],
];

export default function HelpSheet({ onClose }: { readonly onClose: () => void }) {
  const [showsLicences, setShowsLicences] = useState(false);
  return (
    <Dialog title="Help" width={46} onClose={onClose}>
      <p className="help-problem">
        Vehicles start and end at the <StopGlyph kind="depot" /> depot. A request is a load that one vehicle carries
        from a <StopGlyph kind="pickup" /> pickup to a <StopGlyph kind="delivery" /> delivery. Service at each stop must
        start within its time window, and an early vehicle waits. The paper ranks solutions by vehicles (NV), then
        distance (TC), then duration (SD), then waiting (WT). To rank by distance, click the sentence under the best
        solution.
      </p>
      <dl className="help-keys">
        {SHORTCUTS.map(([keys, action]) => (
          <div key={action}>
            <dt>{action}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      <div className="library-bar">
        <p className="small muted">
          The method and its step numbers are from Haibing Li and Andrew Lim,{' '}
          <cite>A Metaheuristic for the Pickup and Delivery Problem with Time Windows</cite> (2001).
        </p>
        <button type="button" className="button" aria-haspopup="dialog" onClick={() => setShowsLicences(true)}>
          Licences
        </button>
      </div>
      {showsLicences && <Licences onClose={() => setShowsLicences(false)} />}
    </Dialog>
  );
}
