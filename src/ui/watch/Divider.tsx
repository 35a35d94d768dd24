import type { KeyboardEvent, PointerEvent } from 'react';
import { usePictures } from '../../session/pictures';

const SHARES = { least: 0.2, most: 0.7, step: 0.05 };

function setShare(share: number): void {
  usePictures.setState({ dockShare: Math.min(SHARES.most, Math.max(SHARES.least, share)) });
}

/** Drags to share the height between the stage and the dock. A double click evens it out again. */
export function Divider({ share }: { readonly share: number }) {
  const drag = ({ currentTarget, pointerId, type, clientY }: PointerEvent<HTMLElement>) => {
    if (type === 'pointerdown') return currentTarget.setPointerCapture(pointerId);
    const both = currentTarget.closest('.watch-pictures')?.getBoundingClientRect();
    if (both && currentTarget.hasPointerCapture(pointerId))
      setShare((both.bottom - clientY + currentTarget.clientHeight / 2) / both.height);
  };
  const nudge = (event: KeyboardEvent) => {
    const by = { ArrowUp: SHARES.step, ArrowDown: -SHARES.step }[event.key];
    if (!by) return;
    event.preventDefault();
    setShare(share + by);
  };
  return (
    <hr
      className="divider"
      aria-label="Height of the lower picture"
      aria-valuenow={Math.round(100 * share)}
      aria-valuemin={100 * SHARES.least}
      aria-valuemax={100 * SHARES.most}
      title="Drag to resize"
      tabIndex={0}
      onPointerDown={drag}
      onPointerMove={drag}
      onKeyDown={nudge}
      onDoubleClick={() => usePictures.setState({ dockShare: null })}
    />
  );
}
