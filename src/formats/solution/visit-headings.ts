// What the columns of a table of visits are called.

import { wordsOfHeading } from '../text/words';
import { VEHICLE_WORDS } from './format';

const LABEL = '( ?(id|no|nr|num|number|index|idx|name|label|code|ref))?';
const heading = (words: string) => new RegExp(`^(${words})${LABEL}$`);
export const VEHICLE = heading(`(assigned )?(${VEHICLE_WORDS}|k|v)|vehicle seq`);
export const RUN = heading('instance|run|solution|seed|iteration');
export const SEQUENCE = heading(
  '((stop|visit|route) ?)?(seq|sequence|position|pos|step|rank|leg)( in route)?|(stop|visit|route) ?order|order in route|(visit|stop) (index|idx) in route|visit (index|idx)',
);
/** These may count the visits or name them, which their values tell. */
export const COUNTER = heading('order|stop|visit|index|idx|no|nr|i|n');
export const FROM = heading('from( node| stop)?');
export const TO = heading('to( node| stop)?');
export const TIME =
  /^((planned|estimated) )?(arrival|arrive|arrives|eta|time|start|service start|begin)( (time|at|min|s|sec))?$/;
/** In the order in which they are trusted. */
export const STOPS = [
  heading('stop|node|task|vertex|visit'),
  heading('id|customer|cust|client|location|loc|point|place|site|job|to|to node|to stop|name|label|address'),
  heading('request|req|order|shipment|booking|parcel|passenger|pair'),
];

export const keysOf = (names: readonly string[]) => names.map((name) => wordsOfHeading(name).join(' '));
export const isStopKey = (key: string) => STOPS.some((pattern) => pattern.test(key));

/** Whether a column of this name would part the visits into runs, or put them in another order. */
export const ordersVisits = (name: string): boolean =>
  [RUN, SEQUENCE, FROM, TO].some((pattern) => pattern.test(keysOf([name])[0]));
