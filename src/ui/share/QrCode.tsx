import { Download } from 'lucide-react';
import { useMemo } from 'react';
import { encode } from 'uqr';
import { download } from '../../services/download';
import { Dialog } from '../common/Dialog';

/** The most that the largest code holds. */
const MOST_BYTES = 2953;
/** Beyond this, the dots are too fine for a phone at the back of a room. */
const MOST_BYTES_FROM_AFAR = 600;
const QUIET_ZONE = 4;

/** Always black on white, as not every scanner reads the reverse. */
function drawCode(link: string): string {
  const { data, size } = encode(link, { ecc: 'L', boostEcc: true, border: QUIET_ZONE });
  const dots = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}" width="800" height="800" shape-rendering="crispEdges"><path fill="#fff" d="M0 0h${size}v${size}H0z"/><path d="${dots}"/></svg>`;
}

interface Props {
  readonly link: string;
  readonly title: string;
  readonly onClose: () => void;
}

/** As large as the screen allows, for a projector. */
export function QrCode({ link, title, onClose }: Props) {
  const svg = useMemo(() => (link.length <= MOST_BYTES ? drawCode(link) : null), [link]);
  return (
    <Dialog title={title} width={svg ? 52 : 30} onClose={onClose}>
      {svg ? (
        <>
          <img className="qr-code" alt="QR code of the link" src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
          <div className="library-bar">
            <p className="small muted">
              {link.length > MOST_BYTES_FROM_AFAR &&
                'This code may be too fine for a hall. For a coarse one, put the web page on your site, and press Share in it there.'}
            </p>
            <button
              type="button"
              className="button"
              onClick={() => download(`${title.slice(0, 80)}-qr.svg`, svg, 'image/svg+xml')}
            >
              <Download />
              Save as SVG
            </button>
          </div>
        </>
      ) : (
        <p>This link is too long for a QR code. Save it as a web page, and put that on your course page.</p>
      )}
    </Dialog>
  );
}
