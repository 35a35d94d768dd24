// Headings that are known as a whole, such as “pready” or “XCOORD.”. They win over a guess from a heading's words.

import type { End } from '../text/words';
import type { Columns, Field, OtherField, PlaceField } from './columns';

const WINDOW = '(tw|timewindow|window|time)';
const PLACE_NAMES: Partial<Record<PlaceField, string>> = {
  name: '(stop|customer|place|location)?(name|label)|address|place|location|description',
  x: 'x(coord|coordinate|pos)?|(coord|coor|pos)x|easting',
  y: 'y(coord|coordinate|pos)?|(coord|coor|pos)y|northing',
  lat: 'lat(itude)?',
  lon: 'lon(g|gitude)?|lng',
  early: `${WINDOW}?(e|a|early|earliest|ready|opens?|opening|start|begin|from|after|min)(time|start|arrival|pickup|tw)?|etw|est`,
  late: `${WINDOW}?(l|b|late|latest|due|deadline|closes?|closing|end|to|until|before|max)(time|date|start|arrival|pickup|tw)?|ltw`,
  service: '(service|serv|handling|dwell|stop)(time|duration)|service|duration|st|s',
};
const OTHER_NAMES: Record<OtherField, string> = {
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

function fieldsNamed(name: string): Field[] {
  const key = name
    .slice(0, 80)
    .toLowerCase()
    .replace(UNIT, '')
    .replace(/[^a-z0-9]/g, '');
  return PATTERNS.filter(({ pattern }) => pattern.test(key)).map(({ field }) => field);
}

export function usualField(name: string, perRequest: boolean): Field | undefined {
  const fields = fieldsNamed(name);
  if (!perRequest) return fields.find((field) => !field.includes('.'));
  // Beside a delivery's coordinates, a column called "pickup" names the place.
  const named = fields.map((field): Field => (field === 'pickup' || field === 'delivery' ? `${field}.name` : field));
  return named.find((field) => field.includes('.')) ?? named[0];
}

/** No field is given to two columns. */
export function usualColumns(names: readonly string[]): Columns {
  const perRequest = names.some((name) => /^delivery\.(x|lat)$/.test(fieldsNamed(name)[0]));
  const fields = names.map((name) => usualField(name, perRequest));
  return fields.map((field, column) => (field && fields.indexOf(field) === column ? field : null));
}
