import { useAlgorithm, usePlayer } from '../../state/watch';

export function Pseudocode() {
  const { pseudocode } = useAlgorithm();
  const live = usePlayer(({ frame }) => frame?.event?.line);
  const place = usePlayer(({ frame }) => (frame?.tick && !frame.ending ? frame.memory.place.join(' › ') : ''));
  return (
    <section className="pseudocode" aria-label="Pseudocode">
      <ol>
        {pseudocode.map(({ id, number, depth, text }) => (
          <li key={id} aria-current={id === live ? 'step' : undefined}>
            <span className="muted">{number}</span>
            <span style={{ paddingLeft: `${0.9 * depth}rem` }}>{text}</span>
          </li>
        ))}
      </ol>
      <p className="caption">{place}</p>
    </section>
  );
}
