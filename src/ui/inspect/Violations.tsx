import { useState } from 'react';
import type { Violation } from '../../model/checker';
import { plain } from '../../model/wording';
import { TargetButton } from './TargetButton';

const AT_FIRST = 50;

export function Violations({ violations }: { readonly violations: readonly Violation[] }) {
  const [most, setMost] = useState(AT_FIRST);
  return (
    <ul className="violations small" aria-label="Violations">
      {violations.slice(0, most).map(({ stop, message }, index) => (
        <li key={index}>
          <TargetButton target={{ stop }}>{message}</TargetButton>
        </li>
      ))}
      {violations.length > most && (
        <li>
          <button type="button" className="list-button" onClick={() => setMost(Infinity)}>
            Show the other {plain(violations.length - most)}
          </button>
        </li>
      )}
    </ul>
  );
}
