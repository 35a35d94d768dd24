// Where the parts of an animation go. It is laid out at one size, and scaled to the others.

import type { PictureName } from '../../lessons/looks';
import type { Box } from '../drawing/sheet';

export const CLIP = { width: 960, height: 540, rem: 15, margin: 18, header: 44, footer: 58 };

/** Of the width beside the map, or of the height when one picture is above the other. */
const MAP_SHARE = { stage: 0.48, dock: 0.38 };
const STAGE_SHARE = 0.6;

/** A box for each picture. A slide is wide and a map is square, so a single map stands beside the other picture. */
export function paneBoxes([stage, dock]: readonly PictureName[], hasTwoMaps: boolean, top: number): Box[] {
  const { width } = CLIP;
  const height = CLIP.height - top - CLIP.footer;
  if (!dock) return [[0, top, width, height]];
  if (!hasTwoMaps && [stage, dock].includes('map')) {
    const left = Math.round(width * (stage === 'map' ? MAP_SHARE.stage : 1 - MAP_SHARE.dock));
    return [
      [0, top, left, height],
      [left, top, width - left, height],
    ];
  }
  const upper = Math.round(STAGE_SHARE * height);
  return [
    [0, top, width, upper],
    [0, top + upper, width, height - upper],
  ];
}
