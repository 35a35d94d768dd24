import type { Instance } from '../../model/instance';
import { proofOf, showsIncompatible } from '../../session/proofs';
import { paintPairLinks } from './leg-looks';
import type { Scene } from './scene';

/** While they are asked for, lights up the requests of which no two can share a vehicle, and greys the rest. */
export function withIncompatible(scene: Scene, instance: Instance): Scene {
  const lifted = showsIncompatible(instance) && proofOf(instance)?.bounds.incompatible;
  if (!lifted) return scene;
  return {
    ...scene,
    lifted,
    change: undefined,
    isQuiet: () => true,
    faded: new Set(instance.stops.keys()),
    underlay: (sheet) => paintPairLinks(sheet, instance, lifted, sheet.palette.ink),
  };
}
