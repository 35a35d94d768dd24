export const INSTANCE_CLASSES = ['LC1', 'LC2', 'LR1', 'LR2', 'LRC1', 'LRC2'] as const;
export type InstanceClass = (typeof INSTANCE_CLASSES)[number];

export const CLASS_DESCRIPTIONS: Readonly<Record<InstanceClass, string>> = {
  LC1: 'clustered, short horizon',
  LC2: 'clustered, long horizon',
  LR1: 'random, short horizon',
  LR2: 'random, long horizon',
  LRC1: 'mixed, short horizon',
  LRC2: 'mixed, long horizon',
};
