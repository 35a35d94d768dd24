const PLACE_LABELS = {
  name: 'name',
  x: 'x',
  y: 'y',
  lat: 'latitude',
  lon: 'longitude',
  early: 'earliest time',
  late: 'latest time',
  service: 'service time',
};
export type PlaceField = keyof typeof PLACE_LABELS;
export type End = 'pickup' | 'delivery';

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

/** What a column holds. Fields such as `pickup.x` make it a table with a row per request. */
export type Field = PlaceField | `${End}.${PlaceField}` | keyof typeof OTHER_LABELS;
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

const WINDOW = '(tw|timewindow|window|time)';
const PLACE_NAMES: Record<PlaceField, string> = {
  name: '(stop|customer|place|location)?(name|label)|address|place|location|description',
  x: 'x(coord|coordinate|pos)?|(coord|coor|pos)x|easting',
  y: 'y(coord|coordinate|pos)?|(coord|coor|pos)y|northing',
  lat: 'lat(itude)?',
  lon: 'lon(g|gitude)?|lng',
  early: `${WINDOW}?(e|a|early|earliest|ready|opens?|opening|start|begin|from|after|min)(time|start|arrival|pickup|tw)?|etw|est`,
  late: `${WINDOW}?(l|b|late|latest|due|deadline|closes?|closing|end|to|until|before|max)(time|date|start|arrival|pickup|tw)?|ltw`,
  service: '(service|serv|handling|dwell|stop)(time|duration)|service|duration|st|s',
};
const OTHER_NAMES: Record<keyof typeof OTHER_LABELS, string> = {
  id: '(n|node|stop|task|cust|customer|string|location)?(id|no|nr|number|index)|node|stop|task|customer',
  kind: '(stop|node|task)?(type|kind|role|action)',
  request: '(request|req|order|pair|shipment|job|trip|booking)(id|no|nr|number)?',
  partner: '(partner|sibling|pairedwith|paired)(id|index)?',
  pickup: '(pickup|p)(id|index|idx|sibling|node)?',
  delivery: '(delivery|d)(id|index|idx|sibling|node)|delivery',
  demand: '(pickup)?(demand|load|quantity|qty|q|amount|weight|size|volume|passengers|units|pallets|parcels)',
  capacity: '(vehicle)?(capacity|cap)',
  fleet: '(numberof|num)?vehicles|fleet(size)?',
  speed: '(vehicle|average)?speed',
};
const END_NAMES: Record<End, string> = {
  pickup: 'pickup|pick|pu|p|from|origin|orig|o|source|src|start|collection',
  delivery: 'delivery|deliver|del|dropoff|drop|do|d|to|destination|dest|dst|end|target',
};

/** Plain names come first, so that "start time" opens a window while "start lat" places a pickup. */
const PATTERNS = [
  ...Object.entries({ ...OTHER_NAMES, ...PLACE_NAMES }),
  ...Object.entries(END_NAMES).flatMap(([end, side]) =>
    Object.entries(PLACE_NAMES).map(([field, names]) => [
      `${end}.${field}`,
      `(${side})(${names})|(${names})(${side})(time)?`,
    ]),
  ),
].map(([field, names]) => ({ field: field as Field, pattern: new RegExp(`^(${names})$`) }));

const UNIT =
  /\(.*?\)|\[.*?\]|(?<=(service|duration)(.?time)?)[ _]min$|(?<=[a-z]{4})[ _](kg|kmh|mins|minutes|s|secs?|seconds|h|hours|deg)$/g;

/** Guesses from the names. No field is given to two columns. */
export function guessColumns(names: readonly string[]): Columns {
  const keys = names.map((name) =>
    name
      .slice(0, 80)
      .toLowerCase()
      .replace(UNIT, '')
      .replace(/[^a-z0-9]/g, ''),
  );
  const matches = keys.map((key) => PATTERNS.filter(({ pattern }) => pattern.test(key)).map(({ field }) => field));
  const perRequest = matches.some(([field]) => /^delivery\.(x|lat)$/.test(field));
  const taken = new Set<Field>();
  return matches.map((fields) => {
    // Beside a delivery's coordinates, a column called "pickup" names the place.
    const named = fields.map(
      (field): Field => (perRequest && (field === 'pickup' || field === 'delivery') ? `${field}.name` : field),
    );
    const fitting = perRequest
      ? [...named.filter((field) => field.includes('.')), ...named]
      : named.filter((field) => !field.includes('.'));
    const field = fitting[0];
    if (!field || taken.has(field)) return null;
    taken.add(field);
    return field;
  });
}
