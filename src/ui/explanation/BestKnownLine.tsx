import { describeGap } from '../../model/gap';
import { VEHICLES_FIRST } from '../../model/objective';
import { fixed } from '../../model/wording';
import type { BestKnown } from '../../session/open-instance';
import { useBestVerdict } from '../../session/verdict';

export default function BestKnownLine({ known }: { readonly known: BestKnown }) {
  const verdict = useBestVerdict();
  return (
    <p className="small muted" title={`Vehicles and distance for ${known.name}. ${known.credit}`}>
      best known {known.vehicles} / {fixed(known.distance)}
      {verdict && ` · gap: ${describeGap(VEHICLES_FIRST, verdict, known)}`}{' '}
      <span className="record-date">(record {known.dated})</span>
    </p>
  );
}
