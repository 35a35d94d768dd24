import { type Instance, requestLabel, stopWords } from '../../model/instance';
import { StopGlyph } from '../common/StopGlyph';

const oneDecimal = new Intl.NumberFormat('en-US', {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});
/** As much as the checker forgives. */
const TOLERANCE = 1e-6;

/** A table's figure: one decimal, so that a column lines up and many fit. */
export const brief = (value: number): string =>
  oneDecimal.format(Math.abs(value) < TOLERANCE ? 0 : value).replace('-', '−');

/** For a heading, so that the figures under it need no unit each. */
export const unitNote = (unit: string): string => unit && `,${unit}`;

/** Red once `margin`, the room left under a constraint, is negative. */
export function Bounded({ margin, children }: { readonly margin: number; readonly children: string }) {
  return margin < -TOLERANCE ? <strong className="bad">{children}</strong> : children;
}

export function StopName({ instance, stop }: { readonly instance: Instance; readonly stop: number }) {
  const { kind, id } = instance.stops[stop];
  const name = stopWords(instance.stops[stop]);
  return (
    <span className="stop-cell" title={name || undefined}>
      <StopGlyph kind={kind} />
      <span className="visually-hidden">{kind !== 'depot' && kind} </span>
      {kind === 'depot' ? 'Depot' : id}
      {name && kind !== 'depot' && <span className="muted"> {name}</span>}
    </span>
  );
}

export function RequestName({ instance, request }: { readonly instance: Instance; readonly request: number }) {
  const { id, order } = instance.stops[request];
  return (
    <span className="stop-cell" title={order}>
      {requestLabel(instance, request)}
      {order && order !== String(id) && <span className="muted"> {order}</span>}
    </span>
  );
}
