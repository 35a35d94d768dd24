import licences from 'virtual:licences';
import { Dialog } from '../common/Dialog';
import './licences.css';

export default function Licences({ onClose }: { readonly onClose: () => void }) {
  return (
    <Dialog title="Licences" width={46} onClose={onClose}>
      <p>PDPTW Lab and all that it is made of. The source of each library is on npmjs.com, under its name.</p>
      <div className="licences">
        {licences.map(({ name, version, kind, text }) => (
          <details key={name + version}>
            <summary>
              {name} <span className="muted">{version}</span> <span className="muted licence-kind">{kind}</span>
            </summary>
            <pre className="small">{text}</pre>
          </details>
        ))}
      </div>
    </Dialog>
  );
}
