// Share links name these by id, so what an id builds must never change.
import type { Instance } from '../../model/instance';
import { CLASS_DESCRIPTIONS, INSTANCE_CLASSES } from '../classes';
import { generateInstance } from '../generator';
import { syntheticCity } from '../synthetic-city';

export interface GeneratedExample {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  build(): Instance;
}

export const generatedExamples: readonly GeneratedExample[] = [
  ...INSTANCE_CLASSES.map((kind) => ({
    id: `generated-${CLASS_DESCRIPTIONS[kind].replace(', ', '-').replace(' horizon', '')}`,
    label: `Generated: ${CLASS_DESCRIPTIONS[kind]}`,
    description: `100 customers in the style of ${kind}. Not from the benchmark.`,
    build: () => generateInstance({ class: kind, size: 100, pairing: 'random', seed: 1 }).instance,
  })),
  {
    id: 'synthetic-city',
    label: 'Synthetic city',
    description:
      '30 made-up orders at random points of Madrid, for cargo bikes that ride great-circle distances at 15 km/h.',
    build: syntheticCity,
  },
];
