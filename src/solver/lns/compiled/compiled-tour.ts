import { DEPOT } from '../../../model/instance';
import type { VehicleRoute } from '../../../model/solution';
import {
  type AllowedLateness,
  type EditableTour,
  type Figures,
  ON_TIME,
  stopsOf,
  Tour,
  type TourMaker,
  UNROUTED,
} from '../tours/tour';
import { type Block, Blocks } from './blocks';
import type { Kernel } from './kernel';
import { LAST_END } from './layout';

/** Makes tours in a kernel. The tours that were made there before are void. */
export class CompiledTours implements TourMaker {
  readonly blocks: Blocks;
  readonly slotOf: Int32Array;
  /** Has the last word, wherever rounding could matter. */
  readonly exact: Tour;

  constructor(
    readonly kernel: Kernel,
    readonly allowedLateness: AllowedLateness = ON_TIME,
  ) {
    this.blocks = new Blocks(kernel.words);
    this.slotOf = kernel.slotOf;
    this.exact = new Tour(kernel.problem, 0, allowedLateness);
  }

  clear(): void {
    this.blocks.clear();
  }

  make(vehicle: number): CompiledTour {
    return new CompiledTour(this, vehicle);
  }
}

/** A tour in the kernel's memory. Each edit writes it anew in another block. */
export class CompiledTour implements EditableTour {
  block: Block;
  stops: Int32Array;
  end = 1;
  /** A sum of rounded legs. */
  distance = 0;
  firstLate = 0;
  lateness = 0;
  private frozen: VehicleRoute | null = null;
  private exactFigures: Figures | null = null;

  constructor(
    private readonly maker: CompiledTours,
    readonly vehicle: number,
  ) {
    this.block = maker.blocks.take(1);
    this.stops = this.block.stops;
  }

  serve(stops: readonly number[]): void {
    const end = stops.length + 1;
    const block = this.maker.blocks.take(end);
    block.stops.set(stops, 1);
    block.stops[end] = DEPOT;
    this.become(block, this.maker.kernel.functions.serve(block.address, end));
  }

  copyWithout(source: CompiledTour): void {
    if (source.firstLate !== 0) {
      // The kernel caps the times of a tour with forbidden legs, so no stretch of a late one can be trusted.
      this.serve(stopsOf(source).filter((stop) => this.maker.slotOf[stop] !== UNROUTED));
      return;
    }
    const block = this.maker.blocks.take(source.end);
    this.become(block, this.maker.kernel.functions.copyWithout(block.address, source.block.address, source.end));
  }

  copyWith(source: CompiledTour, request: number, pickupAfter: number, deliveryAfter: number): boolean {
    const { blocks, kernel } = this.maker;
    const { end, block: from } = source;
    const block = blocks.take(end + 2);
    this.become(
      block,
      kernel.functions.copyWith(block.address, from.address, end, request, pickupAfter, deliveryAfter),
    );
    // Every request is known to fit in a route of its own.
    if (this.firstLate === 0 || end === 1) return true;
    this.serve(stopsOf(this).filter((stop) => stop !== request && stop !== kernel.problem.partner[request]));
    return false;
  }

  snapshot(): VehicleRoute {
    this.frozen ??= { vehicle: this.vehicle, stops: stopsOf(this) };
    return this.frozen;
  }

  figures(): Figures {
    this.exactFigures ??= this.exactly().figures();
    return this.exactFigures;
  }

  private exactly(): Tour {
    this.maker.exact.serve(this.snapshot().stops);
    return this.maker.exact;
  }

  private become(block: Block, distance: number): void {
    const { blocks, kernel, allowedLateness } = this.maker;
    blocks.giveBack(this.block);
    this.block = block;
    this.stops = block.stops;
    this.end = kernel.words[LAST_END >> 2];
    this.distance = distance / kernel.scales.distance;
    this.frozen = this.exactFigures = null;
    this.lateness = kernel.latenessOfLast(this.end);
    this.firstLate = 0;
    if (this.lateness <= allowedLateness.most) return;
    const exact = this.exactly();
    this.lateness = exact.lateness;
    this.firstLate = exact.firstFault();
  }
}
