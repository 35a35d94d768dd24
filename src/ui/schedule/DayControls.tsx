import { Pause, Play, Square } from 'lucide-react';
import { DAY_SPEEDS, setDayTime, toggleDay, useDay } from '../../features/inspect/day';
import type { Inspected } from '../../features/inspect/screen';
import { vehiclePositionAt } from '../../model/analysis';
import { momentText } from '../../model/clock';
import { IconButton } from '../common/IconButton';

const NOTCHES = 200;
/** A longer day is told in whole units. */
const SHORT_DAY = 50;

export function DayControls({ shown: { instance, day, routes } }: { readonly shown: Inspected }) {
  const { time, playing, speed } = useDay();
  const [now, length] = [time ?? day.start, day.end - day.start];
  const clock = momentText(instance, length > SHORT_DAY ? Math.round(now) : now);
  const waiting =
    time === null ? 0 : routes.filter((route) => vehiclePositionAt(route, now).doing === 'waiting').length;
  return (
    <div className="day-controls">
      <button type="button" className="button primary" title="Space" data-repeats onClick={toggleDay}>
        {playing ? <Pause /> : <Play />}
        {playing ? 'Pause the day' : 'Play the day'}
      </button>
      <IconButton
        label="Put the vehicles away"
        Icon={Square}
        disabled={time === null}
        onClick={() => setDayTime(null)}
      />
      <select
        aria-label="Speed of the day"
        value={speed}
        onChange={({ target }) => useDay.setState({ speed: Number(target.value) })}
      >
        {DAY_SPEEDS.map((option) => (
          <option key={option} value={option}>
            {option}×
          </option>
        ))}
      </select>
      <input
        type="range"
        aria-label="Time of day"
        aria-valuetext={clock}
        max={NOTCHES}
        value={Math.round(((now - day.start) / length) * NOTCHES)}
        onChange={({ target }) => setDayTime(day.start + (target.valueAsNumber / NOTCHES) * length)}
      />
      <p>
        <strong>{clock}</strong> <span className="muted">{time !== null && `${waiting} waiting`}</span>
      </p>
    </div>
  );
}
