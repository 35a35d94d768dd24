// Finds the stop that a word of a solution means: by its id, its name, or its request and end.

import { DEPOT, type Instance, requestsOf } from '../../model/instance';
import { type End, isDepotWord, plainLabel, splitEnd } from '../text/words';

/** What a file's numbers stand for. */
export interface Numbering {
  /** The stops that a number may mean. Both of a request are told apart by their end or their order. */
  stopsOf(number: number): readonly number[];
  readonly assumed?: string;
  /** The number that would follow the last stop's, which many solvers give to the depot at a route's end. */
  readonly pastLast?: number;
  /** Too far-fetched to be taken unless it visits every stop once, each pickup before its delivery. */
  readonly mustFit?: boolean;
  /** Only for a saved plan: the numbers of the stops that the instance has lost since. Visits to them are passed over. */
  readonly gone?: ReadonlySet<number>;
  /** Follows the message about a number that is no stop. */
  readonly advice?: string;
}

interface Word {
  readonly number?: number;
  readonly named?: readonly number[];
  readonly end?: End;
}

const NUMBERED =
  /^(?:(?:c|n|r|s|node|stop|customer|cust|client|task|job|location|loc|request|req|order) ?)?(\d{1,15})$/;

export class StopFinder {
  readonly numberings: readonly Numbering[];
  private names?: { readonly stops: ReadonlyMap<string, number[]>; readonly mostWords: number };
  private readonly words = new Map<string, Word | null>();

  /** A numbering that the file states is the only one. */
  constructor(
    readonly instance: Instance,
    stated?: Numbering,
  ) {
    const { stops } = instance;
    const indexOf = new Map(stops.map(({ id }, index) => [id, index]));
    const withId = (id: number) => (indexOf.has(id) ? [indexOf.get(id) as number] : []);
    const bothEnds = (stop?: number) => (stop && stops[stop].kind === 'pickup' ? [stop, stops[stop].partner] : []);

    const pastLast = Math.max(...indexOf.keys()) + 1;
    const orDepot = (number: number, found: readonly number[]) =>
      found.length === 0 && number === stops[DEPOT].id ? [DEPOT] : found;
    const byRequest = 'The solution names requests, not stops, and was read so.';
    const requestsCountUp = requestsOf(instance).every((request, index) => request === index + 1);
    const guesses: Numbering[] = [
      { stopsOf: withId, pastLast },
      ...[1, -1].map((shift) => ({
        stopsOf: (number: number) => withId(number + shift),
        pastLast: pastLast - shift,
        assumed: `The solution numbers its stops one ${shift > 0 ? 'lower' : 'higher'} than the instance, and was read so.`,
      })),
      {
        stopsOf: (number) => orDepot(number, this.byName.get(String(number)) ?? []),
        assumed: "The solution's numbers were read as the table's own labels.",
      },
      { stopsOf: (number) => orDepot(number, bothEnds(indexOf.get(number))), assumed: byRequest },
      { stopsOf: (number) => (requestsCountUp ? bothEnds(stops[number + 1] && number + 1) : []), assumed: byRequest },
      {
        stopsOf: (number) => (number < stops.length ? [number] : []),
        pastLast: stops.length,
        assumed:
          "The solution counts stops by their place in the instance, not by the instance's ids, and was read so.",
        mustFit: true,
      },
    ];
    this.numberings = stated ? [stated] : guesses;
  }

  /** How many words the longest name has. */
  get longestName(): number {
    return this.indexOfNames().mostWords;
  }

  private get byName(): ReadonlyMap<string, number[]> {
    return this.indexOfNames().stops;
  }

  /** Made on first use, as most solutions give ids alone. */
  private indexOfNames() {
    if (this.names) return this.names;
    const { stops } = this.instance;
    const named = new Map<string, number[]>();
    const add = (name: string, stop: number) => {
      const label = plainLabel(name);
      const known = named.get(label);
      if (!known) named.set(label, [stop]);
      else if (!known.includes(stop)) known.push(stop);
    };
    for (const [index, { name, order }] of stops.entries()) {
      // A table's text id stands in brackets after the place's name.
      const parts = [name, ...(/^(.*) \((.*)\)$/.exec(name ?? '')?.slice(1) ?? []), order];
      for (const part of parts) if (part) add(part, index);
    }
    this.names = { stops: named, mostWords: Math.max(0, ...[...named.keys()].map((name) => name.split(' ').length)) };
    return this.names;
  }

  isName(text: string): boolean {
    return this.byName.has(plainLabel(text));
  }

  /** Whether the word has the form of a stop. The instance need not have that stop. */
  looksLikeStop(text: string): boolean {
    return this.parsed(text) !== null;
  }

  /** The stops that the word may mean; empty if there is none. */
  find(text: string, numbering: Numbering): readonly number[] {
    const { number, named, end } = this.parsed(text) ?? {};
    // In a saved plan, “pickup 4” was added by hand, and means an order.
    const order = end && numbering.gone && this.byName.get(String(number));
    const found = named ?? order ?? (number === undefined ? [] : numbering.stopsOf(number));
    return end ? found.filter((stop) => stop === DEPOT || this.instance.stops[stop].kind === end) : found;
  }

  isGone(text: string, { gone }: Numbering): boolean {
    const { number = NaN, end } = this.parsed(text) ?? {};
    return !end && !!gone?.has(number);
  }

  private parsed(text: string): Word | null {
    if (!this.words.has(text)) this.words.set(text, this.parse(text));
    return this.words.get(text) ?? null;
  }

  private parse(text: string): Word | null {
    if (/^\d{1,15}(\.0+)?$/.test(text)) return { number: Number(text) };
    const isSigned = /^[+-]\w+$|^\w+[+-]$/.test(text);
    const whole = isSigned ? null : this.bareWord(plainLabel(text));
    if (whole) return whole;
    const { end, rest = '' } = splitEnd(text) ?? {};
    const word = end && this.bareWord(rest);
    return word ? { ...word, end } : null;
  }

  private bareWord(label: string): Word | null {
    if (/^\d+$/.test(label)) return { number: Number(label) };
    if (this.byName.has(label)) return { named: this.byName.get(label) };
    if (isDepotWord(label) || /^(d|start|end|home)$/.test(label)) return { named: [DEPOT] };
    const number = NUMBERED.exec(label)?.[1];
    return number ? { number: Number(number) } : null;
  }
}
