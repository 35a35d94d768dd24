import { useEffect, useRef, useState } from 'react';
import { useAlgorithm, usePlayer } from '../../session/watch';

const SCANNING = '';

export function Pseudocode() {
  const { pseudocode } = useAlgorithm();
  const line = usePlayer(({ frame }) => frame?.event?.line ?? (frame?.tick && !frame.ending ? SCANNING : null));
  // In the middle of a long scan there is no event, and the last line stays lit.
  const [live, setLive] = useState(line);
  if (line !== SCANNING && line !== live) setLive(line);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const lit = live && list.current?.querySelector<HTMLElement>('[aria-current]');
    if (lit) list.current?.scrollTo({ top: lit.offsetTop - list.current.clientHeight / 2 });
  }, [live]);
  return (
    <section className="pseudocode" aria-label="Pseudocode">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the keyboard must reach it */}
      <ol ref={list} tabIndex={0}>
        {pseudocode.map(({ id, number, depth, text }) => (
          <li key={id} aria-current={id === live ? 'step' : undefined}>
            <span className="muted">{number}</span>
            <span style={{ paddingLeft: `${0.9 * depth}rem` }}>{text}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
