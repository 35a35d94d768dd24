// One instance, loaded into the WebAssembly kernel that `assembly/` compiles to.
import { DEPOT } from '../../../model/instance';
import type { Plane, Problem } from '../../problem';
import { BINARY } from './binary';
import * as layout from './layout';
import { LINE_ERROR, Rounder, type Scales, scalesOf } from './rounding';

const PAGE_BYTES = 65_536;
/** Limits are eased by this many rounding errors, so that a route that fits exactly is not missed. */
const EASING = 8;

interface Functions {
  describe(size: number, capacity: number, cellBytes: number): void;
  serve(tour: number, end: number): number;
  copyWith(
    tour: number,
    source: number,
    end: number,
    pickup: number,
    pickupAfter: number,
    deliveryAfter: number,
  ): number;
  copyWithout(tour: number, source: number, end: number): number;
  begin(request: number, limit: number, blinkOdds: number, seed: number): void;
  scan(tour: number): number;
  scanLate(tour: number, allowedLateness: number, price: number): number;
}

/** Null if the instance rules the kernel out, or the page may not run WebAssembly or lacks the memory. */
export function loadKernel(problem: Problem): Kernel | null {
  const scales = scalesOf(problem);
  if (!scales) return null;
  try {
    const program = new WebAssembly.Module(Uint8Array.from(atob(BINARY), (sign) => sign.charCodeAt(0)));
    return new Kernel(program, problem, scales);
  } catch {
    return null;
  }
}

export class Kernel {
  readonly functions: Functions;
  readonly words: Int32Array;
  readonly slotOf: Int32Array;
  private readonly capacity: number;
  /** The most by which one stop puts a time or a load out. */
  private readonly timeError: number;
  private readonly loadError: number;

  constructor(
    module: WebAssembly.Module,
    readonly problem: Problem,
    readonly scales: Scales,
  ) {
    const { size, plane, distance, time, demand } = problem;
    const cellBytes = plane ? 0 : time === distance ? 8 : 16;
    const memory = new WebAssembly.Memory({
      initial: Math.ceil((layout.MATRIX + size * size * cellBytes) / PAGE_BYTES),
    });
    this.words = new Int32Array(memory.buffer);
    this.slotOf = new Int32Array(memory.buffer, layout.SLOTS, size);
    this.functions = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Functions;

    const [times, loads] = [new Rounder(scales.time), new Rounder(scales.load)];
    if (plane) this.writeCoordinates(plane);
    else this.writeMatrix(time, times, cellBytes, 0);
    if (cellBytes === 16) this.writeMatrix(distance, new Rounder(scales.distance), cellBytes, 2);
    const opens = problem.early[DEPOT];
    this.writeField(layout.STOP_PARTNER, (stop) => problem.partner[stop]);
    this.writeField(layout.STOP_DEMAND, (stop) => Math.sign(demand[stop]) * loads.round(Math.abs(demand[stop])));
    this.writeField(layout.STOP_EARLY, (stop) => times.round(Math.max(0, problem.early[stop] - opens)));
    this.writeField(layout.STOP_SERVICE, (stop) => (stop === DEPOT ? 0 : times.round(problem.service[stop])));
    this.timeError = 2 * times.error + (plane ? LINE_ERROR : 0);
    this.loadError = loads.error;
    const deadline = (stop: number) => Math.min(scales.horizon, problem.late[stop] - opens);
    this.writeField(
      layout.STOP_LATE,
      (stop) => Math.floor(deadline(stop) * scales.time) + Math.ceil(EASING * this.timeError),
    );
    this.capacity = Math.floor(scales.fullLoad * scales.load) + Math.ceil(EASING * this.loadError);
    this.functions.describe(size, this.capacity, cellBytes);
  }

  /**
   * How late the tour that was made last is: 0 if it keeps its limits by more than rounding could account for.
   * NaN if rounding could matter, or it is overloaded.
   */
  latenessOfLast(end: number): number {
    const { words } = this;
    const errors = end + EASING;
    const room = this.capacity - words[layout.PEAK_LOAD >> 2];
    if (room < Math.ceil(errors * this.loadError) + Math.sign(this.loadError)) return NaN;
    const slack = words[layout.LEAST_SLACK >> 2];
    const margin = Math.ceil(errors * this.timeError) + Math.sign(this.timeError);
    if (slack >= margin) return 0;
    return slack < -margin - 1 ? -slack / this.scales.time : NaN;
  }

  private writeField(
    field: number,
    figureOf: (stop: number) => number,
    into: Int32Array | Float32Array = this.words,
  ): void {
    for (let stop = 0; stop < this.problem.size; stop++)
      into[(layout.STOPS + stop * layout.STOP_BYTES + field) >> 2] = figureOf(stop);
  }

  /** They are taken from the depot, since a float has few digits. */
  private writeCoordinates({ x, y }: Plane): void {
    const floats = new Float32Array(this.words.buffer);
    this.writeField(layout.STOP_X, (stop) => (x[stop] - x[DEPOT]) * this.scales.distance, floats);
    this.writeField(layout.STOP_Y, (stop) => (y[stop] - y[DEPOT]) * this.scales.distance, floats);
  }

  private writeMatrix(matrix: Float64Array, rounder: Rounder, cellBytes: number, word: number): void {
    const { words } = this;
    const { size } = this.problem;
    const first = (layout.MATRIX >> 2) + word;
    const stride = cellBytes >> 2;
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) {
        const leg = rounder.round(matrix[from * size + to]);
        words[first + (to * size + from) * stride] = leg;
        words[first + (from * size + to) * stride + 1] = leg;
      }
    }
  }
}
