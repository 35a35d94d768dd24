// Notices take room of their own, so that they cover nothing. The page, a view and a dialog may each offer some.
import { type ReactNode, useCallback } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';
import './notices.css';

/** The last one wins. All outside a modal dialog is inert, so a dialog outranks the rest. */
const OWNERS = ['page', 'view', 'dialog'] as const;

const usePlaces = create<{ readonly places: readonly { rank: number; element: Element }[] }>(() => ({ places: [] }));

export function NoticePlace({ of }: { readonly of: (typeof OWNERS)[number] }) {
  const offer = useCallback(
    (element: HTMLDivElement) => {
      const place = { rank: OWNERS.indexOf(of), element };
      usePlaces.setState(({ places }) => ({ places: [...places, place].sort((a, b) => a.rank - b.rank) }));
      return () => usePlaces.setState(({ places }) => ({ places: places.filter((other) => other !== place) }));
    },
    [of],
  );
  return <div ref={offer} className="notices" />;
}

export function AmongNotices({ children }: { readonly children: ReactNode }) {
  const place = usePlaces(({ places }) => places.at(-1));
  return place && createPortal(children, place.element);
}
