import type { Instance } from '../../model/instance';
import { LOOKS, looksIn } from './looks-in-scene';
import type { Scene } from './scene';

export const STOP_KEY = '■ depot   ▲ pickup   ○ delivery';

/** The legend of an exported map. */
export const keyAsText = (instance: Instance, scene: Scene): string =>
  [STOP_KEY, ...looksIn(instance, scene, null).map((look) => `${LOOKS[look].sign} ${LOOKS[look].label}`)].join('   ');
