import type { SidePanel } from '../../lessons/looks';
import { plain, signed } from '../../model/wording';
import { usePlayer } from '../../session/watch';
import { Mark } from '../../solver/events';
import type { Counter, Tally } from '../../solver/memory';
import { RestartTree } from './RestartTree';
import { TabuEntries } from './TabuEntries';
import './memory.css';

/** What the search remembers at the step on screen. A lesson may ask for some of the parts alone. */
export default function MemoryPanel({ only }: { readonly only?: readonly SidePanel[] }) {
  const frame = usePlayer((state) => state.frame);
  if (!frame?.tick)
    return <p className="placeholder">Once the search runs, its counters and what it remembers show here.</p>;
  const { counters, tabu, restarts, tallies } = frame.memory;
  const shows = (part: SidePanel) => !only || only.includes(part);
  return (
    <div className="memory">
      {shows('counters') && <Counters counters={counters} />}
      {shows('tabu') && tabu && <TabuEntries tabu={tabu} justHit={((frame.event?.marks ?? 0) & Mark.tabu) !== 0} />}
      {shows('restarts') && restarts && <RestartTree hasRoom={Boolean(only)} restarts={restarts} />}
      {shows('operators') && <Tallies tallies={tallies} />}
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
