import type { InstanceReading } from '../../formats/common/reading';
import { DEPOT, type Instance } from '../../model/instance';
import { hasFixedMatrices } from '../../model/travel';
import { CLASS_DESCRIPTIONS, type InstanceClass } from '../classes';
import { fingerprintOf } from '../fingerprint';
import cityRows from './data/cities.json';
import liLimRows from './data/li-lim.json';
import { PAPER_RESULTS, type PaperResult } from './paper';

interface RecordTable {
  /** Who keeps the records. */
  readonly source: string;
  /** When their table was copied. A record may have been beaten since. */
  readonly asOf: string;
}

export const LI_LIM_RECORDS: RecordTable = { source: 'SINTEF TOP', asOf: '2024-02' };
const CITY_RECORDS: RecordTable = { source: 'Sartori & Buriol', asOf: '2026-10-09' };

export interface BestKnown extends RecordTable {
  readonly vehicles: number;
  readonly distance: number;
  /** The finders, as the table abbreviates them. Null if it does not say. */
  readonly foundBy: string | null;
  /** When it was found, as 2001-01-31. Null if the table does not say. */
  readonly date: string | null;
}

/** "found 2023-04-06", or where that day is unknown, "as of 2026-10-09". */
export const datedOf = ({ date, asOf }: BestKnown): string => (date ? `found ${date}` : `as of ${asOf}`);

export const originOf = ({ source, asOf }: RecordTable): string => `${source}, as of ${asOf}`;

export function creditOf({ foundBy, date, ...table }: BestKnown): string {
  const recorded = `Recorded by ${originOf(table)}.`;
  return date ? `Found by ${foundBy} on ${date}. ${recorded}` : `${recorded} Its finder and day are not given.`;
}

export interface KnownInstance {
  readonly name: string;
  /** The nominal number of tasks. */
  readonly size: number;
  readonly best: BestKnown;
  readonly paper?: PaperResult;
}

export interface Benchmark extends KnownInstance {
  readonly class: InstanceClass;
  /** With the dummies. */
  readonly tasks: number;
  readonly fleet: number;
  readonly fingerprint: string;
}

type RecordRow = [
  name: string,
  size: number,
  vehicles: number,
  distance: number,
  foundBy: string | null,
  date: string | null,
];
type BenchmarkRow = [...RecordRow, tasks: number, fleet: number, fingerprint: string];

function known(
  [name, size, vehicles, distance, foundBy, date]: RecordRow | BenchmarkRow,
  table: RecordTable,
): KnownInstance {
  return { name, size, best: { vehicles, distance, foundBy, date, ...table } };
}

export const BENCHMARK_SIZES = [100, 200, 400, 600, 800, 1000] as const;

export const benchmarks: readonly Benchmark[] = (liLimRows as BenchmarkRow[]).map((row) => {
  const [name, , , , , , tasks, fleet, fingerprint] = row;
  const kind = name.replace(/(?<=\d).*/, '').toUpperCase() as InstanceClass;
  return { ...known(row, LI_LIM_RECORDS), class: kind, tasks, fleet, fingerprint, paper: PAPER_RESULTS.get(name) };
});

export function benchmarkNamed(name: string): Benchmark | undefined {
  return benchmarks.find((benchmark) => benchmark.name === name.toLowerCase());
}

/** A Li & Lim instance or a city. */
export function knownNamed(name: string): KnownInstance | undefined {
  const city = (cityRows as RecordRow[]).find(([other]) => other === name.toLowerCase());
  return city ? known(city, CITY_RECORDS) : benchmarkNamed(name);
}

/** Each word of `text` must be the size, or part of the name or of the class's description. */
export function searchBenchmarks(query: { text?: string; class?: InstanceClass; size?: number }): Benchmark[] {
  const words = query.text?.toLowerCase().split(/\s+/) ?? [];
  return benchmarks.filter(
    ({ name, class: kind, size }) =>
      (query.class ?? kind) === kind &&
      (query.size ?? size) === size &&
      words.every((word) => word === String(size) || `${name} ${CLASS_DESCRIPTIONS[kind]}`.includes(word)),
  );
}

/** By content alone, so that an edited instance is not recognised and a renamed one is. */
export function recogniseBenchmark(instance: Instance): Benchmark | undefined {
  const { stops, matrices, fleet } = instance;
  if (matrices || !benchmarks.some(({ tasks }) => tasks === stops.length - 1)) return undefined;
  const fingerprint = fingerprintOf(instance);
  const match = benchmarks.find((benchmark) => benchmark.fingerprint === fingerprint);
  if (!match) return undefined;
  // LKH-3's copies count from 1, and cut the fleet down to a record's.
  const isLkhCopy = stops[DEPOT].id === 1 && (fleet ?? Infinity) >= match.best.vehicles;
  return fleet === match.fleet || isLkhCopy ? match : undefined;
}

/** A Li & Lim instance by its content, or one of Sartori & Buriol's by the header of its file. */
export function recognise({
  instance,
  header,
}: Pick<InstanceReading, 'instance' | 'header'>): KnownInstance | undefined {
  // The records were set under the paper's order.
  if (instance.objective) return undefined;
  if (instance.coordinates !== 'geographic') return recogniseBenchmark(instance);
  if (!header?.LOCATION || !hasFixedMatrices(instance)) return undefined;
  const city = benchmarkNamed(header.NAME ?? '') ? undefined : knownNamed(header.NAME ?? '');
  return city?.size === instance.stops.length - 1 ? city : undefined;
}
