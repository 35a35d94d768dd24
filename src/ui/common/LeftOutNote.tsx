import { counted, firstFew } from '../../model/wording';
import { useSession } from '../../session/store';

/** Stands beside a result, which would otherwise pass for a plan of the whole file. */
export function LeftOutNote() {
  const leftOut = useSession((state) => state.open.instance.leftOut);
  if (!leftOut?.length) return null;
  return (
    <p className="small bad" title={leftOut.join('\n')}>
      Without {counted(leftOut.length, 'impossible request')}: {firstFew(leftOut, 3, ', ')}
    </p>
  );
}
