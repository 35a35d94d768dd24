// Figures about the fleet, which stand in a column, or above or below the table.

import { plain } from '../../model/wording';
import { numberReader } from '../text/rows';
import { TIME_UNITS } from '../text/units';
import { quoted } from '../text/words';
import { badCell, readEach } from './cell-fault';
import type { Cells } from './cells';
import { type Columns, FIELD_LABELS, isCoordinate } from './columns';
import { type FleetField, figuresIn } from './figure-rows';
import { figureReader } from './figures';
import type { Table } from './parse';

const KM_PER_MILE = 1.609344;
/** Each with the km/h that one of it is, and the kilometres in its unit of length. */
const SPEED_UNITS = [
  { pattern: /mph|mi(les)?[ _]*(\/|per|an)[ _]*h/i, kmh: KM_PER_MILE, km: KM_PER_MILE },
  { pattern: /km[ _]*(\/|per|p)?[ _]*h|kph/i, kmh: 1, km: 1 },
  { pattern: /(?<![a-z])m(eters|etres)?[ _]*(\/|per|p)[ _]*s/i, kmh: 3.6, km: 0.001 },
];

const stated = (table: Table, field: FleetField) =>
  table.notes.flatMap((row) => figuresIn(row).filter((figure) => figure.field === field));

export function statesFigure(table: Table, columns: Columns, field: FleetField): boolean {
  const column = columns.indexOf(field);
  return stated(table, field).length > 0 || table.rows.some(({ cells }) => cells[column]);
}

/** With the words around it, which may name its unit. */
export function readFigure(
  table: Table,
  columns: Columns,
  field: FleetField,
): { value: number; words: string } | undefined {
  const column = columns.indexOf(field);
  const readCell = figureReader(table, columns);
  const inRows = readEach(
    table.rows.filter(({ cells }) => cells[column]),
    (row) => {
      const [, number, unit = ''] = /^(.*?\d) ?(\p{L}[\p{L}/ ]*)?$/u.exec(row.cells[column]) ?? [];
      const words = `${table.names[column]} ${table.units?.[column] ?? ''} ${unit}`;
      return { value: readCell(row, column, field === 'speed' ? number : undefined), words, table, row, column };
    },
  );
  // The decimal mark is the table's.
  const figureRows = table.rows.map(({ line, cells }) => ({
    line,
    cells: cells.filter((_, at) => /\b(x|y|lat|lon|demand)$/.test(columns[at] ?? '')),
  }));
  const inNotes = stated(table, field).map(({ line, label, text, unit }) => {
    const row = { line, cells: [text] };
    const value = numberReader([row, ...figureRows])(row, 0, FIELD_LABELS[field]);
    return { value, words: `${label} ${unit}`, table: { names: [label] }, row, column: 0 };
  });
  const all = [...inNotes, ...inRows];
  const usual = all.toSorted((a, b) => a.value - b.value)[(all.length - 1) >> 1];
  readEach(all, ({ value, table, row, column }) => {
    if (value === usual.value) return;
    const why = `differs from the ${quoted(usual.row.cells[usual.column])} on line ${usual.row.line}, but all vehicles are alike.`;
    throw badCell(table, row, column, why, [{ line: usual.row.line, column: columns.indexOf(field) }]);
  });
  return usual;
}

const KG_PER_POUND = 0.45359237;
const weightIn = (words: string) =>
  /(?<![a-z])(?:(kgs?)|(lbs?|pounds)|(t|tonnes?)|(tons?))(?![a-z])/i.exec(words)?.slice(1).findIndex(Boolean);

/** In the unit of the loads, if both are weights. */
export function readCapacity({ table, columns }: Cells): { capacity?: number; note?: string } {
  const { value, words = '' } = readFigure(table, columns, 'capacity') ?? {};
  const column = columns.indexOf('demand');
  const loads = `${table.names[column] ?? ''} ${table.units?.[column] ?? ''} ${table.rows[0]?.cells[column] ?? ''}`;
  const [own, ofLoads] = [words, loads].map(weightIn);
  if (value === undefined || own === undefined || ofLoads === undefined) return { capacity: value };
  // Beside pounds, a ton is 2,000 of them.
  const kilograms = [1, KG_PER_POUND, 1000, own === 1 || ofLoads === 1 ? 2000 * KG_PER_POUND : 1000];
  const capacity = Number(((value * kilograms[own]) / kilograms[ofLoads]).toPrecision(12));
  return {
    capacity,
    note: capacity === value ? undefined : `In the unit of the loads, the capacity is ${plain(capacity)}.`,
  };
}

export interface Speed {
  /** In km/h on the globe, and else in the units of the table's places and times. */
  readonly speed?: number;
  readonly kmh?: number;
  readonly note?: string;
  readonly doubt?: string;
}

export function readSpeed({ table, columns, geographic, times }: Cells): Speed {
  const { value, words = '' } = readFigure(table, columns, 'speed') ?? {};
  const unit = SPEED_UNITS.find(({ pattern }) => pattern.test(words));
  if (value === undefined || !unit) return { speed: value };
  const kmh = value * unit.kmh;
  if (geographic) return { speed: kmh };
  const heading = table.names[columns.findIndex(isCoordinate)] ?? '';
  const length = /(?<![a-z])(km|mi|miles|m|metres|meters)\W*$/i.exec(heading)?.[1].toLowerCase();
  const km = length === 'km' ? 1 : !length ? unit.km : length.startsWith('mi') ? KM_PER_MILE : 0.001;
  if (!times.unit)
    return {
      speed: value * (unit.km / km),
      kmh,
      doubt: columns.some((field) => /early|late|window/.test(field ?? ''))
        ? `The times have no unit, so they were taken for ${unit.km < 1 ? 'seconds' : 'hours'}, as in the speed. They may be minutes.`
        : undefined,
    };
  const speed = ((kmh / km) * TIME_UNITS[times.unit]) / 60;
  return { speed, kmh, note: `The speed covers ${plain(speed)} units of distance in one ${times.unit.slice(0, -1)}.` };
}
