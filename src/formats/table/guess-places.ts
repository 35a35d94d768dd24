// Finds the columns of coordinates. Whether there are one or two places in a row decides the table's layout.

import { type End, quoted } from '../text/words';
import { ENDS, type Field, fieldAt, type PlaceField } from './columns';
import { endIn, meaningOf } from './headings';
import { lookLikeDegrees, parsePoint, withoutFarthest } from './points';
import { type ColumnProfile, most } from './profile';
import { usualField } from './usual-names';

/** The columns of one place, which share the words of their headings that are no axis. */
interface PlaceColumns {
  readonly words: string[];
  readonly fields: Map<PlaceField, ColumnProfile>;
  readonly sign?: { end: End; rank: number };
}

export interface PlaceGuess {
  readonly fields: ReadonlyMap<number, Field>;
  /** The table's own words for each end, such as “farm” and “market”. */
  readonly endWords: ReadonlyMap<string, End>;
  readonly doubts: readonly { readonly column: number; readonly text: string }[];
}

const AXES = ['lat', 'lon', 'x', 'y'] as const;

function coordinateIn(profile: ColumnProfile): PlaceField | undefined {
  const { has, holds, words, sample, name } = profile;
  if (has('vehicle', 'other') && !endIn(profile)) return undefined;
  const usual = usualField(name, true)?.split('.').at(-1);
  const axes = AXES.filter((axis) => has(axis) || axis === usual);
  if (axes.length === 1 && (profile.mayHold('number') || holds('degrees'))) return axes[0];
  // “20,50” is a number unless the heading speaks of a place.
  const isPoint = holds('point') && (!holds('number') || has('point') || axes.length > 1);
  if (!isPoint || has('window', 'time', 'date', 'service', 'demand') || profile.unit) return undefined;
  const order = words.map(meaningOf).filter((meaning) => meaning === 'lat' || meaning === 'lon');
  if (order.length > 0) return order[0] === 'lat' ? 'latlon' : 'lonlat';
  if (has('x') || words.includes('xy')) return 'point';
  const points = sample.map(parsePoint).filter((point) => point !== null);
  const isOnEarth =
    words.includes('gps') ||
    words.includes('geo') ||
    most(sample, (cell) => /[°NS]\W/.test(cell)) ||
    lookLikeDegrees(points) ||
    lookLikeDegrees(withoutFarthest(points));
  if (!isOnEarth) return 'point';
  return most(sample, (cell) => /^point/i.test(cell)) || most(points, ([first]) => Math.abs(first) > 90)
    ? 'lonlat'
    : 'latlon';
}

function placesIn(profiles: readonly ColumnProfile[]): PlaceColumns[] {
  const places: PlaceColumns[] = [];
  for (const profile of profiles) {
    const field = coordinateIn(profile);
    if (!field) continue;
    const usual = usualField(profile.name, true)?.split('.') ?? [];
    const isEnd = usual.length === 2 && usual[1] === field;
    const sign = endIn(profile) ?? (isEnd ? { end: usual[0] as End, rank: 1 } : undefined);
    const words = profile.words.filter(
      (word) =>
        usual.at(-1) !== field &&
        !/^(x|y|lat|lon|point|filler)$/.test(meaningOf(word) ?? '') &&
        !/^(k?m|\d\d+)$/.test(word),
    );
    const isSame = (place: PlaceColumns) =>
      sign
        ? place.sign?.end === sign.end && place.sign.rank === sign.rank
        : !place.sign && `${place.words}` === `${words}`;
    const place = places.find((each) => isSame(each) && !each.fields.has(field));
    if (place) place.fields.set(field, profile);
    else places.push({ words, sign, fields: new Map([[field, profile]]) });
  }
  return places.flatMap((place) => {
    const { fields } = place;
    const whole = [['lat', 'lon'], ['x', 'y'], ['latlon'], ['lonlat'], ['point']] as const;
    const kept = whole.find((axes) => axes.every((axis) => fields.has(axis))) ?? [...fields.keys()];
    return { ...place, fields: new Map(kept.map((axis) => [axis, fields.get(axis) as ColumnProfile])) };
  });
}

/** `mayBePerRequest` is false where a column says of each row whether it is a pickup or a delivery. */
export function guessPlaces(profiles: readonly ColumnProfile[], mayBePerRequest: boolean): PlaceGuess {
  const all = placesIn(profiles);
  const isWhole = ({ fields }: PlaceColumns) => fields.size === 2 || !AXES.some((axis) => fields.has(axis));
  const places =
    all.filter(isWhole).length >= 2 || !all.some(({ sign }) => sign)
      ? all.some(isWhole)
        ? all.filter(isWhole)
        : all
      : all;
  const surest = (end: End) =>
    places.filter(({ sign }) => sign?.end === end).sort((a, b) => (a.sign?.rank ?? 0) - (b.sign?.rank ?? 0))[0] as
      | PlaceColumns
      | undefined;
  const named = ENDS.map(surest);
  const isPair = (named[0] && named[1]) || (places.length >= 2 && mayBePerRequest);
  const fields = new Map<number, Field>();
  const assign = (place: PlaceColumns | undefined, end?: End) => {
    for (const [field, { column }] of place?.fields ?? []) fields.set(column, fieldAt(end, field));
  };
  const firstOf = (place: PlaceColumns) => [...place.fields.values()][0];
  const doubtsOfOrder = (place?: PlaceColumns) =>
    [...(place?.fields ?? [])]
      .filter(
        ([field, { has, sample }]) =>
          /^l..l..$/.test(field) && !has('lat') && !most(sample, (cell) => /^point|[NS]/i.test(cell)),
      )
      .map(([field, { column, name }]) => ({
        column,
        text: `Read ${quoted(name)} as ${field === 'latlon' ? 'latitude, then longitude' : 'longitude, then latitude'}.`,
      }));
  if (!isPair) {
    assign(places[0]);
    return { fields, endWords: new Map(), doubts: doubtsOfOrder(places[0]) };
  }
  const unnamed = places.filter((place) => !named.includes(place));
  const ends = named.map((place) => place ?? (unnamed.shift() as PlaceColumns));
  const endWords = new Map<string, End>();
  for (const [index, place] of ends.entries()) {
    assign(place, ENDS[index]);
    for (const word of place.words) if (!ends[1 - index].words.includes(word)) endWords.set(word, ENDS[index]);
  }
  const [from, to] = ends.map(firstOf);
  // If one end's points are on the globe, so are the other's.
  const onGlobe = (['latlon', 'lonlat'] as const).find((field) => ends.some((place) => place.fields.has(field)));
  for (const [index, place] of ends.entries())
    if (onGlobe && place.fields.has('point')) fields.set(firstOf(place).column, fieldAt(ENDS[index], onGlobe));
  const isNumbered = ends.every(({ words }, index) => words.includes(`${index + 1}`) || words.includes('ab'[index]));
  const doubts = ends.flatMap(doubtsOfOrder);
  if (!named[0] && !named[1] && !isNumbered)
    doubts.push({
      column: from.column,
      text: `Took ${quoted(from.name)} for the pickup and ${quoted(to.name)} for the delivery, by their order.`,
    });
  return { fields, endWords, doubts };
}
