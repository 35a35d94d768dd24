// What a lesson can say about a moment of its run: in its text, its claims and its goals.

import { checkSolution, type Violation } from '../model/checker';
import { InputError } from '../model/input-error';
import { type Instance, requestLabel } from '../model/instance';
import { costOf, objectiveOf, quantise, sumScores } from '../model/objective';
import { scheduleRoute } from '../model/schedule';
import { fixed, plain } from '../model/wording';
import type { Frame } from '../run/frame';
import { Mark } from '../solver/events';
import type { MoveSurvey, OperatorCounts } from '../solver/li-lim/survey';

type Value = number | string | boolean;
export type Facts = Readonly<Record<string, Value | undefined>>;
/** The value of a name such as `distance`, or `cold.distance` for an earlier page's. */
export interface Lookup {
  (name: string): Value | undefined;
  /** Those that have a value, for a message. */
  names?(): readonly string[];
}

/** The editor offers its figures in a menu, so their names would only be noise there. */
export const withoutNames = (message: string): string => message.replace(/ The names here are.*/, '');

const MOST_WORDS = 30;
const validNames = (lookup: Lookup) => ` The names here are: ${lookup.names?.().join(', ')}.`;
/** Whatever else stands in braces is the writer's own text. */
const EXPRESSION = /^\s*('[^']*'|-?[\w.]+)(\s+-\s+-?[\w.]+)?\s*$/;

export function factsOf(instance: Instance, frame: Frame): Facts {
  const { event, memory, best } = frame;
  const objective = objectiveOf(instance);
  const own = Object.entries({ ...event, ...event?.odds }).filter(([, value]) => typeof value !== 'object');
  const marks = Object.entries(Mark).map(([name, flag]) => [name, ((event?.marks ?? 0) & flag) !== 0]);
  const [request, otherRequest] = (event?.requests ?? []).map((stop) => requestLabel(instance, stop));
  const bestFigures = best ? sumScores(best.map(({ stops }) => scheduleRoute(instance, stops))) : undefined;
  return {
    temperature: frame.temperature,
    ...Object.fromEntries([...own, ...marks]),
    request,
    otherRequest,
    requestCount: event?.requests?.length,
    routeCount: event?.change?.after.length,
    step: frame.step,
    vehicles: frame.current.length,
    distance: frame.distance,
    // Not `cost`, by which stored lessons mean what an insertion adds.
    currentCost: costOf(objective, { vehicles: frame.current.length, distance: frame.distance }),
    bestCost: bestFigures && costOf(objective, bestFigures),
    bestVehicles: bestFigures?.vehicles,
    bestDistance: bestFigures?.distance,
    bestStep: frame.bestStep,
    uphillPercent: Math.round(100 * frame.acceptance),
    tabuSize: memory.tabu?.size,
    tabuHits: memory.tabu?.hits,
    restarts: memory.restarts && Math.max(0, memory.restarts.length - 1),
  };
}

export function surveyFacts({ counts, moves }: MoveSurvey): Facts {
  const total = (key: keyof OperatorCounts) => Object.values(counts).reduce((sum, count) => sum + count[key], 0);
  return {
    moves: total('total'),
    shifts: counts.shift.total,
    exchanges: counts.exchange.total,
    rearrangements: counts.rearrange.total,
    neighbours: total('feasible'),
    betterNeighbours: total('better'),
    tabuNeighbours: moves.filter(({ isTabu }) => isTabu).length,
  };
}

/** What is wrong with one route, whatever becomes of the requests that it leaves out. */
export function faultsOf(instance: Instance, stops: readonly number[]): Violation[] {
  const { violations } = checkSolution(instance, [{ vehicle: 0, stops }]);
  return violations.filter(({ kind, stop }) => kind !== 'missing' || stops.includes(instance.stops[stop].partner));
}

export function routeFacts(instance: Instance, stops: readonly number[]): Facts {
  const faults = faultsOf(instance, stops);
  const { distance, waiting } = scheduleRoute(instance, stops);
  return {
    faults: [...new Set(faults.map(({ kind }) => kind))].join(' '),
    fault: faults[0]?.message,
    routeDistance: distance,
    routeWaiting: waiting,
  };
}

/** A number, a 'word', true, false, a name, or the difference of two of those. */
function evaluate(expression: string, lookup: Lookup): Value | undefined {
  const text = expression.trim();
  if (/^'.*'$/.test(text)) return text.slice(1, -1);
  if (text === 'true' || text === 'false') return text === 'true';
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  const terms = text.split(' - ');
  if (terms.length !== 2) return lookup(text);
  const [from, less] = terms.map((term) => evaluate(term, lookup));
  return typeof from === 'number' && typeof less === 'number' ? from - less : undefined;
}

function sidesOf(condition: string, lookup: Lookup) {
  const [left, sign, right, extra] = condition.split(/(!=|<=|>=|=|<|>)/);
  if (!left || !right || extra) throw new InputError(`“${condition}” is not a comparison, such as “vehicles < 4”.`);
  return { sign, left: evaluate(left, lookup), right: evaluate(right, lookup) };
}

/** False when it names something that this moment lacks. */
export function holds(condition: string, lookup: Lookup): boolean {
  const { sign, left, right } = sidesOf(condition, lookup);
  if (left === undefined || right === undefined) return false;
  if (typeof left !== 'number' || typeof right !== 'number') return sign === (left === right ? '=' : '!=');
  const order = Math.sign(quantise(left - right));
  if (Number.isNaN(order)) return false;
  return sign === '!=' ? order !== 0 : sign.includes('<=>'[order + 1]);
}

export function assertHolds(claim: string, lookup: Lookup): void {
  if (holds(claim, lookup)) return;
  const { left, right } = sidesOf(claim, lookup);
  const [found, wanted] = [left, right].map((value) => (value === undefined ? 'unknown' : spell(value)));
  const advice = left === undefined || right === undefined ? `${validNames(lookup)} A word needs 'quotes'.` : '';
  throw new InputError(`The claim “${claim}” does not hold: its two sides are ${found} and ${wanted}.${advice}`);
}

function spell(value: Value): string {
  if (typeof value !== 'number') return String(value);
  return (Number.isInteger(value) || Math.abs(value) < 0.01 ? plain(value) : fixed(value)).replace('-', '−');
}

/** Puts the run's own figures in place of each `{name}`. */
export function fillIn(text: string, lookup: Lookup): string {
  return text.replace(/\{([^{}]*)\}/g, (whole, expression: string) => {
    if (!EXPRESSION.test(expression)) return whole;
    const value = evaluate(expression, lookup);
    if (value === undefined || Number.isNaN(value))
      throw new InputError(`{${expression}} has no value here.${validNames(lookup)}`);
    return spell(value);
  });
}

/** The names and words that a run has shown, so that a condition which never comes true can be told the valid ones. */
export class WordsMet {
  private readonly wordsByName = new Map<string, Set<string>>();

  note(facts: Facts): void {
    for (const [name, value] of Object.entries(facts)) {
      if (value === undefined) continue;
      const words = this.wordsByName.get(name) ?? new Set();
      this.wordsByName.set(name, typeof value === 'string' && words.size < MOST_WORDS ? words.add(value) : words);
    }
  }

  advice(conditions: readonly string[]): string {
    const parts = conditions.map((condition) => {
      const name = /^\s*([a-z]\w*)\s*[!<>=]/i.exec(condition)?.[1];
      const words = name && this.wordsByName.get(name);
      if (name && !words) return ` There is no “${name}”. The names are: ${[...this.wordsByName.keys()].join(', ')}.`;
      return words && words.size > 0 ? ` In this run, ${name} was: '${[...words].join("', '")}'.` : '';
    });
    return parts.join('');
  }
}
