import type { ComponentType, ReactNode } from 'react';
import { useState } from 'react';
import type { PictureName } from '../../lessons/looks';
import { Boundary } from '../common/Boundary';
import { lazyPanel } from '../common/lazy';
import { PaneSlot } from '../common/PaneControls';
import { CurvesPicture } from '../curves/CurvesPicture';
import { WatchMap } from './WatchMap';

export const PICTURE_LABELS: Record<PictureName, string> = {
  map: 'Map',
  timetable: 'Timetable',
  neighbourhood: 'Neighbourhood',
  curves: 'Curves',
  proof: 'Proof',
};

const COMPONENTS: Record<PictureName, ComponentType> = {
  map: WatchMap,
  timetable: lazyPanel(() => import('../timetable/TimetablePicture')),
  neighbourhood: lazyPanel(() => import('../neighbourhood/NeighbourhoodPicture')),
  curves: CurvesPicture,
  proof: lazyPanel(() => import('../proof/ProofPicture')),
};

interface Props {
  readonly className: string;
  /** Null while it is folded away. */
  readonly picture: PictureName | null;
  /** What stands in its bar, before and after the picture's own controls. */
  readonly start: ReactNode;
  readonly end: ReactNode;
}

/** The stage or the dock: a bar, and a picture under it. */
export function Pane({ className, picture, start, end }: Props) {
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const Component = picture && COMPONENTS[picture];
  return (
    <div className={`pane ${className}`}>
      <div className="pane-bar">
        {start}
        <div ref={setSlot} className="pane-controls" />
        {end}
      </div>
      {picture && Component && (
        <PaneSlot value={slot}>
          <Boundary key={picture} name={`The ${picture}`}>
            <Component />
          </Boundary>
        </PaneSlot>
      )}
    </div>
  );
}
