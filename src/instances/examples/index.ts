import { readLiLim } from '../../formats/instance/li-lim';
import { splitRows } from '../../formats/text/rows';
import type { Instance } from '../../model/instance';
import eastAndWest from './east-and-west.txt?raw';
import firstSteps from './first-steps.txt?raw';
import longDay from './long-day.txt?raw';
import marketTown from './market-town.txt?raw';
import rushHour from './rush-hour.txt?raw';
import threeParcels from './three-parcels.txt?raw';
import threeVillages from './three-villages.txt?raw';

/** Links name an example by its id, so neither the id nor the content may ever change. */
export interface Example {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  build(): Instance;
}

export function example(id: string, label: string, description: string, text: string): Example {
  return { id, label, description, build: () => readLiLim(splitRows(text)).instance };
}

export const defaultExample = example(
  'market-town',
  'Market town',
  '16 requests: every part of the search within a minute.',
  marketTown,
);

export const examples: readonly Example[] = [
  example('first-steps', 'First steps', '5 requests: small enough to solve on paper.', firstSteps),
  defaultExample,
  example('three-villages', 'Three villages', '24 requests in clusters.', threeVillages),
  example('long-day', 'Long day', '30 requests with wide windows, on a few long routes.', longDay),
  example('rush-hour', 'Rush hour', '50 requests with narrow windows.', rushHour),
  example('three-parcels', 'Three parcels', '3 requests, on which every constraint bites.', threeParcels),
  example('east-and-west', 'East and west', '4 requests: one vehicle drives farther than two.', eastAndWest),
];
