// Judges a heading by its words: which end of a request, which role, which unit.

import { isUnit, type TimeUnit, unitIn } from '../text/units';
import { type End, wordsOfHeading } from '../text/words';

const VOCABULARY = {
  pickup:
    'pickup pickups pick pu pkup pck collect collection origin orig ori source src sender ship shipper consignor loading abholung abhol absender recogida origen coleta origem ramassage enlevement collecte origine ophaal ophalen ritiro',
  delivery:
    'delivery deliveries deliver deliv del dlv dropoff drop do destination dest dst recipient receiver consignee unloading unload target lieferung liefer zustellung zustell ziel empfanger entrega destino livraison aflever afleveren consegna',
  seller: 'shop store restaurant rest merchant vendor supplier seller warehouse kitchen pharmacy factory plant',
  buyer: 'customer cust client buyer consumer user patient',
  x: 'x easting',
  y: 'y northing',
  lat: 'lat latitude latitud latitudine breite breitengrad',
  lon: 'lon long lng longitude longitud longitudine lange langengrad laengengrad',
  point:
    'coord coords coordinate coordinates position pos point location loc gps geo geom geometry wkt xy koordinaten coordenadas',
  early:
    'early earliest earlier ready open opens opening start starts begin begins from after release released available avail lb lower et etw ab von fruheste fruhester fruhestens beginn desde inicio apertura debut ouverture vanaf',
  late: 'late latest later due deadline close closes closing end ends finish to until till by before ub upper lt ltw cutoff promised promise bis spateste spatester spatestens ende frist hasta fin fim cierre limite fermeture tot',
  departure: 'departure depart dep leave',
  arrival: 'arrival arrive arr',
  window:
    'window windows tw slot timeslot interval period zeitfenster fenster ventana janela creneau fenetre franja horario',
  time: 'time times at datetime timestamp ts dt zeit uhrzeit hora heure tijd ora tiempo tempo temps',
  date: 'date day weekday dow datum wochentag fecha jour',
  service: 'service serv svc handling dwell servicio servico servicezeit standzeit stoptijd',
  duration: 'duration dur dauer duracion duree',
  demand:
    'demand demands load loads quantity qty weight wt wgt kg kgs lbs tons tonnes volume vol cbm cube pallet pallets parcel parcels package packages pkgs pieces pcs items units boxes cartons crates cases bags cages totes drums kegs skids passenger passengers pax seats riders persons people size payload menge gewicht paletten demanda peso cantidad carga quantidade poids quantite colis aantal',
  id: 'id no nr num number index idx code ref reference key uuid nummer numero',
  request: 'request req order pair shipment job trip booking ride consignment call freight auftrag pedido commande',
  stop: 'stop node task site vertex',
  name: 'name label address addr place city town description nombre nome nom adresse direccion',
  kind: 'type kind role action activity operation category typ tipo',
  partner: 'partner sibling paired linked related',
  capacity: 'capacity cap kapazitat capacidad capacite',
  speed: 'speed velocity mph kph kmh geschwindigkeit vitesse velocidad',
  vehicle: 'vehicle truck van driver courier rider depot hub current',
  /** What happened, or what is no limit on a visit. */
  other:
    'actual actually created creation placed ordered updated modified picked delivered completed accepted accept assigned cancelled travel driving drive transit wait waiting taken elapsed prep preparation delay distance dist price cost fee fare value revenue penalty rating age phone zip postcode status priority eta',
  filler:
    'of the for in and or a an is total gross net max min maximum minimum requested desired preferred scheduled planned expected required local utc deg degrees dd wgs hh mm hhmm count party de la',
};
export type Meaning = keyof typeof VOCABULARY;

const MEANINGS = new Map(
  Object.entries(VOCABULARY).flatMap(([meaning, words]) => words.split(' ').map((word) => [word, meaning as Meaning])),
);

export interface Heading {
  readonly words: readonly string[];
  readonly unit?: TimeUnit;
  /** Words that are in no list. */
  readonly unknown: readonly string[];
  has(...meanings: Meaning[]): boolean;
}

/** Parts a word such as “pickuptime” into known words, if it is made of nothing else. */
function parted(word: string): string[] | null {
  if (MEANINGS.has(word)) return [word];
  for (let cut = Math.min(word.length - 1, 12); cut >= 3; cut--) {
    const rest = MEANINGS.has(word.slice(0, cut)) && word.length < 30 ? parted(word.slice(cut)) : null;
    if (rest) return [word.slice(0, cut), ...rest];
  }
  return null;
}

export function headingOf(name: string): Heading {
  // In “ready (minutes from midnight)” the brackets explain the unit, and their words are no role.
  const all = wordsOfHeading(name);
  const explained = name.replace(/\b(from|since|after|past)[ _](midnight|start|00:00)\b/gi, '');
  const words = wordsOfHeading(explained)
    .join(' ')
    .replace(/\b(not|no) (before|earlier)( than)?\b/, 'earliest')
    .replace(/\b(not|no) (after|later)( than)?\b/, 'latest')
    .replace(/\b([el])([pd])t\b/, (_, side, end) => `${side}t ${end === 'p' ? 'pickup' : 'delivery'}`)
    .replace(/\b(max|min)(?=time|pickup|delivery|duration|ride)/, '$1 ')
    .replace(/\bship to\b/, 'delivery')
    .replace(/\bship from\b/, 'pickup')
    .replace(/\b(index|id) to\b/, '$1')
    .split(' ')
    .flatMap((word) => parted(word) ?? [word])
    .filter(Boolean);
  const meanings = new Set(words.map((word) => MEANINGS.get(word)));
  return {
    words,
    unit: unitIn(all),
    unknown: words.filter((word) => !MEANINGS.has(word) && !isUnit(word)),
    has: (...wanted) => wanted.some((meaning) => meanings.has(meaning)),
  };
}

export const meaningOf = (word: string): Meaning | undefined => MEANINGS.get(word);

/** The end that a heading names, and how surely: “pickup” is surer than “shop”, which is surer than a “1”. */
export function endIn({ words, has }: Heading): { end: End; rank: number } | undefined {
  const hasWord = (pattern: RegExp) => words.some((word) => pattern.test(word));
  const signs = [
    [has('pickup'), has('delivery')],
    [hasWord(/^(p|o|from|start|von|departure|dep)$/), hasWord(/^(d|to|end|nach|arrival|arr)$/)],
    [has('seller'), has('buyer')],
  ];
  const rank = signs.findIndex(([pickup, delivery]) => pickup || delivery);
  return rank < 0 || signs[rank][0] === signs[rank][1]
    ? undefined
    : { end: signs[rank][0] ? 'pickup' : 'delivery', rank };
}

export const isMostWord = (word: string): boolean => /^(max|maximum|longest|limit)$/.test(word);

/** Whether it speaks of how long something may take, as “max ride time” or “shift” does. That is no deadline. */
export function namesLimit({ words, has, unit }: Heading): boolean {
  const hasWord = (pattern: RegExp) => words.some((word) => pattern.test(word));
  if (has('id', 'date', 'capacity', 'x', 'y', 'lat', 'lon', 'point')) return false;
  if (hasWord(/^shifts?$|^schicht/)) return true;
  const isOfRide = hasWord(/^(ride|riding|ridetime|onboard|board|detour)$/);
  const isOfLength = has('time', 'duration') || !!unit;
  const isOfVisit = has('early', 'late', 'window', 'service');
  if (words.some(isMostWord))
    return isOfRide || (!isOfVisit && !has('demand') && (isOfLength || has('other', 'pickup', 'delivery')));
  return (
    isOfRide &&
    isOfLength &&
    !isOfVisit &&
    !has('pickup', 'delivery', 'departure', 'arrival') &&
    !hasWord(/^(request|book)/)
  );
}

const RULE =
  /^(skills?|battery|breaks?|transfers?|prizes?|refrigerated|chilled|(in)?compatib\w+|lifo|hazmat|wheelchairs?|(tail|fork)?lift|liftgate)$/;

/** As “service level” does, which is no length of time. */
export const namesGrade = ({ words }: Heading): boolean => words.some((word) => /^(level|class|tier|code)$/.test(word));

export const namesMoney = (heading: string): boolean =>
  /[€$£¥]|(?<![a-z])(eur|euros?|usd|gbp|chf)(?![a-z])/i.test(heading);

/** Whether it speaks of another rule that is not modelled. */
export const namesRule = ({ words, has }: Heading): boolean =>
  words.some((word) => RULE.test(word)) || (words.includes('vehicle') && has('kind'));
