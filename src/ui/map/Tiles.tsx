import { useState } from 'react';
import { createPortal } from 'react-dom';
import { TileLayer } from 'react-leaflet';
import { OPEN_STREET_MAP, useTiles } from '../../session/tiles';
import { TileDialog } from './TileDialog';

/** The street map under a geographic instance, with its credit. `note` is the element that takes the words. */
export default function Tiles({ note }: { readonly note: HTMLElement }) {
  const { url, credit } = useTiles();
  const [isChoosing, setChoosing] = useState(false);
  const [arrived, setArrived] = useState<string | null>(null);
  const [failed, setFailed] = useState<string | null>(null);
  return (
    <>
      {url && (
        <TileLayer
          key={url}
          url={url}
          maxNativeZoom={19}
          maxZoom={Infinity}
          referrerPolicy="strict-origin-when-cross-origin"
          eventHandlers={{ tileload: () => setArrived(url), tileerror: () => setFailed(url) }}
        />
      )}
      {createPortal(
        <>
          {failed === url && arrived !== url && <span>No street map arrived.</span>}
          {url && credit === OPEN_STREET_MAP.credit ? (
            <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">
              {credit}
            </a>
          ) : (
            url && <span>{credit}</span>
          )}
          <button type="button" aria-haspopup="dialog" onClick={() => setChoosing(true)}>
            Tiles…
          </button>
        </>,
        note,
      )}
      {isChoosing && createPortal(<TileDialog onClose={() => setChoosing(false)} />, document.body)}
    </>
  );
}
