import { useMemo } from 'react';
import { create } from 'zustand';

export interface TileSource {
  /** With {z}, {x} and {y}; empty for no tiles. */
  readonly url: string;
  /** Plain text. */
  readonly credit: string;
}

export const OPEN_STREET_MAP: TileSource = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  credit: '© OpenStreetMap contributors',
};

const KEY = 'pdptw-lab/1/tiles';

export function whyNoTileUrl(url: string): string | null {
  if (url === '') return null;
  if (!/^(https?:\/\/|\.?\/)/i.test(url)) return 'The address must start with https://, http:// or a slash.';
  if (![/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(url))) return 'The address needs {z}, {x} and {y}.';
  const unknown = /\{(?!([zxysr]|-y)\})[^}]*\}?/.exec(url);
  return unknown && `Replace ${unknown[0]} with its value.`;
}

const OPEN_STREET_MAP_HOST = /^[^/]*\/+([^/]*[.@])?(openstreetmap\.[a-z]+|osm\.org)\.?(:\d*)?([/\\?#]|$)/i;

/** OpenStreetMap's policy demands a Referer, which a page on disk or in a sandbox does not send. */
export function whyForbidden(url: string): string | null {
  const sendsReferer = location.protocol.startsWith('http') && globalThis.origin !== 'null';
  if (sendsReferer || !OPEN_STREET_MAP_HOST.test(url)) return null;
  return 'OpenStreetMap serves only pages that can say which site they are on, and a page opened from disk or in a sandbox cannot. Open this page from a web server, or use another provider’s tiles.';
}

function storedSource(): TileSource {
  try {
    const { url, credit } = JSON.parse(localStorage.getItem(KEY) ?? '');
    if (typeof url === 'string' && typeof credit === 'string' && !whyNoTileUrl(url)) return { url, credit };
  } catch {
    // None is stored, or storage is blocked.
  }
  return OPEN_STREET_MAP;
}

const useChosen = create<{ readonly chosen?: TileSource }>(() => ({}));

/** The user's choice, or no tiles where that is forbidden. */
export function useTiles(): TileSource {
  const stored = useMemo(storedSource, []);
  const { chosen = stored } = useChosen();
  return whyForbidden(chosen.url) ? { url: '', credit: '' } : chosen;
}

export function setTiles(source: TileSource): void {
  useChosen.setState({ chosen: source });
  try {
    localStorage.setItem(KEY, JSON.stringify(source));
  } catch {
    // It then holds for this visit.
  }
}
