import type { Objective } from '../../model/objective';
import { counted, fixed, plain, signed } from '../../model/wording';
import { usePlayer } from '../../session/watch';
import { Mark } from '../../solver/events';
import type { Counter, TabuMemory, Tally } from '../../solver/memory';
import { RestartTree } from './RestartTree';
import './memory.css';

/** What the search remembers at the step on screen. */
export function MemoryPanel() {
  const frame = usePlayer((state) => state.frame);
  if (!frame?.tick)
    return <p className="placeholder">Once the search runs, its counters and what it remembers show here.</p>;
  const { counters, tabu, restarts, tallies } = frame.memory;
  return (
    <div className="memory">
      <Counters counters={counters} />
      {tabu && <TabuTable tabu={tabu} justHit={((frame.event?.marks ?? 0) & Mark.tabu) !== 0} />}
      <Tallies tallies={tallies} />
      {restarts && <RestartTree restarts={restarts} />}
    </div>
  );
}

function Counters({ counters }: { readonly counters: readonly Counter[] }) {
  return (
    <dl className="counters small">
      {counters.map(({ label, symbol, value, limit }) => (
        <div key={label}>
          <dt>
            {label} <span className="muted">{symbol}</span>
          </dt>
          <dd>
            <progress aria-label={label} value={value} max={limit} />
            {plain(value)} of {plain(limit)}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function TabuTable({
  tabu: { size, hits, latest, lastHit },
  justHit,
}: {
  readonly tabu: TabuMemory;
  readonly justHit: boolean;
}) {
  const row = (label: string, { vehicles, distance, duration, waiting }: Objective, className?: string) => (
    <tr key={label} className={className}>
      <th scope="row">{label}</th>
      <td>{vehicles}</td>
      <td>{fixed(distance)}</td>
      <td>{fixed(duration)}</td>
      <td>{fixed(waiting)}</td>
    </tr>
  );
  return (
    <section aria-label="Tabu set">
      <h3 className="caption">
        Tabu set: {counted(size, 'eigenvalue')}, {counted(hits, 'hit')}
      </h3>
      <table className="table">
        <thead>
          <tr>
            <th>entry</th>
            <th title="Vehicles">NV</th>
            <th title="Distance">TC</th>
            <th title="Duration">SD</th>
            <th title="Waiting">WT</th>
          </tr>
        </thead>
        <tbody>
          {latest.map((entry, age) => row(plain(size - age), entry))}
          {lastHit && row('last hit', lastHit, justHit ? 'bad' : 'muted')}
        </tbody>
      </table>
    </section>
  );
}

function Tallies({ tallies }: { readonly tallies: readonly Tally[] }) {
  return (
    <table className="table" aria-label="Operators">
      <thead>
        <tr>
          <th>operator</th>
          <th>tries</th>
          <th>taken</th>
          <th title="Distance saved in all; negative when it added distance">gain</th>
        </tr>
      </thead>
      <tbody>
        {tallies.map(({ label, tries, accepted, gain }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>{plain(tries)}</td>
            <td>{plain(accepted)}</td>
            <td>{signed(Math.abs(gain) < 100 ? gain : Math.round(gain)).replace('.00', '')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
