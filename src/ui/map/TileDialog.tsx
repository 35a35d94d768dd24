import { useState } from 'react';
import { OPEN_STREET_MAP, setTiles, type TileSource, useTiles, whyForbidden, whyNoTileUrl } from '../../session/tiles';
import { Dialog } from '../common/Dialog';
import { Entry } from '../common/Entry';
import '../common/forms.css';

export function TileDialog({ onClose }: { readonly onClose: () => void }) {
  const [{ url, credit }, setSource] = useState(useTiles());
  const [fault, setFault] = useState<string | null>(null);
  const choose = (source: TileSource) => {
    const why = whyNoTileUrl(source.url) ?? whyForbidden(source.url);
    setFault(why);
    if (why) return;
    setTiles(source);
    onClose();
  };
  return (
    <Dialog title="Street map tiles" onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          choose({ url: url.trim(), credit });
        }}
      >
        <Entry
          label="Tile URL"
          help="With {z}, {x} and {y}. Its server learns which area you look at, and nothing else of the instance."
          value={url}
          aria-invalid={fault !== null}
          onChange={({ target }) => setSource({ url: target.value, credit })}
        />
        <Entry
          label="Attribution"
          help="As the tiles’ provider asks for it."
          value={credit}
          onChange={({ target }) => setSource({ url, credit: target.value })}
        />
        {fault && (
          <p className="failure" role="alert">
            {fault}
          </p>
        )}
        <div className="library-bar">
          <button type="submit" className="button primary">
            Use these tiles
          </button>
          <button type="button" className="button" onClick={() => choose(OPEN_STREET_MAP)}>
            Use OpenStreetMap
          </button>
          <button type="button" className="button" onClick={() => choose({ url: '', credit })}>
            Use no tiles
          </button>
        </div>
      </form>
    </Dialog>
  );
}
