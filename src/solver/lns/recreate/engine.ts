// The tours and the scans come in two makes: plain JavaScript, and the compiled kernel.
import type { Monitor } from '../../events';
import type { Problem } from '../../problem';
import type { Random } from '../../random';
import { CompiledLatePlacer, CompiledPlacer } from '../compiled/compiled-placer';
import { CompiledTours } from '../compiled/compiled-tour';
import { type Kernel, loadKernel } from '../compiled/kernel';
import { scalesOf } from '../compiled/rounding';
import { type Inbound, inboundOf } from '../scans/inbound';
import { LatePlacer } from '../scans/late-placer';
import type { PlaceFinder } from '../scans/place-finder';
import { Placer } from '../scans/placer';
import { QuickPlacer } from '../scans/quick-placer';
import type { AllowedLateness } from '../tours/tour';
import { plainTours } from '../tours/tour';
import { WorkingSolution } from '../tours/working-solution';

export interface Engine {
  readonly working: WorkingSolution;
  readonly placer: PlaceFinder;
  readonly quickPlacer: PlaceFinder;
  readonly latePlacer: PlaceFinder;
}

/** Keeps what is slow to set up, for a search and those that resume it. Only the latest engine may be used. */
export class Engines {
  private inbound: Inbound | undefined;
  private kernel: Kernel | null | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly mayCompile: Monitor['mayCompile'] = (isAvailable) => isAvailable,
  ) {}

  start(compiled: boolean, random: Random, allowedLateness: AllowedLateness): Engine {
    const { problem } = this;
    if (compiled && this.kernel === undefined) this.kernel = loadKernel(problem);
    // An instance that the kernel cannot hold gets the plain scan on every machine, so there is nothing to record.
    const kernel = compiled && (this.kernel || scalesOf(problem)) && this.mayCompile(!!this.kernel) && this.kernel;
    if (kernel) {
      const placer = new CompiledPlacer(kernel, random);
      return {
        working: new WorkingSolution(problem, new CompiledTours(kernel, allowedLateness)),
        placer,
        quickPlacer: placer,
        latePlacer: new CompiledLatePlacer(kernel, random, allowedLateness),
      };
    }
    this.inbound ??= inboundOf(problem);
    return {
      working: new WorkingSolution(problem, plainTours(problem, allowedLateness)),
      placer: new Placer(problem, random),
      quickPlacer: new QuickPlacer(problem, random, this.inbound),
      latePlacer: new LatePlacer(problem, random, this.inbound, allowedLateness),
    };
  }
}
