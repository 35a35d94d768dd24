import { Code, QrCode as QrIcon } from 'lucide-react';
import { useState } from 'react';
import type { Subject } from '../../app/share-subjects';
import { embedCode, reachOf } from '../../features/share/reach';
import { CopyField } from './CopyField';
import { QrCode } from './QrCode';

/** The link, and on a hosted copy its QR code and its code for a frame. */
export function LinkSection({ label, subject }: { readonly label: string; readonly subject: Subject }) {
  const [shown, setShown] = useState<'qr' | 'embed' | null>(null);
  const { link, title, lacksRoutes } = subject;
  if (!link) return <p className="share-link">This is too large for a link, so send the web page or the file.</p>;
  const reach = reachOf(link);
  const isLocal = reach === 'this computer';
  return (
    <section className="share-link" aria-label="Link">
      <CopyField label={label} text={link} action="Copy link" primary={!isLocal} />
      {lacksRoutes && (
        <p>The routes do not fit in the link, which finds them again by repeating the run. The file holds them too.</p>
      )}
      {reach !== 'anyone' && (
        <p className="share-warning">
          <strong>This link works only on {reach}.</strong> Send others the web page.{' '}
          {isLocal && 'A copy of the app on a web server gives links for anyone, with a QR code and code to embed.'}
        </p>
      )}
      {!isLocal && (
        <div className="library-bar">
          <p className="small muted">Nothing is uploaded: the link holds it all.</p>
          <button type="button" className="button" onClick={() => setShown('qr')}>
            <QrIcon />
            QR code
          </button>
          <button
            type="button"
            className="button"
            aria-expanded={shown === 'embed'}
            onClick={() => setShown(shown ? null : 'embed')}
          >
            <Code />
            Embed
          </button>
        </div>
      )}
      {shown === 'embed' && (
        <CopyField
          label="HTML for a frame of 640 × 400 in your page"
          text={embedCode(link, title)}
          action="Copy code"
        />
      )}
      {shown === 'qr' && <QrCode link={link} title={title} onClose={() => setShown(null)} />}
    </section>
  );
}
