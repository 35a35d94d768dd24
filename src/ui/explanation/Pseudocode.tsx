import { useEffect, useRef, useState } from 'react';
import { useAlgorithm, usePlayer } from '../../session/watch';

const SCANNING = '';

export function Pseudocode() {
  const { pseudocode } = useAlgorithm();
  const settings = usePlayer((state) => state.frame?.settings ?? state.settings);
  const isByDistance = usePlayer(({ instance }) => instance.objective === 'distance');
  const line = usePlayer(({ frame }) => frame?.event?.line ?? (frame?.tick && !frame.ending ? SCANNING : null));
  // In the middle of a long scan there is no event, and the last line stays lit.
  const [live, setLive] = useState(line);
  if (line !== SCANNING && line !== live) setLive(line);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const lines = list.current;
    const lit = live && lines?.querySelector<HTMLElement>('[aria-current]');
    if (!lines || !lit) return;
    // It reports at once, and again whenever a longer narration takes room from the list.
    const observer = new ResizeObserver(() => lines.scrollTo({ top: lit.offsetTop - lines.clientHeight / 2 }));
    observer.observe(lines);
    return () => observer.disconnect();
  }, [live]);
  return (
    <section className="pseudocode" aria-label="Pseudocode">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the keyboard must reach it */}
      <ol ref={list} tabIndex={0}>
        {pseudocode.map(({ id, number, depth, text, textFor, underDistance }) => (
          <li key={id} aria-current={id === live ? 'step' : undefined}>
            <span className="muted">{number}</span>
            <span style={{ paddingLeft: `${0.9 * depth}rem` }}>
              {textFor?.(settings) ?? ((isByDistance && underDistance) || text)}
            </span>
          </li>
        ))}
      </ol>
    </section>
  );
}
