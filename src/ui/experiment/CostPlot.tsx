import { type MouseEvent, useRef } from 'react';
import { usePainting } from '../drawing/use-painting';
import type { ChartData } from './pictures/chart-data';
import { COST_KEY, costChart, costLayout } from './pictures/cost-chart';
import { describeRun, openSolved } from './run-words';

const REACH_PX = 12;

/** Quality against computing time. A click on a dot opens its run. */
export function CostPlot(data: ChartData) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painting = usePainting(canvas, costChart(data).paint);
  const runAt = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent) => {
    if (!painting.sheet) return undefined;
    const { pointOf } = costLayout(painting.sheet, data);
    const all = data.ranking.variants.flatMap(({ label, runs }) =>
      runs.map((run) => {
        const [x, y] = pointOf(run);
        return { label, run, away: Math.hypot(x - offsetX, y - offsetY) };
      }),
    );
    return all.filter(({ away }) => away < REACH_PX).sort((a, b) => a.away - b.away)[0];
  };
  const point = (event: MouseEvent<HTMLElement>) => {
    const found = runAt(event);
    event.currentTarget.title = found ? `${found.label}\n${describeRun(data.definition, found.run)}` : '';
    event.currentTarget.style.cursor = found ? 'pointer' : '';
  };
  const open = (event: MouseEvent) => {
    const found = runAt(event);
    if (found) openSolved(data.definition, found.label, found.run);
  };
  return (
    <>
      <div
        className="cost-plot"
        role="img"
        aria-label="Quality against computing time. The box plots give the figures."
      >
        <canvas ref={canvas} onPointerMove={point} onClick={open} />
      </div>
      <p className="small muted">{COST_KEY}</p>
    </>
  );
}
