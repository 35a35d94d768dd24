// The instance, in whole numbers.
import { MATRIX, STOP_BYTES, STOP_X, STOP_Y, STOPS } from '../src/solver/lns/compiled/layout';

/** Adding this to a smaller float rounds it, and leaves the whole number in its lowest bits. */
const ROUNDER: f32 = 8388608;

export let capacity = 0;
/** 0 on a plane, where legs are worked out from the coordinates. */
export let cellBytes = 0;
let rowBytes = 0;

export function describe(size: i32, vehicleCapacity: i32, bytesPerCell: i32): void {
  capacity = vehicleCapacity;
  cellBytes = bytesPerCell;
  rowBytes = size * bytesPerCell;
}

export function recordOf(stop: i32): i32 {
  return STOPS + stop * STOP_BYTES;
}

export function rowOf(stop: i32): i32 {
  return MATRIX + stop * rowBytes;
}

export function straightLines(dx: v128, dy: v128): v128 {
  const rounder = f32x4.splat(ROUNDER);
  const lengths = f32x4.sqrt(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)));
  return i32x4.sub(f32x4.add(lengths, rounder), rounder);
}

export function timeBetween(from: i32, to: i32): i32 {
  if (cellBytes > 0) return load<i32>(rowOf(to) + from * cellBytes);
  const dx = load<f32>(recordOf(from), STOP_X) - load<f32>(recordOf(to), STOP_X);
  const dy = load<f32>(recordOf(from), STOP_Y) - load<f32>(recordOf(to), STOP_Y);
  return reinterpret<i32>(sqrt<f32>(dx * dx + dy * dy) + ROUNDER) - reinterpret<i32>(ROUNDER);
}

export function distanceBetween(from: i32, to: i32, time: i32): i32 {
  return cellBytes === 16 ? load<i32>(rowOf(to) + from * 16, 8) : time;
}
