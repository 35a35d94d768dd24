// Says what a table's tasks amount to, so that the user can see at a glance whether they were understood.

import { clockText } from '../../model/clock';
import { counted, plain } from '../../model/wording';
import { DAY, WEEK } from './calendar';
import type { Cells } from './cells';
import { centreOf, FAR_DEGREES, gapBetween, lookLikeDegrees, median } from './points';
import type { Task } from './tasks';

const LONGEST_SERVICE = 180;

const limitsOf = (tasks: readonly Task[], side: 'early' | 'late') =>
  tasks.map((task) => task[side]).filter((limit) => limit !== undefined);

export function summaryOf(tasks: readonly Task[], clock: boolean): string {
  const shown = clock ? clockText : plain;
  const [opens, closes] = [limitsOf(tasks, 'early'), limitsOf(tasks, 'late')];
  const [from, to] = [shown(Math.min(...opens)), shown(Math.max(...closes))];
  const windows = [
    'no time windows',
    `windows that open from ${from} on and never close`,
    `deadlines from ${shown(Math.min(...closes))} to ${to}`,
    `windows from ${from} to ${to}`,
  ][Number(opens.length > 0) + 2 * Number(closes.length > 0)];
  const loads = tasks.filter(({ delivery }) => delivery).map(({ demand }) => demand);
  const [least, most] = [Math.min(...loads), Math.max(...loads)];
  const sizes =
    least === most
      ? `a load of ${plain(most)}${loads.length > 1 ? ' each' : ''}`
      : `loads from ${plain(least)} to ${plain(most)}`;
  return `${counted(loads.length, 'request')}, with ${windows} and ${sizes}.`;
}

/** Figures that can be read, but hardly mean what they were read as. */
export function implausible(
  tasks: readonly Task[],
  { times, geographic, hasCoordinates }: Cells,
  depot?: Task,
): string[] {
  const limits = [...limitsOf(tasks, 'early'), ...limitsOf(tasks, 'late')].filter((limit) => limit > 0);
  const last = Math.max(0, ...limits);
  // A lone 99999 stands for no limit, so the middle one is judged.
  const usual = limits.sort((a, b) => a - b)[limits.length >> 1] ?? 0;
  const spread = (axis: 'x' | 'y') =>
    Math.max(...tasks.map((task) => task[axis])) - Math.min(...tasks.map((task) => task[axis]));
  const across = spread('x') + spread('y');
  const service = Math.max(...tasks.map((task) => task.service));
  const isRealTime = geographic || times.clock;
  const isBare = times.hasBareNumbers && last > 0;
  const hundredths = limits.map((limit) => (Math.round(limit * 1e4) % 1e4) / 100);
  const areDotted =
    isBare &&
    last <= 24 &&
    hundredths.some((part) => part % 50 > 0) &&
    hundredths.every((part) => part < 60 && part % 5 === 0);
  const isAtZero = geographic && across > 10 && tasks.some(({ x, y }) => x === 0 && y === 0);
  const stray = geographic && !isAtZero ? strayAmong(depot ? [depot, ...tasks] : tasks) : undefined;
  const doubts = {
    'The times were read as minutes, but 8.30 may mean 08:30.': areDotted,
    [`${stray === depot ? 'The depot' : `The place on line ${stray?.line}`} lies far from all the others. Its latitude and longitude may be wrong, or swapped.`]:
      !!stray,
    [`Deadlines lie up to ${plain(Math.round(last / DAY))} days away. The times were read as minutes, and may be seconds.`]:
      isBare && usual > WEEK && (geographic || usual > 20 * across),
    [`All times are below ${last <= 1 ? 1 : 24}. They were read as minutes, and may be ${last <= 1 ? 'fractions of a day' : 'hours'}.`]:
      isBare && !areDotted && last <= 24 && (geographic || last < across / 2),
    'The times were read as minutes, but 830 may mean 08:30.':
      isBare && geographic && last > DAY && last <= 2400 && limits.every((limit) => limit >= 100 && limit % 100 < 60),
    [`The windows span ${plain(Math.round(last / DAY))} days, which one tour of a vehicle must cover.`]:
      times.clock && last > WEEK,
    [`A service takes ${plain(service)} minutes. The service times may be seconds.`]:
      isRealTime && service > LONGEST_SERVICE,
    'The places were read as x and y in a plane, but look like longitude and latitude.':
      hasCoordinates && !geographic && lookLikeDegrees(tasks.map(({ x, y }) => [x, y])),
    'A place lies at latitude 0 and longitude 0, which usually means that it is not known.': isAtZero,
  };
  return Object.keys(doubts).filter((text) => doubts[text]);
}

function strayAmong(stops: readonly Task[]): Task | undefined {
  const centre = centreOf(stops.map(({ x, y }) => [x, y]));
  const gaps = stops.map(({ x, y }) => gapBetween([x, y], centre));
  const far = Math.max(FAR_DEGREES, 20 * median(gaps));
  const strays = stops.filter((_, at) => gaps[at] > far);
  return stops.length > 2 && strays.length <= 2 ? strays[0] : undefined;
}
