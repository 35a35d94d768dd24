import { X } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { isFeasible, runCaption } from '../../experiments/captions';
import { differencesOf } from '../../experiments/differences';
import { toldApart } from '../../experiments/namesakes';
import { letterOf, type Pin, standingAmong } from '../../experiments/run-snapshot';
import { termsFor } from '../../experiments/terms';
import { openRun } from '../../features/experiment/open-run';
import { pinWatchedRun, unpin, usePins } from '../../features/experiment/pins';
import { costOf, objectiveOf } from '../../model/objective';
import { objectivePhrase } from '../../model/objective-wording';
import { fixed, plain } from '../../model/wording';
import { usePlayer } from '../../session/watch';
import { CaveatNote } from '../caveats/CaveatNote';
import { CopyTable } from '../copy-table/CopyTable';
import { cellsOfTable } from '../copy-table/read-cells';
import { Overlay } from './Overlay';
import { RunTag } from './RunTag';

const PINS_NOTE =
  'Only the parameters that differ are listed. One run each proves little: a sweep says whether a difference is more than luck.';

export function PinnedRuns() {
  const stored = usePins((state) => state.pins);
  const pins = useMemo(() => {
    const subjects = toldApart(stored.map(({ subject }) => subject));
    return stored.map((pin, index) => ({ ...pin, subject: subjects[index] }));
  }, [stored]);
  const canPin = usePlayer((state) => Boolean(state.frame?.best));
  const pinButton = canPin && (
    <button type="button" className="button" onClick={pinWatchedRun}>
      Pin the run in Watch
    </button>
  );
  if (pins.length === 0)
    return (
      <div className="placeholder">
        <h2>How do these runs differ?</h2>
        <p>In Watch, press the pin beside the best solution. Change a parameter, run again and pin that too.</p>
        {pinButton}
      </div>
    );
  return (
    <section className="experiment-main pinned" aria-label="Pinned runs">
      <Overlay title="Pinned runs" lines={pins} />
      <div className="pinned-table">
        <CaveatNote subjects={pins.map(({ subject }) => subject)} />
        <div className="overflow">
          <PinTable pins={pins} />
        </div>
        <p className="small muted">{PINS_NOTE}</p>
        {pinButton}
      </div>
    </section>
  );
}

/** Under its instance's own name, by which its saved work is found. */
function openPin(slot: number): void {
  const pin = usePins.getState().pins.find((each) => each.slot === slot);
  if (pin) openRun(pin.subject, `Pinned run ${letterOf(slot)}`, pin);
}

function PinTable({ pins }: { readonly pins: readonly Pin[] }) {
  const table = useRef<HTMLTableElement>(null);
  const row = (label: string, describe: (pin: Pin) => string) => ({ label, values: pins.map(describe) });
  const terms = termsFor(pins.map(({ subject }) => subject));
  const results = [
    row('Instance', ({ subject }) => subject.name),
    ...(pins.every(isFeasible) ? [] : [row('Feasible', (pin) => (isFeasible(pin) ? 'yes' : 'no'))]),
    row('Vehicles', ({ score }) => plain(score.vehicles)),
    row('Distance', ({ score }) => fixed(score.distance)),
    ...(terms.kind === 'vehicles' ? [] : [row('Objective', ({ subject }) => objectivePhrase(subject.instance))]),
    ...(terms.cost === 'cost'
      ? [row('Cost', ({ subject, score }) => fixed(costOf(objectiveOf(subject.instance), score)))]
      : []),
    row('Against the best', (pin) => standingAmong(pins, pin)),
    row('Duration', ({ score }) => fixed(score.duration)),
    row('Waiting', ({ score }) => fixed(score.waiting)),
    row('Steps', ({ steps, goal }) => `${plain(steps)}${goal.to === 'end' ? '' : ' so far'}`),
    row('Seconds', ({ seconds }) => fixed(seconds)),
  ];
  return (
    <table ref={table} className="table ruled" aria-label="Results and differing parameters">
      <thead>
        <tr>
          <th scope="col">
            Run{' '}
            <CopyTable
              name="Pinned runs"
              table={() => ({ cells: cellsOfTable(table.current), notes: [...pins.map(runCaption), PINS_NOTE] })}
              subjects={pins.map(({ subject }) => subject)}
            />
          </th>
          {pins.map((pin) => (
            <th key={pin.slot} scope="col">
              <button
                type="button"
                className="button quiet compact"
                aria-label={`Open run ${letterOf(pin.slot)}`}
                title="Open this run"
                onClick={() => openPin(pin.slot)}
              >
                <RunTag slot={pin.slot} />
              </button>
              <button
                type="button"
                className="button quiet compact"
                aria-label={`Unpin run ${letterOf(pin.slot)}`}
                title="Unpin"
                onClick={() => unpin(pin.slot)}
              >
                <X />
              </button>
            </th>
          ))}
        </tr>
      </thead>
      {Object.entries({ results, differences: differencesOf(pins.map(({ script }) => script)) }).map(([part, rows]) => (
        <tbody key={part} className={part}>
          {rows.map(({ label, values }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {pins.map(({ slot }, index) => (
                <td key={slot}>{values[index] || '–'}</td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
