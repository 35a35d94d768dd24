import { X } from 'lucide-react';
import { usePictures } from '../../session/pictures';
import { hideIncompatible, useProof } from '../../session/proofs';
import { useSession } from '../../session/store';
import { IconButton } from '../common/IconButton';
import { useJudgedBest } from './use-judged';
import './proof.css';

/** Says what the requests that are lit on the map prove. */
export default function IncompatibleNote() {
  const bounds = useProof(useSession(({ open }) => open.instance))?.bounds;
  const count = bounds?.incompatible.length;
  const inLesson = usePictures(({ staging }) => staging !== null);
  const isAsking = usePictures(({ staging }) => staging?.isAsking);
  // A lesson may open on this picture, with nothing proved yet.
  useJudgedBest(inLesson);
  if (!count) return null;
  const isOutdone = bounds.vehiclesAtLeast > count;
  return (
    <p className="incompatible-note">
      <span>
        No two of these {count} requests can share a vehicle
        {isAsking ? (
          '.'
        ) : (
          <>
            , so <strong>every plan needs {count}</strong> or more.
            {isOutdone && ' Other reasons raise the bound further.'}
          </>
        )}
      </span>
      {!inLesson && <IconButton label="Show the routes again" Icon={X} onClick={hideIncompatible} />}
    </p>
  );
}
