import { Table2 } from 'lucide-react';
import { Fragment, type PointerEvent, useRef, useState } from 'react';
import { player, usePlayer } from '../../session/watch';
import { ChartLegend } from './ChartLegend';
import { ChartTable } from './ChartTable';
import { CHART_ROWS } from './chart-rows';
import { PLOT_MARGINS } from './run-chart';
import { axisEnd } from './step-axis';
import { useRunCharts } from './use-run-charts';
import './charts.css';

export function Charts() {
  const container = useRef<HTMLElement>(null);
  const [tableOpen, setTableOpen] = useState(false);
  useRunCharts(container);
  return (
    <section ref={container} className="charts" aria-label="Charts">
      {CHART_ROWS.map((row) => (
        <Fragment key={row.id}>
          <ChartLegend row={row} />
          <div className="chart-plot" role="img" aria-label={`${row.title} by step`} />
        </Fragment>
      ))}
      <Cursor />
      <ul className="chart-key">
        <li className="best">new best</li>
        <li className="restart">restart</li>
      </ul>
      <button type="button" className="button quiet chart-table-button" onClick={() => setTableOpen(true)}>
        <Table2 />
        As a table
      </button>
      {tableOpen && <ChartTable onClose={() => setTableOpen(false)} />}
    </section>
  );
}

/** The step on screen, across all rows. A click or a drag moves it. */
function Cursor() {
  const position = usePlayer((state) => (state.frame?.step ?? 0) / axisEnd(state));
  const seek = ({ clientX, currentTarget, pointerId, type }: PointerEvent<HTMLElement>) => {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId);
    else if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    player.seekStep(Math.round(((clientX - left) / width) * axisEnd(player.state)));
  };
  const margin = `0 ${PLOT_MARGINS.right}rem 1.5rem ${PLOT_MARGINS.left}rem`;
  return (
    <div className="chart-cursor" style={{ margin }} onPointerDown={seek} onPointerMove={seek}>
      {position > 0 ? <div style={{ left: `${100 * position}%` }} /> : <EmptyNote />}
    </div>
  );
}

function EmptyNote() {
  const empty = usePlayer(({ frame }) => !frame?.curves.steps);
  return (
    empty && (
      <p className="placeholder small">The curves grow here, step by step. Click them to go back to any moment.</p>
    )
  );
}
