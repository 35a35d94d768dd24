import { ExternalLink } from 'lucide-react';
import { useSession } from '../../session/store';
import './embedded.css';

/** The app takes a run or a lesson out of its address once it is open, but the browser remembers the first one. */
function fullAppAddress(): string {
  const first = performance.getEntriesByType('navigation')[0]?.name;
  const address = new URL(first?.includes('#') ? first : location.href);
  // The rest of the query may name the file, as on a course system.
  const parameters = address.search.slice(1).split('&');
  address.search = parameters.filter((parameter) => !/^embed(=|$)/.test(parameter)).join('&');
  return address.href;
}

export default function EmbeddedHeader() {
  const name = useSession((state) => state.open.name);
  return (
    <header className="embedded-header">
      <h1>PDPTW Lab</h1>
      <span className="muted">{name}</span>
      <a href={fullAppAddress()} target="_blank" rel="noopener">
        Open the full app
        <ExternalLink />
      </a>
    </header>
  );
}
