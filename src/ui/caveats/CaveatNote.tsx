import type { NamedInstance } from '../../model/instance';
import { lazyOverlay } from '../common/lazy';

const CaveatButton = lazyOverlay(() => import('./CaveatButton'));

/** Stands beside a verdict, which would otherwise pass for one on all that the file says. */
export function CaveatNote({ subjects }: { readonly subjects: readonly NamedInstance[] }) {
  return subjects.some(({ instance }) => instance.leftOut || instance.caveats) && <CaveatButton subjects={subjects} />;
}
