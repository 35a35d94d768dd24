import type { Random } from '../../random';
import { PlaceFinder } from '../scans/place-finder';
import type { AllowedLateness } from '../tours/tour';
import type { CompiledTour } from './compiled-tour';
import type { Kernel } from './kernel';
import { FOUND_DELIVERY, FOUND_PICKUP, NONE } from './layout';

const WORDS = 2 ** 32;
const HIGHEST_LIMIT = NONE / 2;

/** Does the work of `QuickPlacer` in the kernel, four positions at a time. */
export class CompiledPlacer extends PlaceFinder {
  /** `cost`, in the kernel's units. */
  private least = 0;

  constructor(
    protected readonly kernel: Kernel,
    random: Random,
  ) {
    super(random);
  }

  override begin(request: number, limit = Infinity): void {
    const { functions, scales } = this.kernel;
    super.begin(request, limit);
    this.least = Math.max(-HIGHEST_LIMIT, Math.min(HIGHEST_LIMIT, Math.ceil(limit * scales.distance))) | 0;
    const seed = this.blink > 0 ? (this.random.next() * WORDS) | 0 : 0;
    functions.begin(request, this.least, (this.blink * WORDS) | 0, seed);
  }

  scan(tour: CompiledTour, slot: number): void {
    const { scales, words } = this.kernel;
    this.work += tour.end;
    const least = this.leastIn(tour, slot);
    if (least === this.least) return;
    this.least = least;
    this.cost = least / scales.distance;
    this.slot = slot;
    this.pickupAfter = words[FOUND_PICKUP >> 2];
    this.deliveryAfter = words[FOUND_DELIVERY >> 2];
  }

  protected leastIn(tour: CompiledTour, _slot: number): number {
    return this.kernel.functions.scan(tour.block.address);
  }
}

/** Does the work of `LatePlacer` in the kernel. */
export class CompiledLatePlacer extends CompiledPlacer {
  constructor(
    kernel: Kernel,
    random: Random,
    private readonly allowedLateness: AllowedLateness,
  ) {
    super(kernel, random);
  }

  protected override leastIn(tour: CompiledTour, slot: number): number {
    const { functions, scales } = this.kernel;
    const { most, prices } = this.allowedLateness;
    const allowedLateness = (Math.min(most, scales.horizon) * scales.time) | 0;
    return functions.scanLate(tour.block.address, allowedLateness, (prices[slot] * scales.distance) / scales.time);
  }
}
