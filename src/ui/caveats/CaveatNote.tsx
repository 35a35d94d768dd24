import type { NamedInstance } from '../../model/instance';
import { negativeLegs } from '../../model/negative-legs';
import { lazyOverlay } from '../common/lazy';

const CaveatButton = lazyOverlay(() => import('./CaveatButton'));

/** Stands beside a verdict, which would otherwise pass for one on all that the file says. */
export function CaveatNote({ subjects }: { readonly subjects: readonly NamedInstance[] }) {
  const isNeeded = subjects.some(({ instance }) => instance.leftOut || instance.caveats || negativeLegs(instance) > 0);
  return isNeeded && <CaveatButton subjects={subjects} />;
}
