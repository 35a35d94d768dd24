import { create } from 'zustand';
import { useScreen } from './screen';

/** At speed 1, however long the day is. */
const DAY_SECONDS = 24;
export const DAY_SPEEDS = [0.25, 0.5, 1, 2, 4];

interface DayState {
  /** The clock that moves the vehicles. With no time, they are off the map. */
  readonly time: number | null;
  readonly playing: boolean;
  readonly speed: number;
  /** The animation frame that is waited for. */
  readonly request: number;
}

export const useDay = create<DayState>(() => ({ time: null, playing: false, speed: 1, request: 0 }));

export function setDayTime(time: number | null): void {
  cancelAnimationFrame(useDay.getState().request);
  useDay.setState({ time, playing: false });
}

export const pauseDay = (): void => setDayTime(useDay.getState().time);

export function toggleDay(): void {
  const { time, playing } = useDay.getState();
  const day = useScreen.getState().shown?.day;
  pauseDay();
  if (playing || !day) return;
  let clock = time === null || time >= day.end ? day.start : time;
  let before: number | null = null;
  const tick = (now: number) => {
    const { start, end } = useScreen.getState().shown?.day ?? day;
    clock += ((now - (before ?? now)) / 1000 / DAY_SECONDS) * (end - start) * useDay.getState().speed;
    before = now;
    useDay.setState({
      time: Math.min(clock, end),
      playing: clock < end,
      request: clock < end ? requestAnimationFrame(tick) : 0,
    });
  };
  useDay.setState({ time: clock, playing: true, request: requestAnimationFrame(tick) });
}
