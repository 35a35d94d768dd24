import { Code, QrCode as QrIcon } from 'lucide-react';
import { useState } from 'react';
import type { Subject } from '../../app/share-subjects';
import { publicAddress } from '../../features/share/public-address';
import { embedCode, reachOf } from '../../features/share/reach';
import { firstFew } from '../../model/wording';
import { CopyField } from './CopyField';
import { QrCode } from './QrCode';

/** The link, and on a hosted copy its QR code and its code for a frame. */
export function LinkSection({ label, subject }: { readonly label: string; readonly subject: Subject }) {
  const [shown, setShown] = useState<'qr' | 'embed' | null>(null);
  const { link, title, lacksRoutes, lacksInstance } = subject;
  if (!link) return <p className="share-link">This is too large for a link, so send the web page or the file.</p>;
  const reach = reachOf(link);
  const isLocal = reach === 'this computer';
  const { dropped } = publicAddress(location.href);
  return (
    <section className="share-link" aria-label="Link">
      <CopyField label={label} text={link} action="Copy link" primary={!isLocal} />
      {lacksRoutes && (
        <p>The routes do not fit in the link, which finds them again by repeating the run. The file holds them too.</p>
      )}
      {lacksInstance && (
        <p>
          This benchmark is too large for a link, so the link names it, and asks whoever opens it for their own copy of
          its file. The web page and the file hold it.
        </p>
      )}
      {dropped.length > 0 && (
        <p className="share-warning">
          <strong>Left out of the link: {firstFew(dropped, 4, ', ')}.</strong> Such parts of this page’s address may let
          others in as you. Try the link in a private window: it may ask you to sign in.
        </p>
      )}
      {reach !== 'anyone' && (
        <p className="share-warning">
          <strong>This link works only on {reach}.</strong> Send others the web page.{' '}
          {isLocal && 'A copy of the app on a web server gives links for anyone, with a QR code and code to embed.'}
        </p>
      )}
      {!isLocal && (
        <div className="library-bar">
          <p className="small muted">Nothing is uploaded{lacksInstance ? '.' : ': the link holds it all.'}</p>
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
