import { type Inspected, routeAt } from '../../features/inspect/screen';
import { useFocus } from '../../session/focus';
import { routeNumber } from '../../session/route-looks';
import { DayControls } from './DayControls';
import { Gantt } from './Gantt';
import { RouteChart } from './RouteChart';
import './schedule.css';

export function SchedulePanel({ shown }: { readonly shown: Inspected }) {
  const route = useFocus(({ selected, hovered }) => routeAt(shown, selected) ?? routeAt(shown, hovered));
  return (
    <section className="schedule" aria-label="Schedule">
      <DayControls shown={shown} />
      <div className="schedule-chart">
        <ChartHeading title="All vehicles" keys={['travel', 'waiting', 'service']} />
        <Gantt shown={shown} />
      </div>
      <div className="schedule-chart">
        {route ? (
          <>
            <ChartHeading title={`Route ${routeNumber(route.vehicle)}`} keys={['window', 'waiting', 'service']} />
            <RouteChart shown={shown} route={route} />
          </>
        ) : (
          <div className="placeholder small">
            <p>Choose a route or a stop to see its windows and its load.</p>
            <p>Drag a stop onto another route to move its request, or onto another leg of its own.</p>
          </div>
        )}
      </div>
    </section>
  );
}

function ChartHeading({ title, keys }: { readonly title: string; readonly keys: readonly string[] }) {
  return (
    <div className="schedule-heading">
      <h2>{title}</h2>
      {keys.map((key) => (
        <span key={key} data-key={key}>
          {key}
        </span>
      ))}
    </div>
  );
}
