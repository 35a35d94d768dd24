import { type RefObject, useEffect } from 'react';
import { useDisplay } from '../../session/display';
import { player } from '../../session/watch';
import { readPalette } from '../common/palette';
import { marksOf } from './chart-marks';
import { CHART_ROWS } from './chart-rows';
import { RunChart } from './run-chart';
import { axisEnd } from './step-axis';

/** Curves look just as live at this rate, which leaves the frame to the map. */
const REDRAW_MS = 150;

/** Keeps a chart in each `.chart-plot` of the container, drawn from the store outside React's render. */
export function useRunCharts(container: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const hosts = [...(container.current?.querySelectorAll<HTMLElement>('.chart-plot') ?? [])];
    let charts: RunChart[] = [];
    let timer = 0;
    let drawnAt = -Infinity;
    let mounted = true;

    const draw = () => {
      timer = 0;
      drawnAt = performance.now();
      const { frame, ghosts } = player.state;
      const data = {
        curves: frame?.curves.steps ? frame.curves : null,
        marks: frame ? marksOf(frame) : [],
        ghosts,
        lastStep: axisEnd(player.state),
      };
      for (const chart of charts) chart.show(data);
    };
    const rebuild = () => {
      for (const chart of charts) chart.dispose();
      const palette = readPalette();
      charts = mounted ? hosts.map((host, index) => new RunChart(host, CHART_ROWS[index], palette)) : [];
      draw();
    };
    const observer = new ResizeObserver(rebuild);
    observer.observe(hosts[0]);
    document.fonts.ready.then(() => mounted && rebuild());
    const subscriptions = [
      useDisplay.subscribe((now, before) => now.theme !== before.theme && rebuild()),
      player.store.subscribe(() => {
        timer ||= window.setTimeout(draw, Math.max(0, drawnAt + REDRAW_MS - performance.now()));
      }),
    ];
    return () => {
      mounted = false;
      observer.disconnect();
      clearTimeout(timer);
      for (const unsubscribe of subscriptions) unsubscribe();
      for (const chart of charts) chart.dispose();
    };
  }, [container]);
}
