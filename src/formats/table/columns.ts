import type { End } from '../text/words';

const PLACE_LABELS = {
  name: 'name',
  x: 'x',
  y: 'y',
  lat: 'latitude',
  lon: 'longitude',
  point: 'x and y',
  latlon: 'latitude and longitude',
  lonlat: 'longitude and latitude',
  early: 'earliest time',
  late: 'latest time',
  window: 'window or time',
  date: 'date',
  service: 'service time',
};
export type PlaceField = keyof typeof PLACE_LABELS;

const OTHER_LABELS = {
  id: 'id',
  kind: 'type (depot, pickup or delivery)',
  request: 'request',
  partner: "partner's id",
  pickup: "id of a delivery's pickup",
  delivery: "id of a pickup's delivery",
  demand: 'demand',
  capacity: 'vehicle capacity',
  fleet: 'number of vehicles',
  speed: 'speed',
};

export type OtherField = keyof typeof OTHER_LABELS;

/** What a column holds. Fields such as `pickup.x` make it a table with a row per request. */
export type Field = PlaceField | `${End}.${PlaceField}` | OtherField;
/** One entry for each column; null for one that is ignored. */
export type Columns = readonly (Field | null)[];

export const FIELD_LABELS = {
  ...OTHER_LABELS,
  ...PLACE_LABELS,
  ...Object.fromEntries(
    ['pickup', 'delivery'].flatMap((end) =>
      Object.entries(PLACE_LABELS).map(([field, label]) => [`${end}.${field}`, `${end} ${label}`]),
    ),
  ),
} as Readonly<Record<Field, string>>;

export const ENDS = ['pickup', 'delivery'] as const;

export const isField = (text: string): text is Field => Object.hasOwn(FIELD_LABELS, text);
export const isCoordinate = (field: Field | null): boolean =>
  /(^|\.)(x|y|lat|lon|point|latlon|lonlat)$/.test(field ?? '');
export const isTime = (field: Field | null): boolean => /(^|\.)(early|late|window)$/.test(field ?? '');
export const fieldAt = (end: End | undefined, field: PlaceField): Field => (end ? `${end}.${field}` : field);

/** A table with a row per stop may still have a column of times for each end, so the places decide. */
export function isPerRequest(columns: Columns): boolean {
  const places = columns.some(isCoordinate) ? columns.filter(isCoordinate) : columns;
  return places.some((field) => field?.includes('.'));
}
