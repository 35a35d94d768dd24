import type { StopKind } from '../../model/instance';

/** The map's shape for a kind of stop, at the size of the text around it. */
export function StopGlyph({ kind }: { readonly kind: StopKind }) {
  return (
    <svg className="lucide" viewBox="0 0 16 16" aria-hidden="true">
      {kind === 'depot' && <rect x="3" y="3" width="10" height="10" rx="1" fill="currentColor" />}
      {kind === 'pickup' && <path d="M8 2.5l6 10.5H2z" fill="currentColor" />}
      {kind === 'delivery' && <circle cx="8" cy="8" r="4.2" fill="none" stroke="currentColor" strokeWidth="2" />}
    </svg>
  );
}
